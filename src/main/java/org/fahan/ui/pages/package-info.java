/** The right-hand side of the window: headlines, charts, tables and texts. */
@NullMarked
package org.fahan.ui.pages;

import org.jspecify.annotations.NullMarked;
