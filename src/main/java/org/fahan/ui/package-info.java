/** The window, which is the only part that uses JavaFX. */
@NullMarked
package org.fahan.ui;

import org.jspecify.annotations.NullMarked;
