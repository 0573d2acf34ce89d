/** Matrix population models, for any matrix without negative entries (Caswell 2001). */
@Internal
@NullMarked
package org.fahan.model.matrix;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
