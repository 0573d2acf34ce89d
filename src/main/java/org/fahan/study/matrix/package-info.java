/** The Matrices tab: any population, from its projection matrix. */
@Internal
@NullMarked
package org.fahan.study.matrix;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
