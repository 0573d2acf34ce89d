/**
 * The herd and household model of Moritz et al. (2023), reconstructed from the paper's text. Start
 * at {@code Household.liveYear}, which is the paper's schedule.
 */
@NullMarked
package org.fahan.model.herds;

import org.jspecify.annotations.NullMarked;
