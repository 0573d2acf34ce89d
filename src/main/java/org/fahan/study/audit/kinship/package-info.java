/** Jones and Zagheni (2010), checked against the model. */
@Internal
@NullMarked
package org.fahan.study.audit.kinship;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
