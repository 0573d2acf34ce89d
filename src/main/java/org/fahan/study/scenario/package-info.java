/** Settings that are kept: scenario files, and the figures that carry them. */
@NullMarked
package org.fahan.study.scenario;

import org.jspecify.annotations.NullMarked;
