/** Life tables, fertility and a microsimulation after SOCSIM, as in Jones and Zagheni (2010). */
@NullMarked
package org.fahan.model.kinship;

import org.jspecify.annotations.NullMarked;
