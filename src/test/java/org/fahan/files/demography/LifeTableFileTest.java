package org.fahan.files.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Societies;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LifeTableFileTest {
  private static final int[] AGES = Societies.pattern(Sex.MALE, 45).shifted(0).ages();
  private static final BySex<double[]> QX =
      new BySex<>(Societies.published(Sex.MALE, 45, 4), Societies.published(Sex.FEMALE, 50, 4));
  private static final String LONG =
      "sex,age,qx\n"
          + rows(i -> "male," + AGES[i] + "," + q(Sex.MALE, i))
          + rows(i -> "female," + AGES[i] + "," + q(Sex.FEMALE, i));
  private static final String WIDE =
      rows(i -> AGES[i] + "," + q(Sex.MALE, i) + "," + q(Sex.FEMALE, i));

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, AGES.length)
        .mapToObj(i -> row.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  private static double q(Sex sex, int i) {
    return i < 18 ? QX.of(sex)[i] : 1;
  }

  private static double l(Sex sex, int i) {
    return i == 0 ? 100_000 : l(sex, i - 1) * (1 - q(sex, i - 1));
  }

  private static double m(Sex sex, int i) {
    if (i == 18) {
      return 1 / 3.0;
    }
    int n = AGES[i + 1] - AGES[i];
    double a = i == 0 ? (sex == Sex.MALE ? 0.33 : 0.35) : i == 1 ? 1 : 2.5;
    return q(sex, i) / (n - (n - a) * q(sex, i));
  }

  private static String wide(String header, String format, ToDoubleBiFunction<Sex, Integer> value) {
    return header
        + "\n"
        + rows(
            i ->
                String.format(
                    Locale.ROOT,
                    format,
                    AGES[i],
                    value.applyAsDouble(Sex.MALE, i),
                    value.applyAsDouble(Sex.FEMALE, i)));
  }

  private static String labelled(IntFunction<String> label) {
    return "Age group,qx_male,qx_female\n"
        + rows(i -> label.apply(i) + "," + q(Sex.MALE, i) + "," + q(Sex.FEMALE, i));
  }

  private static String range(int i) {
    return i == 0 ? "<1" : i == 18 ? "85+" : AGES[i] + "-" + (AGES[i + 1] - 1);
  }

  static Stream<String> sameTable() {
    return Stream.of(
        LONG,
        LONG.replace(',', ';').replace('.', ','),
        LONG.replace(',', '\t').toUpperCase(Locale.ROOT),
        LONG.replace(",", "   "),
        LONG + "Total,1532,4.6\n",
        LONG.replace(",", " , ").replace("\n", ",,\n\n"),
        LONG.replace("female", "F").replace("male", "M").replaceAll("[^,\n]+", "\"$0\""),
        LONG.replaceAll("\n(fe)?male,(?!0,)", "\n,"),
        "Life table by age, and sex\n\n" + LONG + "\nSource: Clark, 2001\n",
        "sep=;\n" + LONG.replace(',', ';'),
        LONG.replace("\n", ",\"a note,\non two lines\"\n"),
        LONG + rows(i -> "Both sexes," + AGES[i] + ",0.5"),
        "sex,age,qx\n"
            + rows(
                i ->
                    "male,"
                        + AGES[18 - i]
                        + ","
                        + q(Sex.MALE, 18 - i)
                        + "\nfemale,"
                        + AGES[18 - i]
                        + ","
                        + q(Sex.FEMALE, 18 - i)),
        "Males\nage,qx\n"
            + rows(i -> AGES[i] + "," + q(Sex.MALE, i))
            + "\nFemales\nage,qx\n"
            + rows(i -> AGES[i] + "," + q(Sex.FEMALE, i)),
        "age,qx_male,qx_female\n" + WIDE,
        "x,Men nqx,Women nqx\n" + WIDE,
        "# age qx_m qx_f\n"
            + rows(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%e %e %e",
                        (double) AGES[i],
                        q(Sex.MALE, i),
                        q(Sex.FEMALE, i))),
        LONG.replace("0.130408", "０．１３０４０８"),
        "Âge,qxM,qxF\n" + WIDE,
        "Table of qx\nage,male,female\n" + WIDE,
        ",Males,Females\nAge (x),\"q(x,n)\",\"q(x,n)\"\n" + WIDE,
        "Age,qx,\n,Males,Females\n" + WIDE,
        labelled(LifeTableFileTest::range),
        labelled(
            i -> range(i).replace("-", " – ").replace("+", " and over").replace("<", "Under ")),
        labelled(i -> i == 18 ? "85+" : AGES[i] + " to " + AGES[i + 1] + " years"),
        labelled(i -> i < 1 || i > 3 ? range(i) : List.of("04-Jan", "09-May", "Oct-14").get(i - 1)),
        wide(
            "age,male qx per 1000,female qx per 1000",
            "%d,%.3f,%.3f",
            (sex, i) -> 1000 * q(sex, i)),
        wide("age,male qx,female qx", "%d,%.4f%%,%.4f%%", (sex, i) -> 100 * q(sex, i)),
        wide("age,mx_m,mx_f", "%d,%.8e,%.8e", LifeTableFileTest::m),
        wide("age,lx_m,lx_f", "%d,%.0f,%.0f", LifeTableFileTest::l),
        wide("age,lx_m,lx_f", "%d,%.6f,%.6f", (sex, i) -> l(sex, i) / 100_000),
        wide("age;lx_m;lx_f", "%d;%,.0f;%,.0f", LifeTableFileTest::l),
        wide("age;lx_m;lx_f", "%d;%,.0f;%,.0f", LifeTableFileTest::l).replace(',', ' '),
        wide("age;lx_m;lx_f", "%d;%,.2f;%,.2f", (sex, i) -> l(sex, i) / 100),
        wide("age;lx_m;lx_f", "%d;%,.0f;%,.0f", LifeTableFileTest::l).replace(',', '.'),
        wide("age,Lx male,lx male,lx female", "%d,7,%.0f,%.0f", LifeTableFileTest::l));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("sameTable")
  void everyWayOfSavingATableKeepsItsLifeExpectancy(String text) {
    LifeTableFile file = LifeTableFile.read("file", text);
    assertThat(file.bothSexes()).isTrue();
    assertThat(file.tables().male().lifeExpectancy())
        .isCloseTo(Societies.pattern(Sex.MALE, 45).shifted(0).lifeExpectancy(), within(0.001));
    assertThat(file.tables().female().lifeExpectancy())
        .isCloseTo(Societies.pattern(Sex.FEMALE, 50).shifted(0).lifeExpectancy(), within(0.001));
  }

  @Test
  void oneScheduleServesBothSexesAndIsClosedWithItsOwnEx() {
    String text =
        "age,qx,ex\n"
            + IntStream.range(0, 60).mapToObj(age -> age + ",0,\n").collect(Collectors.joining())
            + "60,1,17.5\n";
    LifeTableFile file = LifeTableFile.read("file", text);
    assertThat(file.bothSexes()).isFalse();
    assertThat(file.tables().male().lifeExpectancy()).isEqualTo(77.5);
  }

  static Stream<Arguments> refused() {
    String q20 = "," + q(Sex.MALE, 5) + "\n";
    return Stream.of(
        Arguments.of("", "empty"),
        Arguments.of("age qx ex\n0 0.1 40\n1 45\n", "line 3: there are 2 cells under 3"),
        Arguments.of("age,qx\n0,0.1\n#REF!,0.1\n", "line 3: '#REF!' is not an age"),
        Arguments.of("qx\n0.1\n0.2\n", "line 1: no row names a column of ages"),
        Arguments.of(WIDE, "Column: column 2; column 3"),
        Arguments.of("age,male,female\n" + WIDE, "line 1: no column says whether"),
        Arguments.of("age,qx 1990,qx 2000\n" + WIDE, "On offer: 1990; 2000"),
        Arguments.of("age,qx,qx\n" + WIDE, "line 1: the columns 'qx' and 'column 3'"),
        Arguments.of("age,qx\n", "line 1: there are no figures"),
        Arguments.of(LONG.replace(q20, ",1.2\n"), "line 7: '1.2' under 'qx' is a chance above 1"),
        Arguments.of(LONG.replace(q20, ",-0.2\n"), "line 7: '-0.2' under 'qx' is negative"),
        Arguments.of(LONG.replace(q20, ",lots\n"), "line 7: 'lots' under 'qx' is not a number"),
        Arguments.of(LONG.replace(q20, ",\n"), "line 7: the figure under 'qx' is missing"),
        Arguments.of(LONG.replace(q20, ",1\n"), "line 7: '1' under 'qx' leaves nobody alive"),
        Arguments.of(LONG.replace("male,20" + q20, ""), "line 7: age 25 does not follow on"),
        Arguments.of(LONG.replace("male,20,", "male,twenty,"), "line 7: 'twenty' is not an age"),
        Arguments.of(LONG.replace("male,20,", "male,15,"), "is on line"),
        Arguments.of(
            LONG.replace("\nmale,20,", "\n1,20,"), "line 7: it is not clear which sex '1' is"),
        Arguments.of(LONG.replace('.', ','), "line 2: there are 4 cells under 3 column names"),
        Arguments.of(LONG.replaceFirst("male,0,.*\n", ""), "line 2: the table starts at age 1"),
        Arguments.of(
            LONG.substring(0, LONG.indexOf("male,30")), "line 8: the table ends at age 30"),
        Arguments.of("age,lx\n0,100\n5,80\n10,90\n", "line 4: '90' under 'lx' is more survivors"),
        Arguments.of(
            wide("age,mx_m,mx_f", "%d,%.3f,%.3f", (sex, i) -> 1000 * m(sex, i)), "line 2: '142.8"),
        Arguments.of("age,qx\n" + "0,0\n".repeat(30_000), "line 3: age 0 is on line 2 too"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refused")
  void whatIsAmbiguousOrImpossibleIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> LifeTableFile.read("file", text))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void damagedTablesAreReadSoundlyOrRefused() {
    Mangler.fuzz(
        sameTable().toList(),
        damaged -> {
          LifeTable table = LifeTableFile.read("file", damaged).tables().male();
          assertThat(table.lifeExpectancy()).isBetween(0.0, 200.0);
          assertThat(table.survival(Ages.MOST_YEARS)).isBetween(0.0, 1.0);
        });
  }
}
