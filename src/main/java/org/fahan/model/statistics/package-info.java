/** Statistics that several models use. */
@Internal
@NullMarked
package org.fahan.model.statistics;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
