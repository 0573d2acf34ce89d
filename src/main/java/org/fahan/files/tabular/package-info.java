/** Streams the rows of a table out of text, a workbook or an archive, whatever the table means. */
@Internal
@NullMarked
package org.fahan.files.tabular;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
