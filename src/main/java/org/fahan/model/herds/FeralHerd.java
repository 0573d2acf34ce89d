package org.fahan.model.herds;

import org.apache.commons.rng.UniformRandomProvider;

/** A herd without people: nothing is sold, and it splits when it grows large. */
record FeralHerd(Model model, Herd herd, UniformRandomProvider random) implements Unit {
  @Override
  public void liveYear(Run run) {
    herd.age(); // 1
    herd.calve(model.calving, random); // 2
    herd.die(model.deaths, random); // 13
    if (run.inDrought()) {
      herd.die(model.droughtDeaths, random);
    }
    if (splits()) {
      for (Herd half : herd.divide(2, random)) {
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
