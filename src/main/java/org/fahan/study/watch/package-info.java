/** What the Watch pages of all models draw with. */
@Internal
@NullMarked
package org.fahan.study.watch;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
