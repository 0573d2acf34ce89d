/** The report that sets every published result beside ours. */
@NullMarked
package org.fahan.study.report;

import org.jspecify.annotations.NullMarked;
