package org.fahan.study.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.fahan.study.Paper.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedTest {
  @ParameterizedTest
  @CsvSource({
    "21.16, TEST, 10%, 21.164, 0, AGREES",
    "21.16, TEST, 10%, 21.5, 0.55, AGREES",
    "21.16, TEST, 10%, 19.5, 0.55, CLOSE",
    "21.16, TEST, 10%, 19.0, 0.55, NOT_REPRODUCED",
    "21.16, TEST, '', 21.17, 0, NOT_REPRODUCED",
    "21.16, FITTED, 10%, 19.5, 0.55, FITTED",
    "21.16, FITTED, 10%, 15, 0.55, NOT_REPRODUCED",
    "4.2%, TEST, 0.001, 0.0424, 0, AGREES",
    "4.2%, TEST, 0.001, 0.0428, 0, CLOSE",
    "4.2%, TEST, 0.001, NaN, 0, NOT_REPRODUCED"
  })
  void verdictsMeanWhatTheLegendSays(
      String value, String use, String close, double ours, double sampling, Verdict verdict) {
    assertThat(
            new Published(Map.of("value", value, "use", use, "close", close)).judge(ours, sampling))
        .isEqualTo(verdict);
  }
}
