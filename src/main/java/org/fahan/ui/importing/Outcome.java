package org.fahan.ui.importing;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.View;
import org.fahan.files.demography.InterpretedTable;
import org.fahan.files.demography.Subject;
import org.fahan.study.TableImport;
import org.fahan.ui.widgets.Widgets;

/** What a table gives: its total, its curve and any warning; or else why it gives nothing yet. */
final class Outcome extends VBox {
  /** Sharp on a dense screen too. */
  private static final int DENSITY = 2;

  private final Look look;
  private final Label headline = Widgets.styled(new Label(), "total");
  private final Label remarks = Widgets.styled(new Label(), "remarks");
  private final ImageView picture = new ImageView();
  private final Pane frame = Widgets.styled(new Pane(picture), "curve");
  private Optional<Chart> chart = Optional.empty();

  Outcome(Look look) {
    this.look = look;
    getStyleClass().add("outcome");
    headline.setId("import-headline");
    remarks.setId("import-remarks");
    for (Label each : List.of(headline, remarks)) {
      each.setWrapText(true);
      each.setMnemonicParsing(false);
    }
    headline.setMinHeight(USE_PREF_SIZE);
    picture.setManaged(false);
    frame.layoutBoundsProperty().addListener((value, before, now) -> paint());
    getChildren().addAll(headline, Widgets.growing(frame), remarks);
  }

  void show(TableImport.Preview preview) {
    Optional<String> open =
        preview.understanding().offers().stream()
            .filter(offer -> offer.chosen().isEmpty())
            .map(InterpretedTable.Offer::name)
            .findFirst();
    boolean asks = preview.understanding().asks();
    headline.setText(
        preview.problem().isEmpty()
            ? preview.headline()
            : open.map(name -> "This file holds several tables")
                .orElse(asks ? "A question about this table" : "This cannot be used yet"));
    remarks.setText(
        preview
            .problem()
            .map(
                problem ->
                    open.map(name -> "Choose under “" + name + "”. Type in a list to search it.")
                        .orElse(Subject.withoutAdvice(problem)))
            .orElse(String.join("\n", preview.warnings())));
    remarks.pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), open.isEmpty());
    chart = preview.chart();
    Widgets.show(frame, chart.isPresent());
    picture.setAccessibleText(chart.map(Chart::summary).orElse(""));
    paint();
  }

  private void paint() {
    int width = (int) frame.getWidth();
    int height = (int) frame.getHeight();
    if (chart.isEmpty() || width < 1 || height < 1) {
      picture.setImage(null);
      return;
    }
    BufferedImage image =
        new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = ChartPainter.smooth(image.createGraphics());
    try {
      g.setColor(new java.awt.Color(Ink.PAPER.rgb(look.dark())));
      g.fillRect(0, 0, image.getWidth(), image.getHeight());
      g.scale(DENSITY, DENSITY);
      ChartPainter.paint(
          g, new Rectangle2D.Double(0, 0, width, height), chart.get(), View.PLAIN, look);
    } finally {
      g.dispose();
    }
    WritableImage shown = new WritableImage(image.getWidth(), image.getHeight());
    shown
        .getPixelWriter()
        .setPixels(
            0,
            0,
            image.getWidth(),
            image.getHeight(),
            PixelFormat.getIntArgbInstance(),
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()),
            0,
            image.getWidth());
    picture.setImage(shown);
    picture.setFitWidth(width);
    picture.setFitHeight(height);
  }
}
