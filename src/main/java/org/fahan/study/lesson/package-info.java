/** Lessons: plain files whose figures and claims are computed from the models. */
@NullMarked
package org.fahan.study.lesson;

import org.jspecify.annotations.NullMarked;
