/** What the three Rendille studies share: the six rates, the lines' colours and their wording. */
@NullMarked
package org.fahan.study.rendille;

import org.jspecify.annotations.NullMarked;
