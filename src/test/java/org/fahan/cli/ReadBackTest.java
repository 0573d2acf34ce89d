package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user would notice in an exported file, as readers that are not ours find it. */
class ReadBackTest {
  @TempDir Path folder;

  private Path export(String arguments, String name) {
    Path file = folder.resolve(name);
    Shell.ok("chart " + arguments + " -o", file);
    return file;
  }

  private String pdfText(String arguments) throws IOException {
    try (var pdf = Loader.loadPDF(export(arguments, "figure.pdf").toFile())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  private static void assertLoopsAtAReadablePace(Path gif) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isGreaterThan(2);
      for (int i = 0; i < reader.getNumImages(true); i++) {
        assertThat(
                Integer.parseInt(
                    part(reader, i, "GraphicControlExtension").getAttribute("delayTime")))
            .isBetween(10, 400);
      }
      IIOMetadataNode loop = part(reader, 0, "ApplicationExtension");
      assertThat(loop.getAttribute("applicationID")).isEqualTo("NETSCAPE");
      assertThat((byte[]) loop.getUserObject()).as("for ever").containsExactly(1, 0, 0);
    }
  }

  private static IIOMetadataNode part(ImageReader reader, int frame, String name)
      throws IOException {
    return (IIOMetadataNode)
        ((IIOMetadataNode) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0"))
            .getElementsByTagName(name)
            .item(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "expected-kin relatives|Women bear 4.0 daughters and live",
        "kinship kin-by-age --set runs=2 founders=200|Women bear 1."
      })
  void aChartOfKinSaysWhichRatesItUses(String chart, String words) throws IOException {
    assertThat(pdfText(chart)).contains(words);
  }

  @Test
  void aGifOfWatchCoversItsSpanAndStopsAtEachCaption() throws IOException {
    Path gif =
        export("lineage camps --animate watchTime --from 84 --to 98 --seconds 3", "watch.gif");
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(21);
      for (int i = 0; i <= 20; i++) {
        assertThat(part(reader, i, "GraphicControlExtension").getAttribute("delayTime"))
            .isEqualTo(i % 10 == 0 ? "300" : "10");
        assertThat(part(reader, i, "GraphicControlExtension").getAttribute("transparentColorFlag"))
            .isEqualTo("TRUE");
      }
    }
    assertThat(Files.size(gif)).isLessThan(400_000);
  }

  @Test
  void aStillOfWatchKeepsNoRoomForTheFuture() throws IOException {
    assertThat(pdfText("lineage brides")).contains("80").doesNotContain("500");
  }

  @Test
  void aLetterThatNoFontHasIsWarnedOf() {
    assertThat(
            Shell.ok(
                    "chart lineage roots --title",
                    "a" + Character.toString(0x10FFF0),
                    "-o",
                    folder.resolve("box.png"))
                .err())
        .contains("U+10FFF0");
  }

  @ParameterizedTest
  @CsvSource({
    "lines,against",
    "scatter,against",
    "histogram,Histogram of",
    "boxes,Median and quartiles"
  })
  void aPlotOfEachKindIsTextInAPdf(String kind, String words) throws IOException {
    Path file = folder.resolve("plot.pdf");
    Shell.ok("plot lineage --table roots --x re --y im --kind " + kind + " -o", file);
    try (var pdf = Loader.loadPDF(file.toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(words);
    }
  }

  @Test
  void aGifLoopsAtAReadablePace() throws IOException {
    assertLoopsAtAReadablePace(export("lineage populations --animate pX", "figure.gif"));
    assertLoopsAtAReadablePace(Path.of("docs/images/watch.gif"));
  }

  @ParameterizedTest
  @CsvSource({
    "lineage,Kang",
    "age-sets,Roth",
    "calibration,Roth",
    "herds,Thomas",
    "kinship,Zagheni",
    "expected-kin,Caswell",
    "matrix,Crouse"
  })
  void theSourceLineNamesThePaper(String model, String author) throws IOException {
    assertThat(
            pdfText(
                model
                    + " "
                    + Shell.STUDIES.find(model).charts().get(0).id()
                    + " --source"
                    + (Shell.STUDIES.find(model).isRandom() ? " --set runs=2" : "")))
        .contains(author);
  }
}
