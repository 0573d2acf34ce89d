/** Population matrices as R, MATLAB, COMPADRE and spreadsheets write them. */
@Internal
@NullMarked
package org.fahan.files.matrix;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
