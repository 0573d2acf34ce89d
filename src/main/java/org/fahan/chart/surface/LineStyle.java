package org.fahan.chart.surface;

import java.util.List;

/** A stroke with round joins. {@code dashes} are lengths on and off in turn; none, if solid. */
public record LineStyle(float width, boolean roundEnds, List<Float> dashes) {}
