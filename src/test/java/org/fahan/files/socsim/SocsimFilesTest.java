package org.fahan.files.socsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.files.demography.Mangler;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;
import org.fahan.model.kinship.BirthRules;
import org.fahan.model.kinship.MarriageRules;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Societies;
import org.fahan.model.kinship.Society;
import org.fahan.model.kinship.census.Census;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.census.Timeline;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SocsimFilesTest {
  private static final String OPOP =
      """
      1 0 1 3 100 0 0 0 0 3 1 4 900 0
      2 1 1 65 110 0 0 0 0 3 1 3 0 1.25
      3 1 1 65 400 2 1 0 0 4 2 4 0 0.5
      4 0 1 65 700 3 5 0 0 0 0 1 0 0
      5 0 1 65 390 0 0 0 0 4 2 4 0 0
      """;
  private static final String OMAR = "1 2 1 350 900 3 0 0\n2 3 5 650 0 16 0 0\n";

  private static Population read(String opop, String omar) {
    return OpopFile.read("file", opop).population(Optional.of(OmarFile.read("file", omar)));
  }

  private static String written(Population population) throws IOException {
    StringBuilder text = new StringBuilder();
    SocsimOutput.opop(population, text);
    text.append('|');
    SocsimOutput.omar(population, text);
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aRunReadsBackAsItWasWritten(long seed) throws IOException {
    String[] files =
        written(Societies.run(Societies.random(seed), 200, 100, seed)).split("\\|", -1);
    assertThat(files[0].lines()).allMatch(line -> line.length() == 127);
    assertThat(files[1].lines()).allMatch(line -> line.length() == 70);
    String[] again = written(read(files[0], files[1])).split("\\|", -1);
    // Multipliers are not read, and a month's unions may be renumbered.
    assertThat(without(again[0], 10, 13)).isEqualTo(without(files[0], 10, 13));
    assertThat(without(again[1], 0, 6, 7))
        .containsExactlyInAnyOrderElementsOf(without(files[1], 0, 6, 7));
  }

  private static List<List<String>> without(String text, Integer... columns) {
    return text.lines()
        .map(line -> line.strip().split(" +", -1))
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .filter(i -> !List.of(columns).contains(i))
                    .mapToObj(i -> cells[i])
                    .toList())
        .toList();
  }

  @Test
  void aManWithALivingWifeIsNoWidower() throws IOException {
    Population population =
        read(
            "1 0 1 0 100 0 0 0 0 0 2 3 0\n"
                + "2 1 1 0 100 0 0 0 0 0 1 4 0\n"
                + "3 1 1 3 100 0 0 0 0 0 2 4 500\n",
            "1 2 1 350 0 16 0 0\n2 3 1 400 500 3 0 1\n");
    assertThat(written(population).lines().findFirst().orElseThrow().strip().split(" +", -1)[11])
        .isEqualTo("4");
  }

  static Stream<String> samePopulation() {
    return Stream.of(
        OPOP.replace(' ', '\t'),
        OPOP.replace(' ', ';').replace('.', ','),
        OPOP.replace('.', ','),
        OPOP.replace(" ", ", "),
        "\"pid\",\"fem\",\"group\"\n" + OPOP.replace(' ', ','),
        "Run of 3 May\n\n" + OPOP.replace("\n", " \n\n# checked\n"),
        OPOP.replaceAll(" [\\d.]+\n", "\n"),
        OPOP.replace(" 100 ", " 1e+02 "));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("samePopulation")
  void everyWayOfSavingAPopulationGivesTheSamePeople(String text) throws IOException {
    assertThat(written(read(text, OMAR))).isEqualTo(written(read(OPOP, OMAR)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "700 3 5|700 9 5|line 4: the mother of person 4, 9, is missing",
        "110 0 0|110 3 0|line 3: person 3 is their own ancestor: the pedigree has a cycle",
        "390 0 0|390 0 5|line 5: person 5 is their own ancestor",
        "5 0 1 65|2 0 1 65|line 5: duplicate id 2, which is on line 2 too",
        "700 3 5|700 5 3|line 4: person 4 has a father of the other sex",
        "700 3 5|300 3 5|line 4: person 4 is born before their father",
        "3 0 1.25|3 300 1.25|line 3: person 3 is born after the death of their mother",
        "4 900|4 90|line 1: person 1 dies before being born",
        "4 0 1 65|4 2 1 65|line 4: the sex is 2",
        "700 3 5|7oo 3 5|line 4: '7oo' in column 5",
        "1 0 1 3|x 0 1 3|line 1: 'x' in column 1",
        "700 3 5 0 0|700|line 4: there are 10 columns",
        "2 3 5 650|2 2 5 650|line 2: the wife still has the husband of line 1",
        "2 3 5 650|2 5 3 650|line 2: the wife, 5, is of the other sex",
        "2 3 5 650|2 3 8 650|line 2: the husband, 8, is missing",
        "2 3 5 650|2 3 5 65|line 2: the wife, 3, is not alive",
        "350 900|950 900|line 1: the union ends before it begins"
      })
  void aBrokenPedigreeIsRefusedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(OPOP.replace(right, wrong), OMAR.replace(right, wrong)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLineAsDeepAsTheFileIsReadButAHugeFamilyIsRefused() {
    IntFunction<String> deep =
        id -> id + " 0 1 0 5 0 " + (id < 50_000 ? id + 1 : 0) + " 0 0 0 0 1 0\n";
    assertThat(
            read(IntStream.rangeClosed(1, 50_000).mapToObj(deep).collect(Collectors.joining()), "")
                .people()
                .size())
        .isEqualTo(50_000);
    IntFunction<String> wide = id -> id + " 0 1 0 5 0 " + (id > 1 ? 1 : 0) + " 0 0 0 0 1 0\n";
    assertThatThrownBy(
            () ->
                read(
                    IntStream.rangeClosed(1, 6000).mapToObj(wide).collect(Collectors.joining()),
                    ""))
        .hasMessageContaining("line 1: person 1 has more than the limit of 5,000");
  }

  @Test
  void damagedFilesAreCountedSoundlyOrRefused() {
    Consumer<Population> count =
        population ->
            assertThat(
                    Census.of(
                            population,
                            new Timeline(population.end() - population.start()),
                            new Sampling(Sampling.ALL, CousinRule.SIDE, Counted.BORN),
                            RandomStreams.forRun(1, 0),
                            Cancellation.NEVER)
                        .demography()
                        .everLived()
                        .value())
                .isBetween(1.0, 9.0);

    Mangler.fuzz(samePopulation().toList(), damaged -> count.accept(read(damaged, "")));
    Mangler.fuzz(List.of(OMAR), damaged -> count.accept(read(OPOP, damaged)));
  }

  @Test
  void theRateFileDescribesTheSameSociety() {
    Society society =
        Societies.of(new BirthRules(0.5, 9, false), MarriageRules.of(0.04, 0.02, 0.03, 5, 0.1));
    Map<String, NavigableMap<Integer, Double>> blocks = new HashMap<>();
    NavigableMap<Integer, Double> block = new TreeMap<>();
    for (String line : SocsimInput.rates(society).lines().skip(1).toList()) {
      String[] cells = line.split(" ", -1);
      if (Character.isDigit(line.charAt(0))) {
        block.put(Integer.parseInt(cells[0]), Double.parseDouble(cells[2]));
      } else {
        block = blocks.computeIfAbsent(line, header -> new TreeMap<>());
      }
    }
    assertThat(blocks.values()).hasSize(8).allMatch(rows -> rows.lastKey() == 200);
    assertThat(blocks.get("marriage 1 M married")).isEqualTo(Map.of(25, 0.0, 70, 0.03, 200, 0.0));
    assertThat(blocks.get("birth 1 F single 0")).isEqualTo(Map.of(200, 0.0));
    assertThat(blocks.get("birth 1 F married 0").get(35))
        .isCloseTo(0.43 * 0.318 / 12, within(1e-9));
    assertThat(Math.pow(1 - blocks.get("divorce 1 F married").get(200), 12))
        .isCloseTo(0.9, within(1e-8));
    assertThat(1 - Math.pow(1 - blocks.get("death 1 F single").get(5), 48))
        .isCloseTo(Societies.published(Sex.FEMALE, 45, 4)[1], within(1e-7));
    assertThat(SocsimInput.supervisor(society, 2400))
        .startsWith("* ")
        .contains("\nmarriage_peak_age 60\n", "\nhetfert 0\n", "\nduration 2400\n");
  }
}
