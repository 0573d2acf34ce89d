/** The web page's own thread: its state, and what its script is to show. It computes no model. */
@Internal
@NullMarked
package org.fahan.web.page;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
