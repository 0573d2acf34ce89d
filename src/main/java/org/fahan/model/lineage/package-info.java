/** The lineage matrix model of Kang and Engineer (2006): daughters by line, one fahan a step. */
@NullMarked
package org.fahan.model.lineage;

import org.jspecify.annotations.NullMarked;
