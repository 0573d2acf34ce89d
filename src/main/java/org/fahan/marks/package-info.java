/** A class's hand-ins: reading them, marking them, and writing the marks out. */
@Internal
@NullMarked
package org.fahan.marks;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
