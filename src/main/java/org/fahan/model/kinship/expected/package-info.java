/**
 * The kin that a person can expect at each age, by Caswell's (2019) matrix model and by counting.
 */
@Internal
@NullMarked
package org.fahan.model.kinship.expected;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
