/** The screen on which a teacher marks hand-ins. */
@Internal
@NullMarked
package org.fahan.ui.marking;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
