package org.fahan.model.herds;

import org.apache.commons.rng.UniformRandomProvider;

/** A herd without people: nothing is sold, and it splits when it grows large. */
record FeralHerd(Model model, Herd herd, UniformRandomProvider random) implements Unit {
  @Override
  public void liveYear(Run run) {
    int died = herd.age(); // 1
    int calves = herd.calve(model.calving, random); // 2
    int peak = herd.size();
    died += herd.die(model.deaths, random); // 13
    if (run.inDrought()) {
      died += herd.die(model.droughtDeaths, random);
    }
    run.witness.grazed(herd, calves, peak, died);
    if (splits()) {
      for (Herd half : herd.divide(2, random)) {
        run.witness.strayed(half, herd, run.year());
        run.keep(new FeralHerd(model, half, random));
      }
    } else if (!herd.isEmpty()) {
      run.keep(this);
    }
  }

  private boolean splits() {
    Rules.Splitting rule = model.rules.splitting();
    return herd.size() >= rule.always()
        || (herd.size() > rule.above() && random.nextDouble() < rule.chance());
  }

  @Override
  public int cattle() {
    return herd.size();
  }

  @Override
  public int people() {
    return 0;
  }
}
