package org.fahan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0.31|0.31", "0,31|0.31", "' ,5 '|0.5", "−2|-2", "1e-3|0.001", "٠٫٥|0.5", "+7.|7"})
  void readsAsPeopleType(String typed, double value) {
    assertThat(Numbers.parse(typed)).hasValue(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "abc", "NaN", "Infinity", "1e999", "1,000.5", "0x10", "1d", "1 2"})
  void refusesWhatIsNoNumber(String typed) {
    assertThat(Numbers.parse(typed)).isEmpty();
  }

  @Property(seed = "1", tries = 2000)
  void exactTextReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    if (Double.isFinite(value)) {
      assertThat(Numbers.parse(Numbers.exact(value))).hasValue(value + 0.0);
    }
  }

  @Test
  void showsNumbersToPeople() {
    assertThat(Numbers.fixed(-1234.567, 1)).isEqualTo("−1,234.6");
    assertThat(Numbers.fixed(-0.001, 1)).isEqualTo("0.0");
    assertThat(Numbers.significant(1.2345e60, 3)).isEqualTo("1.23×10⁶⁰");
    assertThat(Numbers.percent(Double.NaN, 1)).isEqualTo("not defined");
    assertThat(Format.signedPercent(1).apply(0.042)).isEqualTo("+4.2%");
    assertThat(Format.percent(0).change(-0.05)).isEqualTo("−5 points");
  }

  @Test
  void roundingNeverHidesThatSomeOrNotAll() {
    assertThat(
            DoubleStream.of(0, 1e-17, 1.0 / 300, 1e-6, 0.33, 299.0 / 300, 1 - 1e-6, 1)
                .mapToObj(Format.percent(0)::apply))
        .containsExactly("0%", "0%", "0.3%", "<0.01%", "33%", "99.7%", ">99.99%", "100%");
  }
}
