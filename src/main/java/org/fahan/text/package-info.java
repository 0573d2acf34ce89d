/** Numbers, symbols, tables and messages as people read and type them, in any locale. */
@NullMarked
package org.fahan.text;

import org.jspecify.annotations.NullMarked;
