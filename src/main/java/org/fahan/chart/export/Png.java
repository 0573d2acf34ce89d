package org.fahan.chart.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.RenderedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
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
  private static final String HEAD = "iTXtfahan-scenario\0";
  private static final int SIGNATURE = 8;
  private static final String FORMAT = "javax_imageio_png_1.0";
  private static final double INCH_IN_METRES = 0.0254;

  private Png() {}

  static void write(Drawing figure, Size size, ScenarioText scenario, OutputStream out)
      throws IOException {
    String perMetre = Long.toString(Math.round(size.dpi() / INCH_IN_METRES));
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
    byte[] png = bytes(figure.image(size), root);
    int pixels = SIGNATURE;
    while (!new String(png, pixels + 4, 4, ISO_8859_1).equals("IDAT")) {
      pixels += 12 + ByteBuffer.wrap(png).getInt(pixels);
    }
    out.write(png, 0, pixels);
    writeChunk(scenario, new DataOutputStream(out));
    out.write(png, pixels, png.length - pixels);
  }

  /** ImageIO would need the text whole, and make several copies of it. */
  private static void writeChunk(ScenarioText scenario, DataOutputStream out) throws IOException {
    List<byte[]> blocks = new ArrayList<>();
    blocks.add((HEAD + "\1\0\0\0").getBytes(ISO_8859_1));
    Packing.deflate(
        scenario,
        new OutputStream() {
          @Override
          public void write(int one) {
            blocks.add(new byte[] {(byte) one});
          }

          @Override
          public void write(byte[] bytes, int from, int count) {
            blocks.add(Arrays.copyOfRange(bytes, from, from + count));
          }
        });
    out.writeInt(blocks.stream().mapToInt(block -> block.length).sum() - 4);
    CRC32 check = new CRC32();
    for (byte[] block : blocks) {
      check.update(block);
      out.write(block);
    }
    out.writeInt((int) check.getValue());
  }

  static void write(RenderedImage image, OutputStream out) throws IOException {
    out.write(bytes(image, node(FORMAT)));
  }

  private static byte[] bytes(RenderedImage image, IIOMetadataNode chunks) throws IOException {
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
    return bytes.toByteArray();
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
  static Optional<InputStream> scenario(InputStream png) throws IOException {
    DataInputStream chunks = new DataInputStream(png);
    chunks.skipNBytes(SIGNATURE);
    while (true) {
      int length = chunks.readInt();
      if (length < 0) {
        return Optional.empty();
      }
      byte[] start = new byte[4 + Math.min(length, 200)];
      chunks.readFully(start);
      String head = new String(start, ISO_8859_1);
      int rest = length - (start.length - 4);
      if (head.startsWith("IEND")) {
        return Optional.empty();
      }
      if (head.startsWith(HEAD)) {
        int text = head.indexOf('\0', head.indexOf('\0', HEAD.length() + 2) + 1) + 1;
        InputStream in =
            new SequenceInputStream(
                new ByteArrayInputStream(start, text, start.length - text),
                new Chunk(chunks, rest));
        return Optional.of(head.charAt(HEAD.length()) == 0 ? in : new InflaterInputStream(in));
      }
      chunks.skipNBytes(rest + 4L);
    }
  }

  /** The rest of a chunk, which must all be there. */
  private static final class Chunk extends BlockInput {
    private final DataInputStream in;
    private int left;

    Chunk(DataInputStream in, int length) {
      this.in = in;
      left = length;
    }

    @Override
    byte[] next() throws IOException {
      byte[] block = new byte[Math.min(left, BLOCK)];
      in.readFully(block);
      left -= block.length;
      return block;
    }
  }
}
