package org.fahan.chart.export;

import java.awt.image.RenderedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** PNG, with its dpi in a pHYs chunk and its scenario in a compressed iTXt chunk. */
final class Png {
  private static final String KEYWORD = "fahan-scenario";
  private static final String FORMAT = "javax_imageio_png_1.0";
  private static final double INCH_IN_METRES = 0.0254;

  private Png() {}

  static void write(Figure figure, Size size, String scenario, OutputStream out)
      throws IOException {
    String perMetre = Long.toString(Math.round(size.dpi() / INCH_IN_METRES));
    IIOMetadataNode texts = node("iTXt");
    texts.appendChild(
        node(
            "iTXtEntry",
            "keyword",
            KEYWORD,
            "compressionFlag",
            "TRUE",
            "compressionMethod",
            "0",
            "languageTag",
            "",
            "translatedKeyword",
            "",
            "text",
            scenario));
    IIOMetadataNode root = node(FORMAT);
    root.appendChild(
        node(
            "pHYs",
            "pixelsPerUnitXAxis",
            perMetre,
            "pixelsPerUnitYAxis",
            perMetre,
            "unitSpecifier",
            "meter"));
    root.appendChild(texts);
    write(figure.image(size), root, out);
  }

  static void write(RenderedImage image, OutputStream out) throws IOException {
    write(image, node(FORMAT), out);
  }

  private static void write(RenderedImage image, IIOMetadataNode chunks, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    metadata.mergeTree(FORMAT, chunks);
    // Through memory, because ImageIO would hide the system's reason for a failed write.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    bytes.writeTo(out);
  }

  /** A metadata node, with its attributes as names and values in turn. */
  static IIOMetadataNode node(String name, String... attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    for (int i = 0; i < attributes.length; i += 2) {
      node.setAttribute(attributes[i], attributes[i + 1]);
    }
    return node;
  }

  /** Walks the chunks itself, since ImageIO would unpack a text of any size. */
  static Optional<byte[]> scenario(byte[] png, int mostBytes) throws IOException {
    ByteBuffer chunks = ByteBuffer.wrap(png);
    for (int at = 8; ; at = Math.addExact(at, 12 + chunks.getInt(at))) {
      int length = chunks.getInt(at);
      String head = new String(png, at + 4, 4 + Math.min(length, 200), StandardCharsets.ISO_8859_1);
      if (length < 0 || head.startsWith("IEND")) {
        return Optional.empty();
      }
      if (head.startsWith("iTXt" + KEYWORD + "\0")) {
        int flag = 4 + KEYWORD.length() + 1;
        int text = head.indexOf('\0', head.indexOf('\0', flag + 2) + 1) + 1;
        InputStream in = new ByteArrayInputStream(png, at + 4 + text, length + 4 - text);
        try (InputStream unpacked = head.charAt(flag) == 0 ? in : new InflaterInputStream(in)) {
          return Optional.of(unpacked.readNBytes(mostBytes));
        }
      }
    }
  }
}
