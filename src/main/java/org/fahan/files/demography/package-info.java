/** Reads life tables and fertility tables as people save them or paste them from a spreadsheet. */
@NullMarked
package org.fahan.files.demography;

import org.jspecify.annotations.NullMarked;
