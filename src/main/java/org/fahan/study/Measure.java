package org.fahan.study;

import java.util.function.Function;
import org.fahan.text.Format;

/** One number read from a study's main result: a JSON field, a sweep column, a lesson's figure. */
public record Measure<R>(String id, String name, Format format, Function<R, Reading> read) {}
