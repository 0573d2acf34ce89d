/** The Kinship tab: whether malaria's pattern of deaths leaves people with more paternal kin. */
@NullMarked
package org.fahan.study.kinship;

import org.jspecify.annotations.NullMarked;
