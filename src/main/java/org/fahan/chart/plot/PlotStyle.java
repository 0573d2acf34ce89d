package org.fahan.chart.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.fahan.chart.Ink;
import org.fahan.chart.paint.Fonts;
import org.fahan.chart.paint.Look;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.AbstractRenderer;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;

/** Gives a JFreeChart Fahan's type and inks. Series differ in dash or marker too. */
record PlotStyle(Look look, int series) {
  static final int MOST_NAMED = 15;
  private static final List<Ink> INKS =
      List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PURPLE, Ink.GOLD, Ink.TEXT, Ink.MUTED);

  /** {@code words} are all that it shows, since a script that Inter lacks needs another font. */
  void dress(JFreeChart chart, String note, String words) {
    Font plain = Fonts.of(words, (int) Math.round(13 * look.scale()), false);
    chart.setBackgroundPaint(look.colour(Ink.PAPER));
    chart.setPadding(new RectangleInsets(6, 6, 2, 12));
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.setTextAntiAlias(true);
    heading(chart.getTitle(), Fonts.of(words, (int) Math.round(15 * look.scale()), true), Ink.TEXT);
    chart.removeLegend();
    if (!note.isEmpty()) {
      chart.addSubtitle(heading(new TextTitle(note), plain, Ink.MUTED));
    }
    if (series > 1 && series <= MOST_NAMED) {
      LegendTitle legend = new LegendTitle(chart.getPlot());
      legend.setPosition(RectangleEdge.TOP);
      legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
      legend.setFrame(BlockBorder.NONE);
      legend.setItemFont(plain);
      legend.setItemPaint(look.colour(Ink.TEXT));
      legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
      chart.addLegend(legend);
    }
    chart.getPlot().setBackgroundPaint(look.colour(Ink.PAPER));
    chart.getPlot().setOutlineVisible(false);
    BasicStroke thin = new BasicStroke(1);
    if (chart.getPlot() instanceof XYPlot plot) {
      plot.setDomainGridlinePaint(look.colour(Ink.FAINT));
      plot.setRangeGridlinePaint(look.colour(Ink.FAINT));
      plot.setDomainGridlineStroke(thin);
      plot.setRangeGridlineStroke(thin);
      plot.setDomainPannable(true);
      plot.setRangePannable(true);
      dress(
          (AbstractRenderer) plot.getRenderer(), plain, plot.getDomainAxis(), plot.getRangeAxis());
    } else if (chart.getPlot() instanceof CategoryPlot plot) {
      plot.setRangeGridlinePaint(look.colour(Ink.FAINT));
      plot.setRangeGridlineStroke(thin);
      dress(
          (AbstractRenderer) plot.getRenderer(), plain, plot.getDomainAxis(), plot.getRangeAxis());
    }
  }

  private TextTitle heading(TextTitle title, Font font, Ink ink) {
    title.setFont(font);
    title.setPaint(look.colour(ink));
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    return title;
  }

  private void dress(AbstractRenderer renderer, Font font, Axis... axes) {
    for (Axis axis : axes) {
      axis.setLabelFont(font);
      axis.setTickLabelFont(font);
      axis.setLabelPaint(look.colour(Ink.TEXT));
      axis.setTickLabelPaint(look.colour(Ink.MUTED));
      axis.setAxisLinePaint(look.colour(Ink.MUTED));
      axis.setTickMarksVisible(false);
      axis.setTickLabelInsets(new RectangleInsets(8, 10, 8, 6));
    }
    boolean many = series > MOST_NAMED;
    float width = (float) ((many ? 1 : 2.2) * look.scale());
    for (int i = 0; i < series; i++) {
      Color ink = look.colour(INKS.get(many ? 0 : i % INKS.size()));
      int form = many ? 0 : i % INKS.size() + i / INKS.size();
      renderer.setSeriesPaint(
          i, many ? new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), 130) : ink, false);
      renderer.setSeriesOutlinePaint(i, ink, false);
      renderer.setSeriesOutlineStroke(i, new BasicStroke(width), false);
      renderer.setSeriesStroke(
          i,
          new BasicStroke(
              width,
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND,
              1,
              dashes(renderer instanceof BoxAndWhiskerRenderer ? 0 : form % 3, width),
              0),
          false);
      renderer.setSeriesShape(i, marker(form % 4), false);
    }
    if (renderer instanceof XYLineAndShapeRenderer lines) {
      lines.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    } else if (renderer instanceof BoxAndWhiskerRenderer boxes) {
      boxes.setArtifactPaint(look.colour(Ink.TEXT));
    }
  }

  private static float @Nullable [] dashes(int kind, float width) {
    return kind == 0
        ? null
        : kind == 1 ? new float[] {3 * width, 2.4f * width} : new float[] {0.1f * width, 2 * width};
  }

  private Shape marker(int kind) {
    float half = (float) (4 * look.scale());
    return switch (kind) {
      case 0 -> new Ellipse2D.Double(-half, -half, 2 * half, 2 * half);
      case 1 -> new Rectangle2D.Double(-half, -half, 2 * half, 2 * half);
      case 2 -> ShapeUtils.createUpTriangle(half);
      default -> ShapeUtils.createDiamond(1.2f * half);
    };
  }
}
