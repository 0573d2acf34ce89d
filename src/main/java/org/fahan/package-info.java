/** Fahan: how marriage rules, herds and mortality shape populations. */
@NullMarked
package org.fahan;

import org.jspecify.annotations.NullMarked;
