/** What is counted in a finished population, and how the counts of many runs are pooled. */
@NullMarked
package org.fahan.model.kinship.census;

import org.jspecify.annotations.NullMarked;
