/** All that knows TeaVM: the WebAssembly module's doors, and how it is built. */
@Internal
@NullMarked
package org.fahan.web.module;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
