/** What the herd and household model offers a user. {@code HerdsStudy} puts it together. */
@NullMarked
package org.fahan.study.herds;

import org.jspecify.annotations.NullMarked;
