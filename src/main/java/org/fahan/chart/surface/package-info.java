/**
 * The one small surface that charts are painted on. Java2D is behind it on the desktop; it uses
 * nothing that a web page lacks.
 */
@Internal
@NullMarked
package org.fahan.chart.surface;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
