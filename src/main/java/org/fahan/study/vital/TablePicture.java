package org.fahan.study.vital;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.files.demography.Extract;
import org.fahan.files.demography.FertilityFile;
import org.fahan.files.demography.LifeTableFile;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.Sex;
import org.fahan.text.Numbers;

/** What a user is shown of a table, to judge whether it was understood. */
record TablePicture(Chart chart, String headline, List<String> warnings) {
  private static final int OLDEST = 100;
  private static final BySex<Pen> PENS =
      new BySex<>(Pen.of(Ink.BLUE), Pen.of(Ink.ORANGE).dashed(Pen.Dash.DASHED));

  static TablePicture ofDeaths(Extract.Finding<LifeTableFile> found, boolean menOnly) {
    boolean two = found.table().bothSexes() && !menOnly;
    Optional<Sex> one = menOnly ? Optional.of(Sex.MALE) : found.sex();
    double[] ages = IntStream.rangeClosed(0, OLDEST).asDoubleStream().toArray();
    List<Layer> lines = new ArrayList<>();
    List<String> expectancies = new ArrayList<>();
    for (Sex sex : two ? List.of(Sex.FEMALE, Sex.MALE) : List.of(one.orElse(Sex.FEMALE))) {
      LifeTable table = found.table().tables().of(sex);
      boolean named = two || one.isPresent();
      String name = named ? name(sex) : "Everyone";
      lines.add(
          new Layer.Line(
                  name,
                  ages,
                  Arrays.stream(ages).map(table::survival).toArray(),
                  named ? PENS.of(sex) : Pen.of(Ink.GREEN))
              .inLegend());
      expectancies.add(
          Numbers.fixed(table.lifeExpectancy(), 2)
              + (named ? " for " + name.toLowerCase(Locale.ROOT) : ""));
    }
    return new TablePicture(
        XyChart.of(
                "Survivors by age",
                Axis.of("Age (years)").whole().range(0, OLDEST),
                Axis.of("Share of newborns still alive").percent().range(0, 1),
                lines)
            .withNote(
                "From the table's "
                    + found.basis()
                    + "."
                    + (two || menOnly
                        ? ""
                        : " It serves both sexes unless you open a men's table too.")),
        "Life expectancy " + String.join(", ", expectancies),
        found.warnings());
  }

  static TablePicture ofBirths(Extract.Finding<FertilityFile> found) {
    FertilityFile file = found.table();
    List<Layer> lines = new ArrayList<>(List.of(steps(Sex.FEMALE, file.women())));
    file.men().ifPresent(men -> lines.add(steps(Sex.MALE, men)));
    return new TablePicture(
        XyChart.of(
                "Births by age",
                Axis.of("Age (years)").whole().including(10, 55),
                Axis.of("Births a year per 1,000").from(0),
                lines)
            .withNote("From the table's " + found.basis() + "."),
        "Total fertility " + Numbers.fixed(file.women().total(), 2) + " children per woman",
        found.warnings());
  }

  /** Flat across each year of age, from the first with births to the last. */
  private static Layer steps(Sex sex, Fertility fertility) {
    int[] fertile =
        IntStream.rangeClosed(0, Ages.MOST_YEARS).filter(age -> fertility.rate(age) > 0).toArray();
    int from = fertile.length == 0 ? 0 : fertile[0];
    int points = fertile.length == 0 ? 0 : 2 * (fertile[fertile.length - 1] + 1 - from);
    return new Layer.Line(
            name(sex),
            IntStream.range(0, points).map(i -> from + (i + 1) / 2).asDoubleStream().toArray(),
            IntStream.range(0, points)
                .mapToDouble(i -> 1000 * fertility.rate(from + i / 2))
                .toArray(),
            PENS.of(sex).dashed(Pen.Dash.SOLID))
        .inLegend();
  }

  private static String name(Sex sex) {
    return sex == Sex.MALE ? "Men" : "Women";
  }
}
