package org.fahan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fahan.files.demography.FertilityFile;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.LongRun;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;
import org.junit.jupiter.api.Test;

/**
 * A known table in random layouts, with random columns and words added. It gives its own value or
 * is refused, and never another.
 */
class RandomLayoutsTest {
  private static final int SEEDS = 400;
  private Random random;

  private String any(String options) {
    String[] all = options.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }

  /**
   * The rows with further columns, the columns in any order, and any separator, quotes and title.
   */
  private String laidOut(List<List<String>> rows) {
    List<List<String>> wide = rows.stream().<List<String>>map(ArrayList::new).toList();
    for (int extra = random.nextInt(3); extra > 0; extra--) {
      String heading =
          any("note|source|sample size|SE|remark|checked by") + (extra == 1 ? "" : " " + extra);
      boolean numbers = heading.matches("s[a].*|SE.*");
      wide.get(0).add(heading);
      wide.stream()
          .skip(1)
          .forEach(
              row ->
                  row.add(
                      numbers
                          ? Numbers.exact(random.nextInt(900) / 100.0)
                          : any("ok|see text|2 visits|a, b")));
    }
    long order = random.nextLong();
    if (random.nextBoolean()) {
      wide.forEach(row -> Collections.shuffle(row, new Random(order)));
    }
    String separator = any(",|;|\t");
    boolean commas = !separator.equals(",") && random.nextBoolean();
    boolean quotes = random.nextInt(4) == 0;
    return any("||Table 2. Our survey\n|# from the field\n\n")
        + wide.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                commas && cell.matches("[\\d.]+") ? cell.replace('.', ',') : cell)
                        .map(cell -> quotes || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)))
            .collect(Collectors.joining("\n", "", any("|\n|\n\nSource: our own count\n")));
  }

  private void check(
      Supplier<List<List<String>>> table, ToDoubleFunction<String> reading, double expected) {
    int read = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      random = new Random(31L * seed * seed + seed);
      String text = laidOut(table.get());
      try {
        assertThat(reading.applyAsDouble(text)).as(text).isCloseTo(expected, within(1e-6));
        read++;
      } catch (BadInput refusal) {
        assertThat(refusal.getMessage()).startsWith("t");
      }
    }
    assertThat(read).as("those that were not refused").isGreaterThan(SEEDS * 3 / 4);
  }

  @Test
  void aFertilityTable() {
    int[] rates = {8, 35, 88, 110, 60, 15, 1};
    check(
        () -> {
          String form =
              any(
                  "A-B|A to B|A to under C years|A à B ans|de A a B años|A bis unter C Jahre|aged"
                      + " A-B|[A,C)|entre A e B anos|A");
          List<List<String>> rows =
              new ArrayList<>(
                  List.of(
                      List.of(
                          any("Age|Âge|Alter|Edad|Idade|Age group"),
                          any(
                              "ASFR per 1000|Births per 1000 women|Taux de fécondité pour 1000|Tasa"
                                  + " de fecundidad por 1000"))));
          for (int i = 0; i < rates.length; i++) {
            rows.add(
                List.of(
                    form.replace("A", "" + (15 + 5 * i))
                        .replace("B", "" + (19 + 5 * i))
                        .replace("C", "" + (20 + 5 * i)),
                    "" + rates[i]));
          }
          return rows;
        },
        text -> FertilityFile.read("t", text).women().total(),
        1.585);
  }

  @Test
  void anEcologistsLifeTable() {
    check(
        () -> {
          boolean counts = random.nextBoolean();
          List<List<String>> rows =
              new ArrayList<>(
                  List.of(
                      List.of(
                          any("x|age|Age (years)"),
                          any(counts ? "Nx|S(x)|number alive" : "lx|l(x)|l_x|survivorship"),
                          any("mx|b(x)|fecundity"))));
          double[][] table = {{1, 0}, {0.5, 1.2}, {0.2, 3}, {0.05, 2}, {0, 0}};
          for (int age = 0; age < table.length; age++) {
            rows.add(
                List.of(
                    "" + age,
                    Numbers.exact(table[age][0] * (counts ? 400 : 1)),
                    Numbers.exact(table[age][1])));
          }
          return rows;
        },
        RandomLayoutsTest::lambda,
        1.180189);
  }

  @Test
  void aMatrix() {
    check(
        () ->
            Arrays.stream(
                    any("from,to,value/young,adult,0.4/adult,adult,0.7/adult,young,1.5|row,column,value/2,1,0.4/2,2,0.7/1,2,1.5"
                            + "|year,a11,a12,a21,a22/2001,0,1,0.3,0.7/2002,0,2,0.5,0.7|stage,fertility,survival/young,0,0.4/adult,1.5,0.7")
                        .split("/"))
                .map(row -> List.of(row.split(",")))
                .toList(),
        RandomLayoutsTest::lambda,
        1.2);
  }

  private static double lambda(String text) {
    return new LongRun(MatrixFile.read("t", text).mean(), Cancellation.NEVER).lambda();
  }
}
