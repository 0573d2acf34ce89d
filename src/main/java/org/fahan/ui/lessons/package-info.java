/** Taking a lesson, handing it in, and making one. */
@Internal
@NullMarked
package org.fahan.ui.lessons;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
