/** Ensembles of runs, and the experiments made of them. */
@Internal
@NullMarked
package org.fahan.model.kinship.experiment;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
