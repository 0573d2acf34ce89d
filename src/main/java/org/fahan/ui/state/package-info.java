/** What the window shows and remembers, without its controls. Used on the JavaFX thread only. */
@NullMarked
package org.fahan.ui.state;

import org.jspecify.annotations.NullMarked;
