package org.fahan.chart.paint;

import java.util.List;
import java.util.Set;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;

/**
 * One plot of a chart, which has several when it compares cases.
 *
 * @param series the label that a click on the heading hides, or empty
 * @param hidden lines that the reader has hidden, whose labels stay at the edge
 * @param unsaid names of rules, spans and callouts that another facet already writes
 * @param message why the facet is empty, if it is
 */
record Facet(
    String heading,
    Ink ink,
    String series,
    List<Layer> layers,
    List<Layer> hidden,
    Set<String> unsaid,
    String message) {}
