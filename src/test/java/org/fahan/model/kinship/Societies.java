package org.fahan.model.kinship;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;

/** Societies for tests, built on Clark's published life tables and not on our own fit. */
public final class Societies {
  public static final Fertility ACHE =
      Fertility.byFiveYears(10, .008, .151, .275, .298, .318, .279, .219, .069);

  private Societies() {}

  /** The 18 values of one column of a published pattern 1 table: 4 is nqx, and 5 is lx. */
  public static double[] published(Sex sex, int e0, int column) {
    try (InputStream in =
        Societies.class.getResourceAsStream("/kinship/indepth-pattern1-life-tables.csv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(sex.name().toLowerCase(Locale.ROOT) + "," + e0 + ","))
          .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ModelPattern pattern(Sex sex, int e0) {
    return new ModelPattern(
        sex, Arrays.stream(published(sex, e0, 4)).map(q -> Math.log(q / (1 - q)) / 2).toArray());
  }

  public static Society of(BirthRules births, MarriageRules marriage) {
    return new Society(
        BySex.each(sex -> pattern(sex, 45).shifted(0)), ACHE.times(0.43), births, marriage);
  }

  /** Anything from monogamy to much polygyny and divorce, growing a little. */
  public static Society random(long seed) {
    UniformRandomProvider random = RandomStreams.forRun(seed, 1);
    return of(
            new BirthRules(
                random.nextDouble(0.4, 0.6), random.nextInt(1, 30), random.nextBoolean()),
            MarriageRules.of(
                random.nextDouble(0.02, 0.2),
                random.nextDouble(0.02, 0.2),
                random.nextBoolean() ? 0 : random.nextDouble(0.1),
                random.nextInt(-5, 25),
                random.nextBoolean() ? 0 : random.nextDouble(0.15)))
        .withFertility(ACHE.times(0.6));
  }

  public static Population run(Society society, int founders, int years, long seed) {
    return new Simulator(society, founders, years)
        .run(RandomStreams.forRun(seed, 0), Cancellation.NEVER);
  }
}
