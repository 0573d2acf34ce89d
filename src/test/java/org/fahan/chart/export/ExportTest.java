package org.fahan.chart.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.fahan.Mutations;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Axis;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.chart.paint.View;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
  private static final String NAME = "<b>&=1+1";
  private static final String SCENARIO = "{\"name\": \"]]><b>&\"}\n";
  private static final Size SIZE = new Size(600, 300, 300);

  private static Figure figure(double end) {
    Layer line =
        new Layer.Line(NAME, new double[] {0, 1}, new double[] {0, end}, Pen.of(Ink.ORANGE));
    return Figure.of(
        XyChart.of("Roots of λ at p′", Axis.of("p_{X}"), Axis.of("y"), List.of(line))
            .withNote("Thin lines are runs.")
            .withHint("Point at one."),
        View.PLAIN);
  }

  private static byte[] bytes(FigureFormat format, String scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(figure(1), SIZE, scenario, out);
    return out.toByteArray();
  }

  @Test
  void pngHasItsSizeItsDpiAndAWhiteGround() throws IOException {
    byte[] png = bytes(FigureFormat.PNG, SCENARIO);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(599, 299)))
        .containsExactly(600, 300, 0xffffffff);
    assertThat(image.getRGB(0, 0, 600, 300, null, 0, 600))
        .contains(0xff000000 | Ink.ORANGE.rgb(false));
    int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
    assertThat(ByteBuffer.wrap(png).getInt(chunk + 4)).as("pixels to the metre").isEqualTo(11811);
  }

  @ParameterizedTest
  @EnumSource
  void aNamedSizePrintsItsTypeAtItsSize(Medium medium) throws IOException {
    for (int charts = 1; charts <= 4; charts++) {
      Figure page =
          new Figure(
                  Collections.nCopies(charts, figure(1).panels().get(0)), Arrangement.GRID, "", "")
              .withHeading("My own title")
              .withSource("Source: a paper");
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      FigureFormat.PDF.write(page, medium.size(charts), "", out);
      List<Double> points = new ArrayList<>();
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              if (letter.getUnicode().equals("&")) {
                points.add((double) letter.getYScale());
              }
              super.processTextPosition(letter);
            }
          };
      try (var pdf = Loader.loadPDF(out.toByteArray())) {
        assertThat(reader.getText(pdf)).contains("My own title", "Source: a paper");
      }
      double wanted = medium.size(charts).typePoints().orElseThrow();
      assertThat(points)
          .hasSize(charts)
          .allSatisfy(each -> assertThat(each).isCloseTo(wanted, within(0.01)));
    }
  }

  @Test
  void svgKeepsNamesAsText() throws Exception {
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes(FigureFormat.SVG, SCENARIO)));
    var texts = svg.getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .contains(NAME, "Roots of λ at p′", "pX", "Thin lines are runs.");
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
  }

  @Test
  void pdfHasSearchableTextAtItsPrintedSize() throws IOException {
    try (var pdf = Loader.loadPDF(bytes(FigureFormat.PDF, SCENARIO))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("Roots of λ at p′", NAME);
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(144, within(0.01f));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFigureCarriesItsScenarioAndIsTheSameEachTime(FigureFormat format) throws IOException {
    byte[] figure = bytes(format, SCENARIO);
    assertThat(FigureFormat.sniff(figure)).contains(format);
    assertThat(format.scenario("f", figure, 1)).asString(UTF_8).isEqualTo(SCENARIO);
    assertThat(bytes(format, SCENARIO)).isEqualTo(figure);
  }

  @ParameterizedTest
  @EnumSource
  void aScenarioPastTheLimitIsRefused(FigureFormat format) throws IOException {
    byte[] figure = bytes(format, "x".repeat(2 << 20));
    assertThatThrownBy(() -> format.scenario("f", figure, 1)).hasMessageContaining("limit of 1 MB");
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedFigureOpensOrIsRefusedInWords(FigureFormat format) throws IOException {
    assertThat(
            Mutations.refusals(bytes(format, SCENARIO), 300, copy -> format.scenario("f", copy, 1)))
        .isPositive();
  }

  @Test
  void anSvgCannotMakeTheReaderOpenAnotherFile(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String svg =
        "<!DOCTYPE svg [<!ENTITY x SYSTEM \""
            + other.toUri()
            + "\">]><svg><s xmlns=\"urn:fahan:scenario\">&x;</s></svg>";
    assertThatThrownBy(() -> FigureFormat.SVG.scenario("f", svg.getBytes(UTF_8), 1))
        .isInstanceOf(BadInput.class);
  }

  @Test
  void gifFramesMoveOnAxesThatStayStill() throws IOException {
    ByteArrayOutputStream gif = new ByteArrayOutputStream();
    Gif.write(List.of(figure(1), figure(10)), frame -> {}, gif);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif.toByteArray())));
    int height = Gif.SIZE.height();
    IntFunction<int[]> axis = frame -> pixels(reader, frame, 0, height);
    assertThat(reader.getNumImages(true)).isEqualTo(2);
    assertThat(axis.apply(0)[0]).isEqualTo(0xffffffff);
    assertThat(axis.apply(1)).as("the first frame shows through").containsOnly(0);
    assertThat(Arrays.stream(pixels(reader, 1, 600, height)).distinct()).hasSizeGreaterThan(1);
  }

  private static int[] pixels(ImageReader reader, int frame, int left, int height) {
    try {
      return reader.read(frame).getRGB(left, 0, 70, height, null, 0, 70);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
