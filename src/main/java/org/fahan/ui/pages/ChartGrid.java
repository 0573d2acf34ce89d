package org.fahan.ui.pages;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Region;
import org.fahan.chart.Arrangement;
import org.fahan.chart.surface.Box;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.ui.state.Desk;

/**
 * A page's charts in their arrangement, or one of them enlarged. Where larger text or a small
 * screen would shrink them, they go one under another, and the page scrolls.
 */
final class ChartGrid extends Region {
  private static final double GAP = 8;

  /**
   * What a page's charts are designed for, and the least that they can do with, in units of type.
   */
  private static final Box ROOMY = new Box(0, 0, 940, 470);

  private static final double LEAST_WIDTH = 640;

  /** The height of the menus, the tabs and the status line. */
  private static final double BARS = 104;

  private final Desk desk;
  private boolean staged;
  private boolean stacked;
  private final Arrangement arrangement;
  private final List<ChartCard> cards;
  private final ObjectProperty<Optional<ChartSpec<?>>> enlarged =
      new SimpleObjectProperty<>(Optional.empty());

  ChartGrid(Desk desk, Study<?> study, Page page, ChartCard.Host host) {
    this.desk = desk;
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
    widthProperty().subscribe((before, now) -> Platform.runLater(this::fit));
  }

  void setStaged(boolean on) {
    staged = on;
    fit();
  }

  void fit() {
    double scale = desk.look().get().scale();
    boolean larger = desk.preferences().textSize().get() > 1;
    double width =
        getParent() == null || getWidth() == 0
            ? ROOMY.width()
            : getParent().getLayoutBounds().getWidth() / scale;
    stacked = !staged && width < (larger ? ROOMY.width() : LEAST_WIDTH);
    // At the usual size, one chart is never higher than the window can show at once.
    double each =
        Math.min(
            scale * ROOMY.height(),
            larger || getScene() == null
                ? Double.MAX_VALUE
                : getScene().getHeight() - scale * BARS);
    setMinHeight(
        !staged && (stacked || larger) ? each * (stacked && !isEnlarged() ? cards.size() : 1) : 0);
    requestLayout();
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
    fit();
  }

  @Override
  protected void layoutChildren() {
    double width = getWidth() + GAP;
    double height = getHeight() + GAP;
    for (int i = 0; i < cards.size(); i++) {
      Rectangle2D share =
          (stacked ? Arrangement.COLUMN : arrangement).place(i, isEnlarged() ? 1 : cards.size());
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
