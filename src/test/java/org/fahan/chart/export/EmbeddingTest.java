package org.fahan.chart.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fahan.chart.Notice;
import org.fahan.chart.paint.View;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever scenario goes into a figure comes out again, however large or odd. */
class EmbeddingTest {
  private static final Figure FIGURE = Figure.of(new Notice("Title", "Reason"), View.PLAIN);
  private static final Size SIZE = new Size(300, 200, 96);
  private static final int MEGABYTE = 1 << 20;

  private static byte[] figure(FigureFormat format, String scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(FIGURE, SIZE, scenario, out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @EnumSource
  void lettersSurviveTheEdgesOfBlocks(FigureFormat format) throws IOException {
    String scenario = "😀é&<\r\n]]>".repeat(200_000);
    assertThat(
            Arrays.mismatch(
                format.scenario("f", figure(format, scenario), 9), scenario.getBytes(UTF_8)))
        .isEqualTo(-1);
  }

  @Test
  void aCharacterThatXmlForbidsComesBackAsItsJsonEscape() throws IOException {
    byte[] now = figure(FigureFormat.SVG, "\"a\uffffb\"");
    byte[] released = new String(now, UTF_8).replace("\\uffff", "\uffff").getBytes(UTF_8);
    assertThat(released).isNotEqualTo(now);
    for (byte[] svg : List.of(now, released)) {
      assertThat(FigureFormat.SVG.scenario("f", svg, 1)).asString(UTF_8).isEqualTo("\"a\\uffffb\"");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5 * MEGABYTE})
  void anSvgOpensAfterAnEditorHasChangedItsEncoding(int length) throws IOException {
    String svg = new String(figure(FigureFormat.SVG, "é".repeat(length)), UTF_8);
    for (byte[] saved :
        List.of(svg.getBytes(StandardCharsets.UTF_16), ("\ufeff" + svg).getBytes(UTF_8))) {
      assertThat(FigureFormat.SVG.scenario("f", saved, 11).length).isEqualTo(2 * length);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PNG", "SVG"})
  void aFigureCutShortInItsScenarioIsRefused(FigureFormat format) throws IOException {
    String digits =
        new Random(1).ints(100_000).mapToObj(Integer::toString).collect(Collectors.joining());
    byte[] whole = figure(format, digits);
    assertThatThrownBy(() -> format.scenario("f", Arrays.copyOf(whole, whole.length / 2), 9))
        .hasMessageContaining("cut short");
  }

  @Test
  @Tag("slow")
  void aScenarioLargerThanTheHeapGoesInAndComesOut(@TempDir Path folder) throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                EmbeddingTest.class.getName(),
                folder.toString(),
                "70")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8))
        .contains("PNG 70 MB", "SVG 70 MB", "PDF 70 MB");
  }

  /** Takes a folder and a number of megabytes, and says how many came back in each format. */
  public static void main(String[] arguments) throws IOException {
    String megabyte = "1 0 1 3 1200 & \n".repeat(MEGABYTE / 16);
    int megabytes = Integer.parseInt(arguments[1]);
    for (FigureFormat format : FigureFormat.values()) {
      Path file = Path.of(arguments[0], "large");
      try (OutputStream out = Files.newOutputStream(file)) {
        format.write(
            FIGURE,
            SIZE,
            text -> {
              for (int i = 0; i < megabytes; i++) {
                text.write(megabyte);
              }
            },
            out);
      }
      try (InputStream in = Files.newInputStream(file);
          InputStream scenario = format.openScenario("large", in, megabytes)) {
        System.out.println(
            format + " " + scenario.transferTo(OutputStream.nullOutputStream()) / MEGABYTE + " MB");
      }
    }
  }
}
