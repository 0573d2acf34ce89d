package org.fahan.model.kinship.expected;

import java.util.Arrays;
import java.util.List;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.census.Estimate;

/**
 * The living {@link Kin} of everyone of one sex who is alive at the end of a run, or of many runs.
 * An ego counts toward a kind of kin if the ancestor through whom they are found is known, and
 * never without a known mother.
 */
public final class CountedKin {
  /** Egos are grouped in bands of this many years. */
  public static final int BAND = 5;

  public static final int BANDS = Ages.MOST_YEARS / BAND;

  private static final Kin[] KINDS = Kin.values();

  /** By ego's age, then by kind. */
  private final long[] kin = new long[Ages.MOST_YEARS * KINDS.length];

  private final long[] egos = new long[kin.length];

  /** For each group, its bands and then all ages; each run is a unit. */
  private final Estimate[] means = new Estimate[KinGroup.values().length * (BANDS + 1)];

  private CountedKin() {}

  public static BySex<CountedKin> of(Population population, Cancellation cancellation) {
    Pedigree people = population.people();
    LivingKin living = new LivingKin(people);
    BySex<CountedKin> counted = BySex.each(sex -> new CountedKin());
    int[] needed =
        Arrays.stream(KINDS).mapToInt(each -> Math.max(1, each.group().ancestor())).toArray();
    for (int ego : people.living()) {
      cancellation.check();
      int age =
          Math.min(Ages.MOST_YEARS - 1, (population.end() - 1 - people.birth(ego)) / Ages.YEAR);
      counted.of(people.sex(ego)).add(age, living.of(ego), living.knownAncestors(ego), needed);
    }
    counted.male().closeRun();
    counted.female().closeRun();
    return counted;
  }

  private void add(int age, int[] counts, int known, int[] needed) {
    for (int kind = 0; kind < counts.length; kind++) {
      if (known >= needed[kind]) {
        kin[age * KINDS.length + kind] += counts[kind];
        egos[age * KINDS.length + kind]++;
      }
    }
  }

  private void closeRun() {
    for (KinGroup group : KinGroup.values()) {
      List<Kin> kinds = group.kinds();
      for (int band = 0; band <= BANDS; band++) {
        double found = 0;
        double asked = 0;
        for (int age = from(band); age < to(band); age++) {
          asked += (double) egos(kinds.get(0), age);
          for (Kin kind : kinds) {
            found += (double) kin[place(kind, age)];
          }
        }
        means[group.ordinal() * (BANDS + 1) + band] = Estimate.of(found, asked);
      }
    }
  }

  public CountedKin plus(CountedKin other) {
    CountedKin sum = new CountedKin();
    Arrays.setAll(sum.kin, i -> kin[i] + other.kin[i]);
    Arrays.setAll(sum.egos, i -> egos[i] + other.egos[i]);
    Arrays.setAll(sum.means, i -> means[i].plus(other.means[i]));
    return sum;
  }

  public long egos(Kin kind, int age) {
    return egos[place(kind, age)];
  }

  /** Per ego of this age in completed years; NaN without egos. */
  public double mean(Kin kind, int age) {
    return (double) kin[place(kind, age)] / egos(kind, age);
  }

  /** Per ego in a band, with its error between runs. The band {@link #BANDS} is of all ages. */
  public Estimate mean(KinGroup group, int band) {
    return means[group.ordinal() * (BANDS + 1) + band];
  }

  private static int from(int band) {
    return band == BANDS ? 0 : band * BAND;
  }

  private static int to(int band) {
    return band == BANDS ? Ages.MOST_YEARS : (band + 1) * BAND;
  }

  private static int place(Kin kind, int age) {
    return age * KINDS.length + kind.ordinal();
  }
}
