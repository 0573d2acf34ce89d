/** The plots that a reader makes of a table. JFreeChart draws them. */
@Internal
@NullMarked
package org.fahan.chart.plot;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
