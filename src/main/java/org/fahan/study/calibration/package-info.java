/** The Calibration pages of the Age sets tab: from a survey to the model's rates. */
@NullMarked
package org.fahan.study.calibration;

import org.jspecify.annotations.NullMarked;
