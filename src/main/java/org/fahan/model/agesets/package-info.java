/** The age-set model of Engineer, Roth and Welling (2005), and its calibration to a survey. */
@NullMarked
package org.fahan.model.agesets;

import org.jspecify.annotations.NullMarked;
