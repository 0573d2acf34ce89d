/** The audit of the papers: their figures, read from {@code resources/published}, beside ours. */
@Internal
@NullMarked
package org.fahan.study.audit;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
