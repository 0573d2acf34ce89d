package org.fahan.model.kinship;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.RandomStreams;
import org.junit.jupiter.api.Test;

class HazardTest {
  @Test
  void theGuideFindsTheMonthThatAPlainScanFinds() {
    UniformRandomProvider random = RandomStreams.forRun(1, 0);
    for (int trial = 0; trial < 50; trial++) {
      double level = trial == 0 ? 0 : Math.pow(10, random.nextDouble(-5, 0));
      double[] monthly =
          random.doubles(Ages.MOST_YEARS).map(u -> u < 0.4 ? 0 : level * u).toArray();
      Hazard hazard = new Hazard(age -> monthly[age]);
      double[] summed = new double[Ages.MOST_MONTHS + 1];
      for (int month = 0; month < Ages.MOST_MONTHS; month++) {
        summed[month + 1] = summed[month] + monthly[month / Ages.YEAR];
      }
      for (int draw = 0; draw < 200; draw++) {
        int from = random.nextInt(Ages.MOST_MONTHS);
        int before = random.nextInt(from, Ages.MOST_MONTHS + 1);
        double wait = draw == 0 ? 0 : level * random.nextDouble(200);
        int month = from;
        while (month < before && summed[month + 1] <= summed[from] + wait) {
          month++;
        }
        assertThat(hazard.firstMonth(from, before, wait)).isEqualTo(month);
      }
    }
  }
}
