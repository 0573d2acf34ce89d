/**
 * What a model offers a user, declared once: parameters, presets, measures, tables, charts and
 * pages. The window and the command line are thin fronts over this package.
 */
@NullMarked
package org.fahan.study;

import org.jspecify.annotations.NullMarked;
