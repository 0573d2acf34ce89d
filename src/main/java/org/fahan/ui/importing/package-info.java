/** Shows a user's table as it was understood, before it is used. */
@Internal
@NullMarked
package org.fahan.ui.importing;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
