/** The Relatives pages of the Kinship tab: how many kin a woman can expect, at what age. */
@Internal
@NullMarked
package org.fahan.study.expectedkin;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
