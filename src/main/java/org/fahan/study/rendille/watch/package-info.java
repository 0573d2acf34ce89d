/** The Watch page of both Rendille models: three camps, and the brides who walk between them. */
@Internal
@NullMarked
package org.fahan.study.rendille.watch;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
