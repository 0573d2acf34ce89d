package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TallyTest {
  @Property(tries = 200, seed = "1")
  void agreesWithTheSortedValues(
      @ForAll @Size(min = 1, max = 60) List<@IntRange(min = 1, max = 20_000_000) Integer> values) {
    Tally tally = new Tally();
    values.forEach(tally::add);
    double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
    int count = sorted.length;
    double sum = Arrays.stream(sorted).sum();
    double differences =
        Arrays.stream(sorted).map(a -> Arrays.stream(sorted).map(b -> Math.abs(a - b)).sum()).sum();
    assertThat(tally.mean()).isCloseTo(sum / count, withinPercentage(1e-9));
    assertThat(tally.gini()).isCloseTo(differences / (2 * count * sum), within(0.002));
    assertThat(tally.quantile(0.5)).isCloseTo(sorted[(count - 1) / 2], withinPercentage(0.4));
    assertThat(tally.lorenz(count / 2 / (double) count))
        .isCloseTo(Arrays.stream(sorted, 0, count / 2).sum() / sum, within(0.002));
    assertThat(tally.shareAbove(100))
        .isEqualTo(Arrays.stream(sorted).filter(value -> value > 100).count() / (double) count);
  }
}
