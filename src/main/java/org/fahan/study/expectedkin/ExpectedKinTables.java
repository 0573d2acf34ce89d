package org.fahan.study.expectedkin;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.model.kinship.expected.AgeSchedule;
import org.fahan.model.kinship.expected.ExpectedKin;
import org.fahan.model.kinship.expected.Kin;
import org.fahan.study.TableSpec;
import org.fahan.study.kinship.KinNames;
import org.fahan.study.kinship.KinshipStyle;
import org.fahan.text.Table;

/** The model's figures, for the Data page and {@code --table}. */
final class ExpectedKinTables {
  static final List<TableSpec<?>> ALL =
      List.of(
          TableSpec.of(
                  "kin",
                  "Living kin by ego's age",
                  Relatives.COMPUTATION,
                  (result, settings) ->
                      byAge(
                          result.kin(),
                          kin ->
                              KinshipStyle.each(
                                  result.kin().rates().lastAge() + 1,
                                  age -> result.kin().living(kin, age))))
              .headed(kinHeadings()),
          TableSpec.of(
                  "lost",
                  "Kin lost since ego's birth",
                  Relatives.COMPUTATION,
                  (result, settings) -> byAge(result.kin(), kin -> result.kin().lost(List.of(kin))))
              .headed(kinHeadings()),
          TableSpec.of(
                  "ages",
                  "How old the living kin are",
                  Relatives.COMPUTATION,
                  (result, settings) -> ages(result.kin()))
              .headed(
                  "age",
                  "Ego's age",
                  "kin",
                  "Kin, by DemoKin's code",
                  "living",
                  "Living",
                  "meanAge",
                  "Their mean age",
                  "sdAge",
                  "Standard deviation of their ages")
              .asBulky(),
          TableSpec.of(
                  "rates",
                  "The rates in use",
                  Relatives.COMPUTATION,
                  (result, settings) -> rates(result))
              .headed(
                  "age",
                  "Age",
                  "px",
                  "Chance of living a year more",
                  "fx",
                  "Births a year, of both sexes",
                  "pi",
                  "Share of mothers at this age"));

  private ExpectedKinTables() {}

  private static String[] kinHeadings() {
    return Stream.concat(
            Stream.of("age", "Ego's age"),
            Relatives.ALL.stream().flatMap(kin -> Stream.of(kin.code(), KinNames.of(kin))))
        .toArray(String[]::new);
  }

  private static Table byAge(ExpectedKin model, Function<Kin, double[]> column) {
    Table.Builder table =
        new Table.Builder(
            Stream.concat(Stream.of("age"), Relatives.ALL.stream().map(Kin::code)).toList());
    List<double[]> columns = Relatives.ALL.stream().map(column).toList();
    IntStream.rangeClosed(0, model.rates().lastAge())
        .forEach(
            age ->
                table.row(
                    Stream.concat(Stream.of(age), columns.stream().map(values -> values[age]))
                        .toArray()));
    return table.build();
  }

  private static Table ages(ExpectedKin model) {
    Table.Builder table = Table.withColumns("age", "kin", "living", "meanAge", "sdAge");
    for (int age = 0; age <= model.rates().lastAge(); age++) {
      for (Kin kin : Relatives.ALL) {
        table.row(
            age,
            kin.code(),
            model.living(kin, age),
            model.meanAge(List.of(kin), age),
            model.ageSpread(List.of(kin), age));
      }
    }
    return table.build();
  }

  private static Table rates(Relatives result) {
    Table.Builder table = Table.withColumns("age", "px", "fx", "pi");
    AgeSchedule rates = result.kin().rates();
    double[] mothers = rates.agesOfMothers();
    for (int age = 0; age <= rates.lastAge(); age++) {
      table.row(age, rates.survival(age), result.fertility().rate(age), mothers[age]);
    }
    return table.build();
  }
}
