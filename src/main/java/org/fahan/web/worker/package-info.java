/** The web page's workers, which compute and paint. */
@Internal
@NullMarked
package org.fahan.web.worker;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
