/** The Age sets tab: Rendille history in calendar time, and who gained from Sepaade. */
@NullMarked
package org.fahan.study.agesets;

import org.jspecify.annotations.NullMarked;
