/** The life tables, fertility and populations that a study is given. */
@Internal
@NullMarked
package org.fahan.study.vital;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
