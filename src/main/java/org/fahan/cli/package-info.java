/** The command line: a thin front over the studies, which needs no display. */
@NullMarked
package org.fahan.cli;

import org.jspecify.annotations.NullMarked;
