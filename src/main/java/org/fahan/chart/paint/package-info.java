/** Paints charts on any {@code Graphics2D}, so that the screen and every export show the same. */
@NullMarked
package org.fahan.chart.paint;

import org.jspecify.annotations.NullMarked;
