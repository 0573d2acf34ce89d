/** The audit of Kang and Engineer (2006). */
@Internal
@NullMarked
package org.fahan.study.audit.lineage;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
