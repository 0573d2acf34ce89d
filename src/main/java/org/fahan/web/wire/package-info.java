/** What the desktop, the web page and its workers hand to one another. */
@Internal
@NullMarked
package org.fahan.web.wire;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
