package org.fahan.chart.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.io.IOUtils;
import org.fahan.text.BadInput;

/** The scenario in a figure as it is unpacked. Whatever goes wrong is a {@link BadInput}. */
final class EmbeddedScenario extends BlockInput {
  private final FigureFormat format;
  private final String name;
  private final int mostMegabytes;
  private final List<Closeable> open = new ArrayList<>();
  private InputStream text = InputStream.nullInputStream();
  private long size;

  private EmbeddedScenario(FigureFormat format, String name, int mostMegabytes) {
    this.format = format;
    this.name = name;
    this.mostMegabytes = mostMegabytes;
  }

  static EmbeddedScenario open(
      FigureFormat format, String name, InputStream figure, int mostMegabytes) {
    EmbeddedScenario scenario = new EmbeddedScenario(format, name, mostMegabytes);
    try {
      scenario.text =
          scenario
              .find(figure)
              .orElseThrow(
                  () ->
                      new BadInput(
                          name
                              + " carries no scenario: Fahan did not export it, or another program"
                              + " has saved it since."));
    } catch (BadInput e) {
      scenario.close();
      throw e;
    }
    scenario.open.add(scenario.text);
    return scenario;
  }

  private Optional<InputStream> find(InputStream figure) {
    try {
      return switch (format) {
        case PNG -> Png.scenario(figure);
        case SVG -> SvgScenario.read(name, figure);
        case PDF -> Pdf.scenario(figure, open);
      };
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // Each library has its own ways of failing on a damaged file.
      throw damaged();
    }
  }

  @Override
  byte[] next() {
    byte[] block;
    try {
      block = text.readNBytes(BLOCK);
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
    size += block.length;
    if (size > (long) mostMegabytes << 20) {
      throw new BadInput(
          "The scenario in " + name + " is larger than the limit of " + mostMegabytes + " MB.");
    }
    return block;
  }

  private BadInput damaged() {
    return new BadInput(
        name + " is damaged or cut short: it cannot be read as " + format.name() + ".");
  }

  @Override
  public void close() {
    while (!open.isEmpty()) {
      // Only a reader's buffers are at stake.
      IOUtils.closeQuietly(open.remove(open.size() - 1));
    }
  }
}
