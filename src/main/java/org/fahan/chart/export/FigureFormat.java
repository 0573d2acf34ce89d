package org.fahan.chart.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.fahan.files.TextFiles;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** The kinds of file that a figure is written as. Each carries the scenario that made it. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** By the file's ending. */
  public static FigureFormat of(Path file) {
    String name = TextFiles.name(file);
    return Arrays.stream(values())
        .filter(each -> name.toLowerCase(Locale.ROOT).endsWith("." + each.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    BadInput.quote(name)
                        + " does not end in a figure's format. Allowed: .png, .svg, .pdf."));
  }

  /** By what the file holds, whatever its name. */
  public static Optional<FigureFormat> sniff(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1)
            .replace("\0", "");
    if (start.startsWith("\u0089PNG")) {
      return Optional.of(PNG);
    }
    if (start.startsWith("%PDF")) {
      return Optional.of(PDF);
    }
    return start.matches("(?s)[\\s\u0080-\u00ff]*<.*") ? Optional.of(SVG) : Optional.empty();
  }

  public void write(Figure figure, Size size, String scenario, OutputStream out)
      throws IOException {
    write(figure, size, ScenarioText.of(scenario), out);
  }

  @Internal
  public void write(Drawing figure, Size size, ScenarioText scenario, OutputStream out)
      throws IOException {
    switch (this) {
      case PNG -> Png.write(figure, size, scenario, out);
      case SVG -> Svg.write(figure, size, scenario, out);
      case PDF -> Pdf.write(figure, size, scenario, out);
    }
  }

  /** The scenario in a figure; refuses one that has none, is damaged or unpacks past the limit. */
  public byte[] scenario(String name, byte[] figure, int mostMegabytes) {
    try (InputStream in = openScenario(name, new ByteArrayInputStream(figure), mostMegabytes)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@link #scenario}, unpacked as it is read; a refusal may then come from any read. */
  @Internal
  public InputStream openScenario(String name, InputStream figure, int mostMegabytes) {
    return EmbeddedScenario.open(this, name, figure, mostMegabytes);
  }
}
