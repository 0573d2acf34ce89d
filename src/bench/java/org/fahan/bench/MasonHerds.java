package org.fahan.bench;

import org.fahan.model.herds.PlainHousehold;
import org.fahan.model.herds.Rules;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * The tests' one-object-per-animal model on MASON's schedule and generator. Only households are
 * scheduled: an agent for each animal would make MASON slower than it need be.
 */
final class MasonHerds extends SimState {
  private static final long serialVersionUID = 1L;

  private final transient Rules rules;
  private long householdYears;

  private record Agent(PlainHousehold household) implements Steppable {
    @Override
    public void step(SimState state) {
      ((MasonHerds) state).householdYears++;
      for (PlainHousehold next : household.liveYear()) {
        state.schedule.scheduleOnce(next == household ? this : new Agent(next));
      }
    }
  }

  MasonHerds(Rules rules, long seed) {
    super(seed);
    this.rules = rules;
  }

  @Override
  public void start() {
    super.start();
    schedule.scheduleOnce(
        new Agent(PlainHousehold.founding(new PlainHousehold.World(rules, random::nextDouble))));
  }

  /** Makes one run, and says whether it survived. */
  boolean survives(int years) {
    start();
    boolean alive = true;
    while (alive && schedule.getSteps() < years) {
      alive = schedule.step(this);
    }
    alive = !schedule.scheduleComplete();
    finish();
    return alive;
  }

  /** The work done in all runs so far. */
  long householdYears() {
    return householdYears;
  }
}
