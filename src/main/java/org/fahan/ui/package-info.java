/** The window: a thin front over the studies, and the only part that uses JavaFX. */
@NullMarked
package org.fahan.ui;

import org.jspecify.annotations.NullMarked;
