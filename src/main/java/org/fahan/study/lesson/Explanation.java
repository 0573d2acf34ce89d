package org.fahan.study.lesson;

import java.util.List;

/** A step's explanation with its figures filled in, and any claims that do not hold. */
public record Explanation(String text, List<String> failures) {}
