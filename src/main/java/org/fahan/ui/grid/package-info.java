/** The editor of a page's grid. */
@Internal
@NullMarked
package org.fahan.ui.grid;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
