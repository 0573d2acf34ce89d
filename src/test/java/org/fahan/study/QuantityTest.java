package org.fahan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the window shows can be typed. */
class QuantityTest {
  private static final Description ABOUT = Description.of("x", "", "");

  @Test
  void aShareTakesAPercentage() {
    Quantity share = Quantity.real(ABOUT, 0, 1, 0.01, 0);
    assertThat(Stream.of("31%", "31,3 %", "0.7%").map(share::parse))
        .containsExactly(0.31, 0.313, 0.007);
    assertThatThrownBy(() -> share.parse("131%")).hasMessageContaining("out of range");
    assertThatThrownBy(() -> Quantity.real(ABOUT, 0, 3, 0.01, 0).parse("31%"))
        .hasMessageContaining("not a number");
  }

  @Test
  void aNumberMayCarryItsUnit() {
    Quantity growth = Quantity.real(ABOUT.unit("% a year"), -1, 1, 0.1, 0);
    assertThat(Stream.of("+0.5%", "−0.5% a year").map(growth::parse)).containsExactly(0.5, -0.5);
  }

  @Test
  void aPeriodThatIsShownAsAYearIsTypedAsEither() {
    Quantity period =
        Quantity.whole(ABOUT, 0, 30, 1, 4)
            .shownAs(at -> 1769 + 14 * at, year -> (year - 1769) / 14);
    assertThat(period.shown(4.0)).isEqualTo("1825");
    assertThat(Stream.of("1825", "4").map(period::parse)).containsExactly(4.0, 4.0);
    assertThatThrownBy(() -> period.parse("1826")).hasMessageContaining("from 1769 to 2189");
  }
}
