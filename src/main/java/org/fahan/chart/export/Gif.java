package org.fahan.chart.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fahan.chart.Ink;
import org.fahan.chart.paint.CommonAxes;
import org.fahan.chart.paint.HeatPainter;
import org.fahan.chart.paint.SurfacePainter;
import org.fahan.chart.paint.View;
import org.fahan.text.Internal;

/** An endless animated GIF whose axes hold still, except for an extreme frame. */
public final class Gif {
  public static final Size SIZE = new Size(1200, 676, 96);
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int HUNDREDTHS_A_FRAME = 12;
  private static final int HUNDREDTHS_AT_THE_ENDS = 100;
  private static final int TINTS = 19;

  /** Every ink in tints of white, and the maps' colours: one palette, so that nothing flickers. */
  private static final int[] PALETTE =
      IntStream.concat(
              Arrays.stream(Ink.values())
                  .flatMapToInt(
                      ink ->
                          IntStream.rangeClosed(0, TINTS)
                              .map(
                                  tint ->
                                      HeatPainter.mix(
                                          0xffffff, ink.rgb(false), tint / (double) TINTS))),
              HeatPainter.palette())
          .distinct()
          .limit(255)
          .toArray();

  /**
   * The place after the palette's last. The frame before shows through it, which packs far better.
   */
  private static final byte UNCHANGED = (byte) PALETTE.length;

  private Gif() {}

  /** {@code beforeFrame} is told each frame's number, and may throw to stop. */
  public static void write(List<Figure> frames, IntConsumer beforeFrame, OutputStream out)
      throws IOException {
    write(
        frames,
        frame ->
            (frame == 0 || frame == frames.size() - 1 ? HUNDREDTHS_AT_THE_ENDS : HUNDREDTHS_A_FRAME)
                / 100.0,
        beforeFrame,
        out);
  }

  /** The same, with the seconds for which each frame stays. */
  @Internal
  public static void write(
      List<Figure> frames, IntToDoubleFunction seconds, IntConsumer beforeFrame, OutputStream out)
      throws IOException {
    byte[] shown = new byte[SIZE.width() * SIZE.height()];
    Arrays.fill(shown, UNCHANGED);
    List<Optional<View.Hold>> axes = commonAxes(frames);
    Map<Integer, Integer> nearest = new HashMap<>();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int i = 0; i < frames.size(); i++) {
        beforeFrame.accept(i);
        BufferedImage image = indexed(holding(frames.get(i), axes).image(SIZE), nearest, shown);
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata =
            writer.getDefaultImageMetadata(
                ImageTypeSpecifier.createFromRenderedImage(image), plain);
        metadata.setFromTree(FORMAT, tree(i == 0, seconds.applyAsDouble(i)));
        writer.writeToSequence(new IIOImage(image, null, metadata), plain);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
    bytes.writeTo(out);
  }

  private static List<Optional<View.Hold>> commonAxes(List<Figure> frames) {
    return IntStream.range(0, frames.get(0).panels().size())
        .mapToObj(
            i ->
                CommonAxes.of(
                    frames.stream()
                        .map(frame -> frame.panels().get(i))
                        .flatMap(panel -> SurfacePainter.axes(panel.chart(), panel.view()).stream())
                        .toList()))
        .toList();
  }

  private static Figure holding(Figure frame, List<Optional<View.Hold>> axes) {
    List<Figure.Panel> panels = new ArrayList<>();
    for (Figure.Panel panel : frame.panels()) {
      panels.add(new Figure.Panel(panel.chart(), panel.view().holding(axes.get(panels.size()))));
    }
    return new Figure(
        panels, frame.arrangement(), frame.heading(), frame.caption(), frame.source());
  }

  private static IIOMetadataNode tree(boolean first, double seconds) {
    IIOMetadataNode root = Png.node(FORMAT);
    // ImageIO silently drops the whole tree, timing and all, if it gives no size.
    root.appendChild(
        Png.node(
            "ImageDescriptor",
            "imageLeftPosition",
            "0",
            "imageTopPosition",
            "0",
            "imageWidth",
            Integer.toString(SIZE.width()),
            "imageHeight",
            Integer.toString(SIZE.height()),
            "interlaceFlag",
            "FALSE"));
    root.appendChild(
        Png.node(
            "GraphicControlExtension",
            "disposalMethod",
            "doNotDispose",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "TRUE",
            "transparentColorIndex",
            Integer.toString(PALETTE.length),
            "delayTime",
            Long.toString(Math.round(100 * seconds))));
    if (first) {
      IIOMetadataNode loop =
          Png.node(
              "ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(Png.node("ApplicationExtensions")).appendChild(loop);
    }
    return root;
  }

  private static BufferedImage indexed(
      BufferedImage image, Map<Integer, Integer> nearest, byte[] shown) {
    IndexColorModel colours =
        new IndexColorModel(
            8, 256, Arrays.copyOf(PALETTE, 256), 0, false, PALETTE.length, DataBuffer.TYPE_BYTE);
    BufferedImage indexed =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, colours);
    int[] from = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    byte[] to = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < from.length; i++) {
      byte colour =
          i > 0 && from[i] == from[i - 1]
              ? shown[i - 1]
              : nearest.computeIfAbsent(from[i], Gif::nearest).byteValue();
      to[i] = colour == shown[i] ? UNCHANGED : colour;
      shown[i] = colour;
    }
    return indexed;
  }

  private static int nearest(int rgb) {
    return IntStream.range(0, PALETTE.length)
        .boxed()
        .min(Comparator.comparingInt(i -> distance(rgb, PALETTE[i])))
        .orElseThrow();
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = (a >> shift & 255) - (b >> shift & 255);
      sum += difference * difference;
    }
    return sum;
  }
}
