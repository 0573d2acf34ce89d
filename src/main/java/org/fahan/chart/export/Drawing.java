package org.fahan.chart.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.fahan.chart.paint.Fonts;
import org.fahan.text.Internal;

/** What can be written as PNG, SVG or PDF: one of our figures, or a plot that JFreeChart draws. */
@Internal
public interface Drawing {
  String title();

  String summary();

  /** All the text that it draws. */
  String lettering();

  /** Pixels in one unit of type. */
  double zoom(Size size);

  /** Paints over {@code width} by {@code height} units of type. */
  void paint(Graphics2D g, double width, double height);

  default BufferedImage image(Size size) {
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    double zoom = zoom(size);
    Graphics2D g = image.createGraphics();
    try {
      g.scale(zoom, zoom);
      paint(g, size.width() / zoom, size.height() / zoom);
      return image;
    } finally {
      g.dispose();
    }
  }

  /** Names the letters that would come out as empty boxes. */
  default Optional<String> warning() {
    return Optional.of(Fonts.missing(lettering()))
        .filter(letters -> !letters.isEmpty())
        .map(
            letters ->
                "No font on this computer has "
                    + letters
                    + ", so the figure shows a box there. Change the text, or install a font that"
                    + " has it.");
  }
}
