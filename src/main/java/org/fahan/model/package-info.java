/** The science: records in, records out. Nothing here knows of windows, charts or files. */
@NullMarked
package org.fahan.model;

import org.jspecify.annotations.NullMarked;
