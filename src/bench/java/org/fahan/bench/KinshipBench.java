package org.fahan.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.fahan.model.Cancellation;
import org.fahan.study.Evaluation;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.expectedkin.ExpectedKinStudy;
import org.fahan.study.kinship.KinshipStudy;
import org.fahan.text.Ids;
import org.fahan.text.Numbers;

/** The speed of the kinship study, as the command line and the window use it. */
public final class KinshipBench {
  private static final Study<?> STUDY = KinshipStudy.STUDY;
  private static final int REPEATS = 3;
  private static final int DRAG = 200;

  private KinshipBench() {}

  public static void main(String[] args) {
    System.out.printf(Locale.ROOT, "Heap limit %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
    Timing cold = time(Settings.DEFAULTS, 2);
    report("40 runs on two threads, first time", cold.seconds(), "s");
    report("first picture, first time", cold.firstPicture() * 1000, "ms");
    Timing warm = median(Settings.DEFAULTS, 2);
    report("40 runs on two threads", warm.seconds(), "s");
    report("first picture", warm.firstPicture() * 1000, "ms");

    Timing small = median(oneRun(10_000), 1);
    Timing large = median(oneRun(100_000), 1);
    report(
        "100,000 founders, " + Numbers.fixed(large.lives(), 0) + " lives, one thread",
        large.seconds(),
        "s");
    report(
        "the same over 10,000 founders' " + Numbers.fixed(small.seconds(), 2) + " s",
        large.seconds() / small.seconds(),
        "×");
    report("expected kin, one step of a drag", expectedKin(), "ms");
  }

  private record Timing(double seconds, double firstPicture, double lives) {}

  private static Settings oneRun(int founders) {
    return STUDY.assign(STUDY.assign(Settings.DEFAULTS, "runs=1"), "founders=" + founders);
  }

  private static Timing median(Settings settings, int threads) {
    return Stream.generate(() -> time(settings, threads))
        .limit(REPEATS)
        .sorted(Comparator.comparingDouble(Timing::seconds))
        .toList()
        .get(REPEATS / 2);
  }

  private static Timing time(Settings settings, int threads) {
    return time(STUDY, settings, threads);
  }

  /** From the settings to the result, standardising and counting included; painting is not. */
  private static <R> Timing time(Study<R> study, Settings settings, int threads) {
    long start = System.nanoTime();
    AtomicLong first = new AtomicLong();
    Work<R> work =
        new Work<>(
            threads,
            Cancellation.NEVER,
            progress -> {},
            partial -> first.compareAndSet(0, System.nanoTime()));
    R result = study.main().compute(settings, work);
    long end = System.nanoTime();
    Reading lives =
        Ids.find("measure", "everLived", study.measures(), Measure::id).read().apply(result);
    return new Timing(
        (end - start) / 1e9, (first.get() - start) / 1e9, lives.number().orElseThrow());
  }

  /** The median time of the matrix model, from the settings to its result, in milliseconds. */
  private static double expectedKin() {
    Study<?> study = ExpectedKinStudy.STUDY;
    double[] times = new double[DRAG];
    for (int i = 0; i < DRAG; i++) {
      Settings settings = study.assign(Settings.DEFAULTS, "e0=" + (25 + i % 50));
      long start = System.nanoTime();
      new Evaluation(study, settings, Work.unattended(1)).summary();
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[DRAG / 2];
  }

  private static void report(String what, double figure, String unit) {
    System.out.printf(Locale.ROOT, "%-48s %8.2f %s%n", what, figure, unit);
  }
}
