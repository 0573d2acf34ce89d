package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.fahan.study.FileParameter;
import org.fahan.study.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that release 1.1.0 misread, with values from R and NumPy. */
class MisreadFilesTest {
  private static final String MATRICES = "src/test/resources/matrices/faults/";
  private static final String TABLES = "src/test/resources/tables/";

  @TempDir Path folder;

  private static JsonNode run(String model, String assignments) throws IOException {
    return Shell.ok("run " + model + " --format json --set " + assignments).json();
  }

  private static void check(JsonNode run, String expected, String warning) {
    for (String each : expected.split(" ")) {
      String[] sides = each.split("=");
      assertThat(run.at("/measures/" + sides[0]).asDouble())
          .as(each)
          .isCloseTo(
              Double.parseDouble(sides[1]),
              within(3 * Math.pow(10, -sides[1].replaceFirst(".*\\.", "").length())));
    }
    assertThat(run.get("warnings").toString()).contains(Objects.requireNonNullElse(warning, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "U-and-F.R, lambda=1.123176 netReproduction=1.650000,",
    "projection-interval-5.csv, growthPerYear=0.03714, Not used: the column 'Observation'",
    "five-year-ages.csv, growthPerYear=0.01264,",
    "life-table-that-is-square.csv, lambda=1.130662 netReproduction=1.200000,",
    "x-lx-mx.csv census=after, lambda=1.180189 netReproduction=1.300000 intrinsicRate=0.165675,",
    "x-lx-mx-long-lived.csv, lambda=1.0262 netReproduction=1.9811,",
    "later-assignment.R, lambda=1.345824,",
    "from-to-value.csv, lambda=1.200000 netReproduction=2.000000,",
    "weight-column.csv, stochasticLogGrowth=-0.0347,",
    "fertility-not-measured.csv, lambda=0.700000, no growth rate",
    "two-species.csv matrixChoice=Beta, lambda=0.789898, not chosen",
    "line-break-in-a-note.csv, lambda=1.200000,",
    "matrix-and-start-vector.R steps=1, finalTotal=15.000000, '10, 5'",
    "fractions.txt, lambda=1.921914,"
  })
  void matrices(String file, String expected, String warning) throws IOException {
    check(run("matrix", "matrix=" + MATRICES + file), expected, warning);
  }

  @ParameterizedTest
  @CsvSource({
    "qx-qy.csv, e0Female=77.10 e0Male=70.60,",
    "ages-with-words-german.csv, e0Female=77.10,",
    "years-down-ages-across.csv, e0Female=77.10, taken as survivors",
    "S-Q-E.csv, e0Female=77.10,",
    "ou-mais.csv, e0Female=77.10,",
    "portuguese-sexes.csv, e0Female=77.10 e0Male=70.60,",
    "margin-of-error.csv, e0Female=77.10, Not used: 'Its margin of error",
    "yearly-q-in-five-year-groups.csv, e0Female=89.80, If each is for one year",
    "workbooks/percent.xlsx, e0Female=66.76,",
    "workbooks/dates.xlsx, e0Female=66.76,",
    "workbooks/dot-target.xlsx, e0Female=66.76,",
    "workbooks/hidden-old.xlsx lifeTableChoice=Old, e0Female=52.78, is hidden"
  })
  void lifeTables(String file, String expected, String warning) throws IOException {
    check(
        run("kinship", "runs=1 founders=100 years=50 lifeTable=" + TABLES + file),
        expected,
        warning);
  }

  @ParameterizedTest
  @CsvSource({
    "ages-to-under.csv, 1.585,",
    "ages-french.csv, 1.585,",
    "survey-report.csv, 3.965, 'Urban'"
  })
  void fertilityTables(String file, String total, String warning) throws IOException {
    check(
        run("expected-kin", "fertilityTable=" + TABLES + file),
        "totalFertility=" + total + "000",
        warning);
  }

  @ParameterizedTest
  @CsvSource({
    "matrix=" + MATRICES + "two-species.csv, '\"alpha\", \"beta\"'",
    "matrix=" + MATRICES + "stage-and-fate.csv, census of individuals",
    "lifeTable=" + TABLES + "workbooks/formula-no-value.xlsx, never calculated",
    "lifeTable=" + TABLES + "workbooks/hidden-old.xlsx, Data; Old"
  })
  void refusalsNameTheCause(String assignment, String cause) {
    Shell run = Shell.run(Shell.STUDIES, "run matrix --set " + assignment);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "A <- matrix(c(0,1,1,0),2) * 0.9@calculates with a matrix",
        "A <- matrix(c(0,1,1,0),2)~A <- A * 0.9@line 2",
        "A <- matrix(c(0,1,1,0),2)~diag(A) <- 0.5@changes the matrix",
        "A = np.array([[0,1],[1,0]])~A[1,1] = 0.9@changes the matrix",
        "A = 0.9*[0 1; 1 0]@calculated with",
        "burnt~0,1~1,0.1~~control~0,2~1,0.2@not known to be of one population",
        "T <- matrix(c(0,0,1,0),2)~F <- matrix(c(0,2,0,0),2)~A <- T + 0.5*F@calculates with"
            + " matrices",
        "s <- matrix(c(0,1,1,0),2)~w <- matrix(c(1,0,0,1),2)~A <- w %*% s@calculates with matrices",
        "A <- matrix(c(0,1,1,1),2)~A[2,2] <- A[2,2]*0.5@changes the matrix",
        "0,0~0.5,0.5~~0,2~0,0@share no entry",
        "x,lx,mx~0,1,0.105~1,0.9,0.118~2,0.8,0.134~3,0.7,0.2@rate of deaths",
        "x,lx,mx~0,1,0~1,0.9,1~5,0.8,1@equal steps"
      })
  void whatCouldChangeTheResultIsAskedAndAScenarioThatHoldsItOpens(String lines, String cause)
      throws IOException {
    String text = lines.replace('~', '\n');
    assertThat(
            Shell.run(
                    Shell.STUDIES,
                    "run matrix --set matrix=" + Files.writeString(folder.resolve("m.txt"), text))
                .err())
        .contains(cause);
    FileParameter<?> file = (FileParameter<?>) Shell.STUDIES.find("matrix").parameter("matrix");
    assertThat(Settings.DEFAULTS.withFile(file, "m", text).isSet(file)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "A =~~   1.0e+02 *~~         0    1.2700~    0.0001    0.0080@lambda=1.595826@lost digits",
        "Mean~,j,a~j,0,2~a,0.4,0.7~~SE~,j,a~j,0,0.2~a,0.04,0.07@lambda=1.310469@'SE'",
        "year,a11,a12,a21,a22~2001,0,2,0.4,0.7~2002,0,1,0.2,0.5~Mean,0,1.5,0.3,0.6~SD,0,1,1,1@lambda=1.034847@'SD'",
        "> A~     [,1] [,2]~[1,]  0.0  2.0~[2,]  0.4  0.7~> elasticity(A)~     [,1] [,2]~[1,]  0.0 "
            + " 0.3~[2,]  0.3  0.4@lambda=1.310469@elasticity",
        "x,Sx,mx~0,0.8,0~1,0.7,0.5~2,0.6,1~3,0.5,1~4,0,1@lambda=1.198627@next age's mx",
        "x,lx,mx~0,1,0~1,0.6,0~2,0.54,0.5~3+,0.486,0.5@netReproduction=0.513@is open",
        "idade;lx;mx~0;1;0~1;0,5;1~2;0,3;3@lambda=1.231071@",
        "Daphnia (age in days)~x,lx,mx~0,1,0~1,0.5,1~2,0.3,3@generationTime=1.618555@",
        "age,survival,fecundity~0,1,0~1,0.5,0.5~2,0.3,2~3,0.15,3~4,0.05,2@lambda=1.2635@column lx"
      })
  void whatConsolesAndSummariesAddIsToldFromThePopulation(
      String lines, String expected, String warning) throws IOException {
    Path file = Files.writeString(folder.resolve("m.txt"), lines.replace('~', '\n'));
    check(run("matrix", "matrix=" + file), expected, warning);
  }

  @Test
  void ratesOfDaughtersAreHalfOfTheBirths() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("f.csv"), "age,daughters per woman\n15-29,0.04\n30-44,0.02\n");
    check(run("expected-kin", "fertilityTable=" + file), "totalFertility=1.845000", "sons");
  }

  @Test
  void aLongTableIsRefusedUnread() throws IOException {
    Path file = Files.writeString(folder.resolve("long.csv"), "0,1\n".repeat(3_900_000));
    assertThat(Shell.run(Shell.STUDIES, "run matrix --set matrix=" + file).err())
        .contains("too long to be a matrix");
  }

  @ParameterizedTest
  @CsvSource({
    "rage_mpm1_console.txt, lambda=1.121037",
    "nres470_life_table.csv, lambda=2.173322 netReproduction=2.900000",
    "nres470_life_table2.csv, lambda=1.182515 netReproduction=1.288857",
    "nres470_Loggerhead2017.xlsx, lambda=0.951549",
    "esm211_bison_lh.csv, lambda=1.129146 netReproduction=3.457251"
  })
  void ecologistsOwnFiles(String name, String expected) throws IOException {
    Path file = Path.of(System.getProperty("fahan.samples", ""), "ecology", name);
    assumeTrue(Files.exists(file), "other people's files are not in the repository");
    check(run("matrix", "matrix=" + file), expected, "");
  }
}
