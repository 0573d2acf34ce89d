package org.fahan.chart.surface;

/** A small picture, as ARGB colours row by row from the top. The array is kept, not copied. */
@SuppressWarnings("ArrayRecordComponent")
public record Pixels(int width, int height, int[] colours) {}
