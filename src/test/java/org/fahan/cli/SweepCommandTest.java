package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String HERDS = "herds --set runs=6 years=60 ";

  private static List<String> column(Shell shell, int index) {
    return shell.out().lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pX=0.015,0.025,0.05|0.015 0.025 0.05|false",
        "pX=0.5|0.5|false",
        "pX=0,1:0,3:3|0.1 0.2 0.3|false",
        "fahans=1:3:7|1 2 3|true",
        "fahans=9:1:3|9 5 1|false",
        "pX=0.2:0.2:4|0.2|true",
        "pX=0.3,0.1,0.30|0.3 0.1|true"
      })
  void eachValueComesOnce(String vary, String values, boolean repeated) {
    Shell shell = Shell.ok("sweep lineage --vary " + vary);
    assertThat(column(shell, 0)).containsExactly(values.split(" "));
    assertThat(shell.err().contains("each is used once")).isEqualTo(repeated);
  }

  @Test
  void aSeedOnTheAxisGivesTheRunOfThatSeed() throws IOException {
    Shell sweep = Shell.ok("sweep " + HERDS + "--vary calving=0.6,0.7 seed=1:5:3");
    assertThat(sweep.err()).isEmpty();
    assertThat(column(sweep, 1)).containsExactly("1", "3", "5", "1", "3", "5");
    int cattle =
        List.of(sweep.out().lines().findFirst().orElseThrow().split(",")).indexOf("meanCattle");
    assertThat(Double.parseDouble(column(sweep, cattle).get(4)))
        .isEqualTo(
            Shell.ok("run " + HERDS + "calving=0.7 --seed 3 --format json")
                .json()
                .at("/measures/meanCattle")
                .asDouble());
    assertThat(column(Shell.ok("sweep " + HERDS + "--vary seed=123456789012345678,7"), 0))
        .containsExactly("123456789012345678", "7");
  }

  @Test
  void aParameterWithoutEffectIsNamed() {
    String table = "lifeTable=src/test/resources/seeded-1.0.0/life-table.csv";
    assertThat(
            Shell.ok(
                    "sweep kinship --set runs=1 founders=100 years=50 "
                        + table
                        + " --vary e0=30:60:2 ageGap=0,8")
                .err())
        .contains("e0 has no effect")
        .hasLineCount(1);
    assertThat(Shell.ok("run kinship --set runs=1 founders=100 years=50 e0=30 " + table).err())
        .contains("e0 has no effect");
    assertThat(Shell.ok("sweep lineage --vary pX=0:1:2 seed=1,2").err())
        .contains("seed has no effect")
        .hasLineCount(1);
  }
}
