/**
 * What a chart is, as records that a study declares once for screen and export. It knows no model.
 */
@NullMarked
package org.fahan.chart;

import org.jspecify.annotations.NullMarked;
