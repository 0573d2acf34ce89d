/** Writes the explorer as one HTML file. */
@Internal
@NullMarked
package org.fahan.web;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
