package org.fahan.ui;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.AccessibleRole;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.View;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.ui.state.Desk;

/** A chart at its study's defaults as a still picture, without buttons, that fills its place. */
final class ChartImage extends Region {
  /** Painted this much finer than the window's points, for screens that have the pixels. */
  private static final int FINE = 2;

  private final Desk desk;
  private final ImageView view = new ImageView();
  private Optional<Chart> chart = Optional.empty();
  private List<Object> painted = List.of();

  ChartImage(Desk desk, Study<?> study, ChartSpec<?> spec) {
    this.desk = desk;
    getStyleClass().add("chart-image");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    view.setManaged(false);
    getChildren().add(view);
    desk.look().subscribe(look -> requestLayout());
    desk.errands()
        .run(
            work -> new Evaluation(study, Settings.DEFAULTS, work.quiet()).chart(spec),
            made -> {
              chart = Optional.of(made);
              setAccessibleText(made.summary());
              requestLayout();
            });
  }

  @Override
  protected void layoutChildren() {
    Look look = desk.look().get();
    List<Object> wanted = List.of(getWidth(), getHeight(), look);
    if (chart.isEmpty() || getWidth() < 1 || getHeight() < 1 || wanted.equals(painted)) {
      return;
    }
    painted = wanted;
    BufferedImage image =
        new BufferedImage(
            (int) (FINE * getWidth()), (int) (FINE * getHeight()), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = ChartPainter.smooth(image.createGraphics());
    g.setColor(look.colour(Ink.PAPER));
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    ChartPainter.paint(
        g,
        new Rectangle2D.Double(0, 0, image.getWidth(), image.getHeight()),
        chart.get(),
        View.PLAIN,
        new Look(look.dark(), FINE * look.scale(), 1));
    g.dispose();
    view.setImage(SwingFXUtils.toFXImage(image, null));
    view.setFitWidth(getWidth());
    view.setFitHeight(getHeight());
  }
}
