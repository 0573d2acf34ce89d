package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.vital.VitalTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing among the schedules of a file, on the command line. */
class TableChoiceTest {
  private static final String TABLES = "src/test/resources/tables/";
  private static final String RUN = "run kinship --format json --set runs=1 founders=100 years=30";

  @TempDir Path folder;

  private static double e0(Shell run, String sex) throws IOException {
    return run.json().get("measures").get("e0" + sex).asDouble();
  }

  /** Two countries: the HMD's layout for Exland, and its two years swapped for Wyland. */
  private Path countries() throws IOException {
    List<String> lines = Files.readAllLines(Path.of(TABLES, "hmd-two-years.txt"));
    StringBuilder text = new StringBuilder("Country " + lines.get(2) + "\n");
    for (String line : lines.subList(3, lines.size())) {
      text.append("Exland").append(line).append("\nWyland");
      text.append(line.startsWith("  2000") ? "  2001" : "  2000")
          .append(line.substring(6))
          .append('\n');
    }
    return Files.writeString(folder.resolve("both.txt"), text);
  }

  @Test
  void theOrderOfAssignmentsAndOfTermsDoesNotMatter() throws IOException {
    String file = "lifeTable=" + countries();
    Shell first = Shell.ok(RUN, file, "lifeTableChoice=Wyland;2000");
    assertThat(e0(first, "Female")).isCloseTo(67.38, within(0.01));
    assertThat(e0(Shell.ok(RUN, "lifeTableChoice= 2000; WYLAND", file), "Female"))
        .isEqualTo(e0(first, "Female"));
  }

  @Test
  void severalSchedulesAreListedInOneLine() throws IOException {
    Shell refused = Shell.run(Shell.STUDIES, RUN, "lifeTable=" + countries());
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err())
        .hasLineCount(1)
        .contains(
            "Country: Exland; Wyland",
            "Year: 2000; 2001",
            "lifeTableChoice, as in \"Exland;2001\"");
  }

  @Test
  void aScenarioHoldsTheChosenPlaceWithAllItsYears() throws IOException {
    Path saved = folder.resolve("saved.fahan");
    Path file = countries();
    Shell first =
        Shell.ok(RUN, "lifeTable=" + file, "lifeTableChoice=Exland;2000", "--save", saved);
    Files.delete(file);
    assertThat(Files.readString(saved)).doesNotContain("Wyland");
    assertThat(Shell.ok(RUN, "--scenario", saved).out()).isEqualTo(first.out());
    assertThat(e0(Shell.ok(RUN, "lifeTableChoice=2001", "--scenario", saved), "Female"))
        .isCloseTo(67.38, within(0.01));
    assertThat(
            Shell.run(Shell.STUDIES, RUN, "lifeTableChoice=Wyland;2001", "--scenario", saved).err())
        .contains("It holds only Exland");
    assertThat(e0(Shell.ok(RUN, "lifeTable=" + TABLES + "life.csv", "--scenario", saved), "Male"))
        .isEqualTo(e0(Shell.ok(RUN, "lifeTable=" + TABLES + "life.csv"), "Male"));
  }

  @Test
  void menComeFromASecondFileInTheSameYear() throws IOException {
    String women = "lifeTable=" + TABLES + "hmd-two-years.txt";
    Shell run =
        Shell.ok(
            RUN,
            "lifeTableMen=" + countries(),
            "lifeTableMenChoice=Wyland",
            women,
            "lifeTableChoice=2001");
    assertThat(e0(run, "Female")).isCloseTo(67.38, within(0.01));
    assertThat(e0(run, "Male")).isCloseTo(64.08, within(0.01));
    assertThat(run.json().get("warnings").toString()).doesNotContain("one schedule");
    assertThat(
            Shell.run(
                    Shell.STUDIES,
                    RUN,
                    women,
                    "lifeTableMen=" + TABLES + "hmd-two-years.txt",
                    "lifeTableChoice=2001")
                .err())
        .contains("this table is for women");
  }

  @Test
  void aDisagreementReachesTheWarnings() throws IOException {
    assertThat(
            Shell.ok(RUN, "lifeTable=" + TABLES + "silent-qx-rounded-to-2-decimals.csv")
                .json()
                .get("warnings")
                .toString())
        .contains("qx disagrees with lx");
  }

  @Test
  void aYearSliderRunsThroughTheYearsOfBothTables() throws IOException {
    Settings settings =
        TableAssignments.apply(
            Shell.STUDIES.find("kinship"),
            Settings.DEFAULTS,
            List.of(
                "lifeTable=" + countries(),
                "lifeTableChoice=Exland;2000",
                "fertilityTable=" + TABLES + "hfd-two-years.txt",
                "fertilityTableChoice=2000"),
            Work.unattended(1));
    assertThat(VitalTables.years(settings)).containsExactly(2000, 2001);
    Settings later = VitalTables.inYear(settings, 2030);
    assertThat(VitalTables.fertility(later).total()).isCloseTo(1.6561, within(0.00005));
    assertThat(VitalTables.lifeTables(later).female().lifeExpectancy())
        .isCloseTo(67.38, within(0.01));
  }
}
