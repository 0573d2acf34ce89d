package org.fahan.chart;

/**
 * A click or drag on a chart: data coordinates in an {@link XyChart}, a key in a {@link Diagram}.
 */
public record Pick(double x, double y, int key) {}
