package org.fahan.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.fahan.ui.widgets.Widgets;

/** F6: from one part of the window to the next. */
final class Regions {
  private static final List<String> STOPS =
      List.of(
          ".chart-card",
          ".about-pane",
          ".table-view",
          ".radio-button",
          ".play",
          ".slider",
          ".toggle-button:selected",
          ".combo-box",
          ".button",
          ".menu-button");

  private Regions() {}

  /** Focuses the main control of the next part that has one. */
  static void next(List<Node> regions) {
    int now =
        IntStream.range(0, regions.size())
            .filter(i -> regions.get(i).isFocusWithin())
            .max()
            .orElse(-1);
    IntStream.rangeClosed(1, regions.size())
        .mapToObj(i -> regions.get((now + i) % regions.size()))
        .flatMap(region -> stop(region).stream())
        .findFirst()
        .ifPresent(Widgets::focus);
  }

  private static Optional<Node> stop(Node region) {
    Comparator<Node> reading =
        Comparator.<Node>comparingDouble(node -> node.localToScene(0, 0).getY())
            .thenComparingDouble(node -> node.localToScene(0, 0).getX());
    return STOPS.stream()
        .flatMap(
            selector ->
                region.lookupAll(selector).stream().filter(Regions::isUsable).sorted(reading))
        .findFirst();
  }

  private static boolean isUsable(Node node) {
    return node.isFocusTraversable()
        && !node.isDisabled()
        && Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }
}
