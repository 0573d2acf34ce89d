package org.fahan.model.lineage;

import java.util.List;
import java.util.Optional;
import org.fahan.text.Internal;

/**
 * The daughters of each fahan, with Sepaade and without it, and where they are heading. {@code
 * surveys} are the rates that other surveys might have given, if they were asked for.
 */
@Internal
public record Projection(
    Characteristic f,
    Characteristic withoutSepaade,
    Spectrum spectrum,
    List<Daughters> daughters,
    List<Daughters> daughtersWithout,
    Optional<String> whyEqualStart,
    Outcome<Daughters> stableShares,
    Outcome<Daughters> reproductiveValues,
    List<Optional<Rates>> surveys) {

  private static final double STARTING_DAUGHTERS = 100;

  public static final Daughters EQUAL_START = Daughters.EQUAL.scaledTo(STARTING_DAUGHTERS);

  /** 100 daughters in the stable shares of these rates, if they have any. */
  public static Outcome<Daughters> stableStart(Rates rates) {
    return new StableState(new Characteristic(rates))
        .shares()
        .map(shares -> shares.scaledTo(STARTING_DAUGHTERS));
  }

  /** Where the start that was asked for does not exist, it starts from equal groups. */
  public static Projection of(Rates rates, Rates without, Outcome<Daughters> asked, int fahans) {
    Characteristic f = new Characteristic(rates);
    Daughters start = asked.optional().orElse(EQUAL_START);
    StableState stable = new StableState(f);
    return new Projection(
        f,
        new Characteristic(without),
        Spectrum.of(f),
        start.project(rates, fahans),
        start.project(without, fahans),
        asked.either(found -> Optional.empty(), Optional::of),
        stable.sharesFrom(start),
        stable.reproductiveValues(),
        List.of());
  }

  public Projection among(List<Optional<Rates>> drawn) {
    return new Projection(
        f,
        withoutSepaade,
        spectrum,
        daughters,
        daughtersWithout,
        whyEqualStart,
        stableShares,
        reproductiveValues,
        drawn);
  }

  public Rates rates() {
    return f.rates();
  }

  public int fahans() {
    return daughters.size() - 1;
  }

  public double total(int fahan) {
    return daughters.get(fahan).total();
  }

  /** NaN in a fahan without daughters. */
  public double share(Line line, int fahan) {
    return daughters.get(fahan).in(line) / total(fahan);
  }

  /** The fahan with the most daughters; the first, if several tie. */
  public int peakFahan() {
    int peak = 0;
    for (int n = 1; n <= fahans(); n++) {
      if (total(n) > total(peak) * (1 + 1e-12)) {
        peak = n;
      }
    }
    return peak;
  }

  /** The factor by which the daughters multiply from the start to their peak. */
  public double boom() {
    return total(peakFahan()) / total(0);
  }

  /** The factor of growth in the last fahan. */
  public Outcome<Double> finalGrowth() {
    double before = total(fahans() - 1);
    return before > 0
        ? Outcome.of(total(fahans()) / before)
        : Outcome.none("there are no daughters in the fahan before");
  }
}
