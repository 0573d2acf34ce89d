/** SOCSIM's files, as rsocsim 1.9.14 reads and writes them. */
@NullMarked
package org.fahan.files.socsim;

import org.jspecify.annotations.NullMarked;
