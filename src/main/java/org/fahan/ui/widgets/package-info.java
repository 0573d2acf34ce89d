/** The controls that parameters and texts become. */
@NullMarked
package org.fahan.ui.widgets;

import org.jspecify.annotations.NullMarked;
