/** Reads and writes users' files. It knows formats, and leaves their meaning to the studies. */
@NullMarked
package org.fahan.files;

import org.jspecify.annotations.NullMarked;
