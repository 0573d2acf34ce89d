package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahan.Logistic;
import org.fahan.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fifth model gets the whole command line from its declaration. */
class NewModelTest {
  private final Studies studies = new Logistic().studies();
  @TempDir Path folder;

  @Test
  void itRunsSweepsExportsAndReopens() throws IOException {
    assertThat(Shell.run(studies, "list logistic").succeeded().out())
        .contains("rate = 0.3", "curve", "sweep");
    assertThat(Shell.run(studies, "sweep logistic --vary rate=0:1:2").succeeded().out().lines())
        .containsExactly("rate,last", "0,1", "1," + Logistic.size(1, 100, Logistic.YEARS));
    Path figure = folder.resolve("curve.pdf");
    Shell.run(studies, "chart logistic curve --set rate=0.1 -o", figure).succeeded();
    assertThat(
            Shell.run(studies, "run logistic --format json --scenario", figure)
                .json()
                .at("/measures/last")
                .asDouble())
        .isEqualTo(Logistic.size(0.1, 100, Logistic.YEARS));
  }

  @Test
  void aFileNameStaysTextInItsData() throws IOException {
    Path notes = Files.writeString(folder.resolve("=1+1"), "notes");
    Path data = folder.resolve("curve.csv");
    Shell.run(studies, "chart logistic curve -o", data, "--set", "notes=" + notes).succeeded();
    assertThat(Files.readAllLines(data)).startsWith("series,Year,People", "'=1+1,0,1");
  }

  @Test
  void itsBugGivesOneLineAndCodeOne() {
    Shell shell = Shell.run(studies, "run logistic --set faulty=on");
    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.err()).contains("a bug in the model").hasLineCount(1);
  }
}
