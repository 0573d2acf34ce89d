package org.fahan.model.agesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.fahan.model.lineage.Rates;
import org.fahan.model.statistics.Interval;
import org.fahan.study.Evaluation;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.rendille.Roth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResurveyTest {
  private static final Study<?> LINEAGE = Studies.builtIn().find("lineage");

  private static Resurvey draw(int times, Resurvey.Sampling sampling, int threads) {
    return new Resurvey.Design(
            Roth.survey(0.89, 0.4, 7), 107 * times, 101 * times, sampling, 3000, 1)
        .run(Work.unattended(threads).runner(), soFar -> {});
  }

  private static void check(Interval spread, String reference, double error) {
    assertThat(new double[] {spread.low(), spread.value(), spread.high()})
        .containsExactly(
            Arrays.stream(reference.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(error));
  }

  private static String sentence(String... assignments) {
    Settings settings = LINEAGE.assign(Settings.DEFAULTS, "surveyError=on");
    for (String each : assignments) {
      settings = LINEAGE.assign(settings, each);
    }
    return new Evaluation(LINEAGE, settings, Work.unattended(1)).summary().sentence();
  }

  /** The percentiles are those of 3,000 draws by a separate program. */
  @ParameterizedTest
  @CsvSource({
    "SHARES, 0.21 0.31 0.42, -0.002 0.042 0.078, -0.165 -0.121 -0.085, 0.03, 1, 0.005",
    "DAUGHTERS, 0.13 0.30 0.44, -0.044 0.039 0.114, -0.180 -0.121 -0.069, 0.17, 0.89, 0.01"
  })
  void matchesTheReference(
      Resurvey.Sampling sampling,
      String pX,
      String growth,
      String cost,
      double shrinking,
      double calibrated,
      double error) {
    Resurvey drawn = draw(1, sampling, 2);
    check(drawn.spread(Rates::pX), pX, 2 * error);
    check(drawn.spread(Resurvey::growth), growth, error);
    check(
        drawn.spread(rates -> Resurvey.growth(rates) - Resurvey.growthWithout(rates)), cost, error);
    assertThat(drawn.shareShrinking()).isCloseTo(shrinking, within(2 * error));
    assertThat(drawn.rates().size() / 3000.0).isCloseTo(calibrated, within(0.03));
    assertThat(draw(1, sampling, 1)).isEqualTo(drawn);
  }

  @Test
  void fourTimesTheWomenHalveTheCloud() {
    assertThat(
            draw(4, Resurvey.Sampling.SHARES, 2).spread(Resurvey::growth).margin()
                / draw(1, Resurvey.Sampling.SHARES, 2).spread(Resurvey::growth).margin())
        .isCloseTo(0.5, within(0.05));
  }

  @Test
  void theSentenceSaysWhatIsFirmAndWhoseRatesTheseAre() {
    assertThat(sentence()).startsWith("Firm: Sepaade slows").contains("Not firm: that the people");
    assertThat(sentence("surveyed=2000")).doesNotContain("Not firm");
    assertThat(sentence("pX=0.3")).contains("not the survey's", "inside");
    assertThat(sentence("pX=0")).contains("not the survey's", "outside");
  }
}
