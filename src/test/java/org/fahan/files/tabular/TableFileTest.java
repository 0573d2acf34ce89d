package org.fahan.files.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFileTest {
  private static final String TABLE = "age,asfr\n15,0.1\n20,0.2\n";

  @TempDir Path folder;

  private static Map<String, List<Row>> rows(TableSource source, char delimiter) {
    Map<String, List<Row>> sheets = new LinkedHashMap<>();
    source.read(
        (name, text) ->
            sheets.put(name, new Rows("file", "", text, delimiter).next(Integer.MAX_VALUE)),
        TableSource.Watcher.NOBODY);
    return sheets;
  }

  private Path gzip(byte[] content) throws IOException {
    Path file = folder.resolve("table.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(content);
    }
    return file;
  }

  private Path zip(String... namesAndTexts) throws IOException {
    Path file = folder.resolve("table.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[i]));
        out.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return file;
  }

  private Path workbook(String cells) throws IOException {
    return zip(
        "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Rates' sheetId='1'"
                + " r:id='a'/></sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
            "<R><Relationship Id='a' Target='/xl/s.xml'/><Relationship Id='b'"
                + " Target='sharedStrings.xml'/></R>",
        "xl/sharedStrings.xml",
            "<sst><si><r><t>a \"b\"</t></r><r><t> c</t></r><rPh><t>x</t></rPh></si></sst>",
        "xl/s.xml", "<worksheet><sheetData>" + cells + "</sheetData></worksheet>");
  }

  @Test
  void packedTextGivesTheSameRows() throws IOException {
    List<Row> plain = rows(TableSource.of("file", TABLE), ',').get("");
    assertThat(plain).hasSize(3);
    assertThat(rows(TableFile.open(gzip(TABLE.getBytes(StandardCharsets.UTF_16))), ','))
        .isEqualTo(Map.of("", plain));
    assertThat(
            rows(
                TableFile.open(
                    zip(
                        "a.csv",
                        TABLE,
                        "__MACOSX/._a.csv",
                        "x",
                        "notes.pdf",
                        "x",
                        "b/c.csv",
                        TABLE)),
                ','))
        .isEqualTo(Map.of("a.csv", plain, "b/c.csv", plain));
  }

  @Test
  void aWorkbookKeepsItsRowsColumnsAndResultsOfFormulas() throws IOException {
    Path file =
        workbook(
            "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='D3'><f>1/4</f><v>0.25</v></c><c"
                + " t='inlineStr'><is><t>1-4</t></is></c></row>");
    assertThat(rows(TableFile.open(file), '\t'))
        .isEqualTo(
            Map.of("Rates", List.of(new Row(3, List.of("", "a \"b\" c", "", "0.25", "1-4")))));
  }

  @Test
  void aNameInWindows1252FarDownALongTextIsRead() throws IOException {
    byte[] text = ("a,1\n".repeat(30_000) + "Côte,2\n").getBytes(StandardCharsets.ISO_8859_1);
    assertThat(rows(TableFile.open(gzip(text)), ',').get(""))
        .last()
        .isEqualTo(new Row(30_001, List.of("Côte", "2")));
  }

  @Test
  void theLimitIsOnTheUnpackedSize() throws IOException {
    String large = "0".repeat(3 << 19);
    byte[] half = Files.readAllBytes(gzip(large.substring(3 << 18).getBytes(UTF_8)));
    // Two members in a row declare only the size of the last.
    Path understated =
        Files.write(Files.write(folder.resolve("two.gz"), half), half, StandardOpenOption.APPEND);
    for (Path file : List.of(understated, gzip(large.getBytes(UTF_8)), zip("a.csv", large))) {
      assertThatThrownBy(() -> rows(TableFile.open(file, 1), ','))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("unpacked, it is larger than the limit of 1 MB");
    }
  }

  @Test
  void aDamagedFileIsRefusedAsThat() throws IOException {
    for (Path whole : List.of(gzip(TABLE.repeat(50).getBytes(UTF_8)), zip("a.csv", TABLE))) {
      byte[] bytes = Files.readAllBytes(whole);
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 12));
      assertThatThrownBy(() -> rows(TableFile.open(cut), ','))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("cut short");
    }
    Path broken = workbook("<row><c t='s'><v>7</v></c></row>");
    assertThatThrownBy(() -> rows(TableFile.open(broken), '\t'))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aStrayQuoteCannotSwallowALargeFile() {
    assertThatThrownBy(
            () -> rows(TableSource.of("file", "a\n\"b\n" + "1,2\n".repeat(300_000)), ','))
        .hasMessage("file, line 2: a quotation mark opens here and is never closed.");
  }

  @Test
  void readingReportsItsProgressAndCanBeStopped() throws IOException {
    TableSource source = TableFile.open(gzip("1,2\n".repeat(250_000).getBytes(UTF_8)));
    List<Long> seen = new ArrayList<>();
    assertThatThrownBy(
            () ->
                source.read(
                    (name, text) -> text.skip(Long.MAX_VALUE),
                    (bytes, total) -> {
                      assertThat(total).isEqualTo(1_000_000);
                      seen.add(bytes);
                      if (bytes > 200_000) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(seen).isSorted().allMatch(bytes -> bytes < 400_000);
  }
}
