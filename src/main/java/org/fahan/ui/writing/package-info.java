/** The lesson editor. */
@Internal
@NullMarked
package org.fahan.ui.writing;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
