/** The audit of Engineer, Roth and Welling (2005). */
@Internal
@NullMarked
package org.fahan.study.audit.agesets;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
