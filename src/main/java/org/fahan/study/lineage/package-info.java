/** The Lineages tab: the lineage model's sliders, pages and findings. */
@NullMarked
package org.fahan.study.lineage;

import org.jspecify.annotations.NullMarked;
