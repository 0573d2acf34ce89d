package org.fahan.model;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** One random stream for each run, so that results do not depend on threads. */
public final class RandomStreams {
  private RandomStreams() {}

  /** The stream of one run: xoshiro256++, with its state drawn from SplitMix64. */
  public static XoShiRo256PlusPlus forRun(long seed, long run) {
    // Hashing the seed first keeps (seed, run) and (seed + 1, run - 1) apart.
    SplitMix64 state = new SplitMix64(new SplitMix64(new SplitMix64(seed).next() + run).next());
    return new XoShiRo256PlusPlus(state.next(), state.next(), state.next(), state.next());
  }
}
