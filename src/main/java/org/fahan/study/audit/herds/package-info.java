/** The audit of Moritz et al. (2023): its figures beside ours, on pages and in the report. */
@Internal
@NullMarked
package org.fahan.study.audit.herds;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
