package org.fahan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahan.text.BadInput;
import org.fahan.text.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("été 1.json"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("été 1.json", "No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aRefusedPlaceIsExplained() {
    assertThatThrownBy(() -> AtomicFile.writeText(folder, out -> out.write("x")))
        .hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("no/file"), out -> out.write("x")))
        .hasMessageContaining("its folder does not exist");
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    StringBuilder csv = new StringBuilder();
    Csv.write(
        Table.withColumns("=name", "n")
            .row("=1+1", -2.5)
            .row("a,\"b\"", Double.NaN)
            .row("@x", 1e-9)
            .build(),
        csv);
    assertThat(csv).hasToString("'=name,n\n'=1+1,-2.5\n\"a,\"\"b\"\"\",\n'@x,1.0E-9\n");
  }
}
