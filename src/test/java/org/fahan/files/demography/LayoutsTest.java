package org.fahan.files.demography;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.files.tabular.TableSource;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The same schedules, among others, in every shape that sources give them. */
class LayoutsTest {
  private static final List<String> PLACES = List.of("Aland", "Côte Bleue", "Exland");
  private static final List<Integer> YEARS = List.of(2000, 2001);
  private static final List<String> SEXES = List.of("Male", "Female");
  private static final List<Integer> AGES = IntStream.rangeClosed(0, 100).boxed().toList();
  private static final List<Integer> MOTHERS = List.of(15, 20, 25, 30, 35, 40, 45);
  private static final String CHOICE = "2001;cote bleue";

  private record At(String place, int year, String sex, int age) {
    int code() {
      return 10 + PLACES.indexOf(place);
    }

    /** Gompertz's law, at a level that differs for every place, year and sex. */
    double qx() {
      double level = code() + 3 * (year - 2000) + (sex.equals("Male") ? 7 : 0);
      return age == 100
          ? 1
          : Math.round(1e6 * (0.001 + 3e-6 * level * Math.exp(0.085 * age))) / 1e6;
    }

    double lx() {
      return age == 0 ? 100_000 : to(age - 1).lx() * (1 - to(age - 1).qx());
    }

    int perThousand() {
      return 5 * code() + year - 2000 + 10 * (30 - Math.abs(age - 25));
    }

    At to(int other) {
      return new At(place, year, sex, other);
    }

    At of(String other) {
      return new At(place, year, other, age);
    }

    At in(int other) {
      return new At(place, other, sex, age);
    }
  }

  private static Stream<At> all(
      List<String> places, List<Integer> years, List<String> sexes, List<Integer> ages) {
    return places.stream()
        .flatMap(
            place ->
                years.stream()
                    .flatMap(
                        year ->
                            sexes.stream()
                                .flatMap(
                                    sex ->
                                        ages.stream().map(age -> new At(place, year, sex, age)))));
  }

  private static Stream<At> deaths() {
    return all(PLACES, YEARS, SEXES, AGES);
  }

  private static Stream<At> women() {
    return deaths().filter(at -> at.sex.equals("Female"));
  }

  private static Stream<At> births() {
    return all(PLACES, YEARS, List.of("Female"), MOTHERS);
  }

  private static String table(String header, Stream<At> rows, Function<At, String> row) {
    return header + "\n" + rows.map(row).collect(Collectors.joining("\n")) + "\n";
  }

  private static String row(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  private static String each(List<Integer> ages, Function<Integer, Object> cell) {
    return row(ages.stream().map(cell).toArray());
  }

  private static String plain(Stream<At> rows) {
    return table(
        "country,year,sex,age,qx", rows, at -> row(at.place, at.year, at.sex, at.age, at.qx()));
  }

  static Stream<Arguments> lifeTables() {
    int[] number = {0};
    return Stream.of(
        Arguments.of("long", plain(deaths()), ""),
        Arguments.of("sorted by age", plain(deaths().sorted(Comparator.comparingInt(At::age))), ""),
        Arguments.of(
            "oldest first", plain(deaths().sorted(Comparator.comparingInt(at -> -at.age))), ""),
        Arguments.of(
            "UN codes beside names",
            table(
                "SortOrder,LocID,Notes,ISO3_code,Location,Variant,Time,MidPeriod,SexID,Sex,AgeGrp,AgeGrpStart,AgeGrpSpan,qx,lx,Sx",
                deaths(),
                at ->
                    row(
                        at.code() - 9,
                        at.code(),
                        "",
                        at.code() == 10 ? "" : "C" + at.code(),
                        at.place,
                        "Medium",
                        at.year,
                        at.year + 0.5,
                        SEXES.indexOf(at.sex) + 1,
                        at.sex,
                        at.age == 100 ? "100+" : at.age,
                        at.age,
                        at.age == 100 ? -1 : 1,
                        at.qx(),
                        at.lx(),
                        0.5)),
            ""),
        Arguments.of(
            "R's row names",
            table(
                "country,year,sex,age,qx",
                deaths(),
                at -> row("\"" + ++number[0] + "\"", at.place, at.year, at.sex, at.age, at.qx())),
            ""),
        Arguments.of(
            "merged cells",
            table(
                "Country,Year,Age,qx male,qx female",
                women(),
                at ->
                    row(
                        at.age + at.year == 2000 ? at.place : "",
                        at.age == 0 ? at.year : "",
                        at.age,
                        at.of("Male").qx(),
                        at.qx())),
            ""),
        Arguments.of(
            "Eurostat",
            table(
                "freq,indic_de,sex,age,geo\\TIME_PERIOD\t1999 \t2000 \t2001 ",
                deaths()
                    .filter(at -> at.year == 2000)
                    .sorted(Comparator.comparing(at -> "" + at.age)),
                at ->
                    Stream.of("PROBDEATH", "SURVIVORS")
                        .map(
                            measure ->
                                row(
                                        "A",
                                        measure,
                                        at.sex.charAt(0),
                                        at.age == 0 ? "Y_LT1" : "Y" + at.age,
                                        at.place)
                                    + "\t: \t"
                                    + (measure.startsWith("P")
                                        ? at.qx() + " \t" + at.in(2001).qx() + " ep"
                                        : at.lx() + " \t" + at.in(2001).lx() + " b"))
                        .collect(Collectors.joining("\n"))),
            ""));
  }

  static Stream<Arguments> moreLifeTables() {
    return Stream.of(
        Arguments.of(
            "SDMX with flags",
            table(
                "DATAFLOW,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG",
                deaths(),
                at ->
                    row(
                        "DEMO(1.0)",
                        "PROBDEATH",
                        at.sex.charAt(0),
                        "Y" + at.age,
                        at.place,
                        at.year,
                        at.qx(),
                        at.age % 7 == 0 ? "e" : "")),
            ""),
        Arguments.of(
            "years over sexes",
            table(
                ",,2001,,2000,\nCountry,Age,Male,Female,Male,Female",
                women().filter(at -> at.year == 2001),
                at ->
                    row(
                        at.place,
                        at.age,
                        at.of("Male").qx(),
                        at.qx(),
                        at.in(2000).of("Male").qx(),
                        at.in(2000).qx())),
            "qx"),
        Arguments.of(
            "places over sexes",
            table(
                "Probability of dying\n,Aland,,Côte Bleue,\nYear,Age,Male,Female,Male,Female"
                    .replace("\n,", "\n,,"),
                women().filter(at -> at.code() == 11),
                at ->
                    row(
                        at.year,
                        at.age,
                        new At("Aland", at.year, "Male", at.age).qx(),
                        new At("Aland", at.year, "Female", at.age).qx(),
                        at.of("Male").qx(),
                        at.qx())),
            ""),
        Arguments.of(
            "ages across",
            table(
                "Area,Year,Sex,Measure," + each(AGES, age -> age),
                deaths().filter(at -> at.age == 0),
                at ->
                    row(at.place, at.year, at.sex, "qx", each(AGES, age -> at.to(age).qx()))
                        + "\n"
                        + row(at.place, at.year, at.sex, "lx", each(AGES, age -> at.to(age).lx()))),
            ""),
        Arguments.of(
            "coded sexes and names unknown",
            table(
                "pays,an,sex,a,risque",
                deaths(),
                at -> row(at.place, at.year, SEXES.indexOf(at.sex) + 1, at.age, 1000 * at.qx())),
            "a=age; risque=qx per 1000; sex 1=male; sex 2=female"),
        Arguments.of(
            "a block under each caption",
            table(
                "",
                deaths().filter(at -> at.year == 2001),
                at ->
                    (at.age == 0 ? at.place + " 2001: " + at.sex + "s\nage,qx\n" : "")
                        + row(at.age, at.qx())),
            ""));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"lifeTables", "moreLifeTables"})
  void theChosenLifeTableIsFound(String layout, String text, String columns) {
    Opened.of(TableSource.of("file", text), Subject.LIFE, CHOICE, columns)
        .check(e0("Female") + " " + e0("Male"), 1e-9, "");
  }

  /** A plain sum of the years lived. */
  private static double e0(String sex) {
    return AGES.stream()
        .map(age -> new At("Côte Bleue", 2001, sex, age))
        .mapToDouble(
            at ->
                at.lx()
                    * (1 - at.qx() * (at.age > 0 ? 0.5 : sex.equals("Male") ? 0.67 : 0.65))
                    / 100_000)
        .sum();
  }

  static Stream<Arguments> fertilityTables() {
    return Stream.of(
        Arguments.of(
            "unnamed values",
            table(
                "Entity,Code,Year,Age group,Value",
                births(),
                at ->
                    row(
                        at.place,
                        at.code(),
                        at.year,
                        at.age + "-" + (at.age + 4),
                        at.perThousand()))),
        Arguments.of(
            "births and women",
            table(
                "region,year,age,births,women",
                births(),
                at -> row(at.place, at.year, at.age, 3 * at.perThousand(), "\"3,000\""))),
        Arguments.of(
            "measures in rows",
            table(
                "M,Measure,Age,Region,Time,Value",
                births().sorted(Comparator.comparingInt(At::age)),
                at ->
                    row(1, "Births", at.age, at.place, at.year, 2 * at.perThousand())
                        + "\n"
                        + row(2, "Female population", at.age, at.place, at.year, 2000))),
        Arguments.of(
            "ages across, from R",
            table(
                "Index,Country,Period,TFR," + each(MOTHERS, age -> "X" + age + "." + (age + 4)),
                births().filter(at -> at.age == 15),
                at ->
                    row(
                        at.code() * at.year,
                        at.place,
                        at.year,
                        at.perThousand() / 30.0,
                        each(MOTHERS, age -> at.to(age).perThousand())))));
  }

  static Stream<Arguments> moreFertilityTables() {
    return Stream.of(
        Arguments.of(
            "ages in long names",
            table(
                "Country,Survey,"
                    + each(MOTHERS, age -> "Age specific fertility rate: " + age + "-" + (age + 4)),
                births().filter(at -> at.age == 15),
                at -> row(at.place, at.year, each(MOTHERS, age -> at.to(age).perThousand())))),
        Arguments.of(
            "dimensions without names, oldest first",
            table(
                "Indicator,Location,Period,IsLatestYear,Dim1 type,Dim1,FactValueNumeric,Value",
                births().sorted(Comparator.comparingInt(at -> at.code() * 100 - at.age)),
                at ->
                    row(
                        "Births per 1000 women",
                        at.age == 20 ? at.place.toUpperCase(Locale.ROOT) : at.place,
                        at.year,
                        at.year == 2001,
                        "Age Group",
                        at.age + "-" + (at.age + 4) + " years",
                        at.perThousand(),
                        at.perThousand()))),
        Arguments.of(
            "years across",
            table(
                "name,age,2000,2001",
                births().filter(at -> at.year == 2000),
                at -> row(at.place, at.age, at.perThousand(), at.in(2001).perThousand()))),
        Arguments.of(
            "places across",
            table(
                "year,age,Aland,Côte Bleue",
                births().filter(at -> at.code() == 11),
                at -> row(at.year, at.age, 77 + at.age, at.perThousand()))),
        Arguments.of(
            "groups and totals beside single years",
            table(
                "age,geo,time,values",
                births(),
                at ->
                    row("TOTAL", at.place, at.year, 9)
                        + "\n"
                        + row("Y" + at.age + "-" + (at.age + 4), at.place, at.year, 0.9)
                        + "\n"
                        + IntStream.range(at.age, at.age + 5)
                            .mapToObj(
                                age -> row("Y" + age, at.place, at.year, at.perThousand() / 1000.0))
                            .collect(Collectors.joining("\n")))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"fertilityTables", "moreFertilityTables"})
  void theChosenFertilityIsFound(String layout, String text) {
    double total =
        MOTHERS.stream()
            .mapToDouble(age -> new At("Côte Bleue", 2001, "", age).perThousand() * 0.005)
            .sum();
    Opened.of(TableSource.of("file", text), Subject.FERTILITY, CHOICE, "")
        .check("" + total, 1e-9, "");
  }

  @Test
  void aYearPicksItsPeriodAndTheVariantThatHasIt() {
    String text =
        "Variant,Country,Period,15,20,25,30,35,40\n"
            + "Estimates,Exland,2005-2010,99,99,99,99,99,5\n"
            + "Estimates,Exland,2010-2015,80,80,80,80,70,10\n"
            + "Medium,Exland,2015-2020,60,60,60,60,50,10\n";
    Map.of("2010", "2", "2014", "2", "2015", "1.5", "2020", "1.5", "2005-10", "2.5")
        .forEach(
            (year, total) ->
                Opened.of(TableSource.of("file", text), Subject.FERTILITY, year, "")
                    .check(total, 1e-9, ""));
  }

  @Test
  void aMatrixWithUnnamedAgesAndYearsInItsColumnsOpens() {
    String text =
        table(
            "\"\",X2000,X2001",
            women().filter(at -> at.code() == 11 && at.year == 2000),
            at -> row(at.age, 1 - at.qx(), 1 - at.in(2001).qx()));
    Opened.of(TableSource.of("swe_px.csv", text), Subject.LIFE, "2001", "")
        .check("" + e0("Female"), 1e-9, "Only the name");
  }

  @Test
  void aColumnThatDisagreesIsAWarning() {
    String life =
        table(
            "age,qx,lx",
            women().limit(101),
            at -> row(at.age, at.age == 40 ? 0.2 : at.qx(), at.lx()));
    assertThat(Opened.of(TableSource.of("file", life), Subject.LIFE, "", "").warnings())
        .singleElement()
        .asString()
        .contains("lx disagrees with qx, which is used");
    String births =
        table(
            "age,asfr,births,population",
            births().limit(7),
            at -> row(at.age, at.perThousand(), at.perThousand(), 2000));
    assertThat(Opened.of(TableSource.of("file", births), Subject.FERTILITY, "", "").warnings())
        .singleElement()
        .asString()
        .contains("births and women disagree");
  }

  @Test
  void aColumnThatLooksLikeAnotherIsAWarning() throws IOException {
    String lived =
        Files.readString(InventedDownloadsTest.FOLDER.resolve("silent-only-person-years-Lx.csv"));
    Opened.of(TableSource.of("file", lived.toUpperCase(Locale.ROOT)), Subject.LIFE, "", "")
        .check("70.68", 0.01, "If it is Lx");
    String ages = table("age,asfr", women().limit(55).skip(13), at -> row(at.age, at.age - 1));
    assertThat(Opened.of(TableSource.of("file", ages), Subject.FERTILITY, "", "").warnings())
        .singleElement()
        .asString()
        .contains("more births at 50 than at 25");
  }

  @Test
  void rowNamesAreSeenUnderATitleAndAboveANote() throws IOException {
    String text =
        Files.readString(InventedDownloadsTest.FOLDER.resolve("silent-r-row-names-tab.tsv"));
    String noted = "Births\n\n" + text.replace("\"20\"", "A note\n\"20\"") + "Source: invented\n";
    Opened.of(TableSource.of("file", noted), Subject.FERTILITY, "", "")
        .check("1.8401", 0.00005, "");
  }

  @Test
  void onlyTheChosenPlaceIsStoredWithAllItsYears() {
    TableReader reader = new TableReader(TableSource.of("file", plain(deaths())), Subject.LIFE);
    InterpretedTable open = reader.read("", "", TableSource.Watcher.NOBODY);
    assertThat(open.offers().get(0).options())
        .extracting(InterpretedTable.Option::text)
        .isEqualTo(PLACES);
    Extract extract = reader.read("Exland", "", TableSource.Watcher.NOBODY).require();
    assertThat(extract.years()).isEqualTo(YEARS);
    assertThat(extract.text())
        .contains("Exland")
        .doesNotContain("Aland")
        .hasSizeLessThan(plain(deaths()).length() / 5);
  }

  @Test
  void damagedLayoutsAndExtractsAreReadSoundlyOrRefused() {
    List<String> texts = new ArrayList<>();
    fertilityTables().forEach(each -> texts.add((String) each.get()[1]));
    texts.add(
        new TableReader(TableSource.of("file", texts.get(1)), Subject.FERTILITY)
            .read(CHOICE, "", TableSource.Watcher.NOBODY)
            .require()
            .text());
    Mangler.fuzz(
        texts,
        400,
        damaged -> {
          try {
            assertThat(
                    Opened.of(TableSource.of("file", damaged), Subject.FERTILITY, CHOICE, "")
                        .figures()
                        .get(0))
                .isBetween(0.0, 131.0);
          } catch (BadInput e) {
            throw new BadInput(e.getMessage().replaceFirst("^fertilityTableChoice: ", ""));
          }
        });
  }
}
