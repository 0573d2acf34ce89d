package org.fahan.ui.pages;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Region;
import org.fahan.chart.Arrangement;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.ui.state.Desk;

/** A page's charts in their arrangement, or one of them enlarged. */
final class ChartGrid extends Region {
  private static final double GAP = 8;

  private final Arrangement arrangement;
  private final List<ChartCard> cards;
  private final ObjectProperty<Optional<ChartSpec<?>>> enlarged =
      new SimpleObjectProperty<>(Optional.empty());

  ChartGrid(Desk desk, Study<?> study, Page page, ChartCard.Host host) {
    arrangement = page.arrangement();
    cards =
        page.charts().stream()
            .map(spec -> new ChartCard(desk, study, spec, host, () -> toggle(spec)))
            .toList();
    // A new picture then lays out its own card, and not the whole window.
    cards.forEach(card -> card.setManaged(false));
    getChildren().addAll(cards);
    setMinSize(0, 0);
    setPrefSize(0, 0);
  }

  List<ChartCard> cards() {
    return cards;
  }

  ReadOnlyObjectProperty<Optional<ChartSpec<?>>> enlarged() {
    return enlarged;
  }

  boolean isEnlarged() {
    return enlarged.get().isPresent();
  }

  private void toggle(ChartSpec<?> spec) {
    enlarge(isEnlarged() ? Optional.empty() : Optional.of(spec));
  }

  void enlarge(Optional<ChartSpec<?>> spec) {
    enlarged.set(spec);
    for (ChartCard card : cards) {
      card.setVisible(spec.map(card.spec()::equals).orElse(true));
      card.setEnlarged(spec.isPresent());
    }

    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    double width = getWidth() + GAP;
    double height = getHeight() + GAP;
    for (int i = 0; i < cards.size(); i++) {
      Rectangle2D share = arrangement.place(i, isEnlarged() ? 1 : cards.size());
      if (cards.get(i).isVisible()) {
        cards
            .get(i)
            .resizeRelocate(
                Math.rint(share.getX() * width), Math.rint(share.getY() * height),
                Math.max(0, Math.floor(share.getWidth() * width - GAP)),
                    Math.max(0, Math.floor(share.getHeight() * height - GAP)));
      }
    }
  }
}
