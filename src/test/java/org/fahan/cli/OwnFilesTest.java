package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces what its user made. */
class OwnFilesTest {
  private static final String SOCSIM = "run kinship --set runs=1 founders=100 years=50 --socsim";
  private static final String TABLE =
      "age,qx\n0,0.1\n1,0.05\n5,0.02\n20,0.2\n50,0.5\n70,0.9\n90,1\n";

  @TempDir Path folder;

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void aResearchersSocsimFilesAreKeptAndOursAreReplaced() throws IOException {
    Files.writeString(folder.resolve("rates"), "my rates");
    assertThat(Shell.ok(SOCSIM, folder).err()).contains("rates.old").hasLineCount(1);
    assertThat(folder.resolve("rates.old")).hasContent("my rates");
    String first = Files.readString(folder.resolve("result.opop"));

    assertThat(Shell.ok(SOCSIM, folder, "--seed", 2).err()).isEmpty();
    assertThat(Files.readString(folder.resolve("result.opop"))).isNotEqualTo(first);

    Files.writeString(folder.resolve("rates"), "* edited\n", StandardOpenOption.APPEND);
    assertThat(Shell.ok(SOCSIM, folder).err()).contains("rates.old2");
    assertThat(folder.resolve("rates.old")).hasContent("my rates");
    assertThat(Files.readString(folder.resolve("rates.old2"))).endsWith("* edited\n");
    assertThat(names()).hasSize(6 + 2 + 1);
  }

  @Test
  void aFolderThatCannotTakeEveryFileGetsNone() throws IOException {
    Files.createDirectory(folder.resolve("run.sup"));
    assertThat(Shell.run(Shell.STUDIES, SOCSIM, folder).err()).contains("run.sup: it is a folder");
    assertThat(names()).containsExactly("run.sup");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chart kinship cousins --set lifeTable=@/mine.csv -o @/mine.csv",
        "chart kinship cousins --set lifetable=@/./mine.csv -o @/link.csv",
        "run kinship --set lifeTable=@/mine.csv --save @/mine.csv",
        "sweep kinship --vary ageGap=1,2 --set lifeTable=@/link.csv --save @/mine.csv",
        "chart lineage roots --scenario @/mine.csv -o @/mine.csv",
        "chart lineage roots --pin @/old.png -o @/old.png",
        "run lineage --scenario @/old.png --save @/old.png",
        "chart lineage roots -o @/new.png --save @/new.png"
      })
  void anOutputNeverReplacesAnInput(String line) throws IOException {
    Files.writeString(folder.resolve("mine.csv"), TABLE);
    Files.createLink(folder.resolve("link.csv"), folder.resolve("mine.csv"));
    Shell.ok("chart lineage roots --size 200x200 -o", folder.resolve("old.png"));
    byte[] figure = Files.readAllBytes(folder.resolve("old.png"));
    Shell shell = Shell.run(Shell.STUDIES, line.replace("@", folder.toString()));
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).contains("Choose another name");
    assertThat(folder.resolve("mine.csv")).hasContent(TABLE);
    assertThat(folder.resolve("old.png")).hasBinaryContent(figure);
    assertThat(names()).hasSize(3);
  }

  @Test
  void aFileThatIsRenewedFromItselfKeepsWhatItHeld() throws IOException {
    Path figure = folder.resolve("figure.svg");
    Shell.ok("chart lineage roots --set no=1 -o", figure);
    Shell.ok("chart lineage roots --set p=0.5 -o", figure, "--scenario", figure);
    assertThat(
            Shell.ok("run lineage --format json --scenario", figure)
                .json()
                .at("/parameters/no")
                .asDouble())
        .isEqualTo(1);

    Path both =
        Files.writeString(
            folder.resolve("both.json"),
            "{model: 'lineage', others: [{model: 'age-sets', parameters: {pX: 0.1}}]}"
                .replaceAll("(\\w+):", "'$1':"));
    Shell.ok("run lineage --set p=0.5 --scenario", both, "--save", both);
    assertThat(
            Shell.ok("run age-sets --format json --scenario", both)
                .json()
                .at("/parameters/pX")
                .asDouble())
        .isEqualTo(0.1);
  }
}
