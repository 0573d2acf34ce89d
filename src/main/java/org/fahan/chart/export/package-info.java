/** Figures as files: PNG, SVG, PDF and animated GIF, and the scenario that they carry. */
@NullMarked
package org.fahan.chart.export;

import org.jspecify.annotations.NullMarked;
