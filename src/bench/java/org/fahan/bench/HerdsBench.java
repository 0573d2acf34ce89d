package org.fahan.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.fahan.model.Cancellation;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Model;
import org.fahan.model.herds.PlainHousehold;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Run;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.herds.HerdsStudy;

/** The herd model's speed targets: {@code mvn -q -Dbench=HerdsBench}. */
public final class HerdsBench {
  private static final Study<Ensemble> STUDY = HerdsStudy.STUDY;
  private static final int ROUNDS = 3;

  private HerdsBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    besideThePlainVersion();
    firstPicture();
    stopping();
    double small = commandLine(3000);
    double large = commandLine(12_000);
    print("12,000 runs of 1,000 years, command line", large, "s", "about 6");
    print("time of 12,000 runs over that of 3,000", large / small, "times", "at most about 4");
  }

  /**
   * 900 runs of 1,000 years with the scaled wage: the best of a few rounds, taken in turn. The
   * plain version is the tests' own second implementation, written to be read rather than to be
   * quick.
   */
  private static void besideThePlainVersion() {
    Settings settings = STUDY.preset("scaled-wage").settings();
    double plain = Double.MAX_VALUE;
    double one = Double.MAX_VALUE;
    double both = Double.MAX_VALUE;
    PlainRuns plainRuns = new PlainRuns(0, 0);
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      plainRuns = PlainRuns.of(HerdsStudy.rules(settings));
      plain = Math.min(plain, (System.nanoTime() - start) / 1e9);
      for (int repeat = 0; repeat < 2; repeat++) {
        one = Math.min(one, seconds(() -> run(settings, Work.unattended(1))));
        both = Math.min(both, seconds(() -> run(settings, Work.unattended(2))));
      }
    }
    double plainWork = (double) plainRuns.householdYears();
    double ourWork = householdYears(settings);
    // The two draw different histories, so the plain time is scaled to the same amount of work.
    double same = plain * ourWork / plainWork;
    print("plain version's work", plainWork / 1e6, "million household-years", "none");
    print("engine's work", ourWork / 1e6, "million household-years", "none");
    print("plain version's survivors of 900", plainRuns.survivors(), "runs", "about 140");
    print(
        "engine's survivors of 900",
        run(settings, Work.unattended(2)).survivors().size(),
        "runs",
        "about 140");
    print("plain version, one thread", plain, "s", "none");
    print("engine, one thread", one, "s", "none");
    print("engine, two threads", both, "s", "none");
    print("one thread against the plain, same work", same / one, "times", "none");
    print("two threads against the plain's one, same work", same / both, "times", "none");
  }

  /** What the plain version, with an object and a draw for each animal, makes of 900 runs. */
  private record PlainRuns(int survivors, long householdYears) {
    static PlainRuns of(Rules rules) {
      PlainHousehold.World world =
          new PlainHousehold.World(rules, new SplittableRandom(1)::nextDouble);
      int survivors = 0;
      long householdYears = 0;
      for (int run = 0; run < 900; run++) {
        List<PlainHousehold> living = List.of(PlainHousehold.founding(world));
        for (int year = 0; year < 1000 && !living.isEmpty(); year++) {
          householdYears += living.size();
          List<PlainHousehold> next = new ArrayList<>();
          living.forEach(household -> next.addAll(household.liveYear()));
          living = next;
        }
        survivors += living.isEmpty() ? 0 : 1;
      }
      return new PlainRuns(survivors, householdYears);
    }
  }

  private static double householdYears(Settings settings) {
    Model model = new Model(HerdsStudy.rules(settings));
    double total = 0;
    for (int number = 1; number <= 900; number++) {
      Run run = new Run(model, settings.seed(), number);
      for (int year = 0; year < 1000; year++) {
        total += run.until(year, Cancellation.NEVER).households();
      }
    }
    return total;
  }

  /** Until the first partial result. The window's own benchmark adds the painting. */
  private static void firstPicture() {
    double slowest = 0;
    for (int percent = 40; percent <= 80; percent += 2) {
      Settings settings = STUDY.assign(Settings.DEFAULTS, "calving=0." + percent);
      AtomicReference<Ensemble> first = new AtomicReference<>();
      Work<Ensemble> work =
          new Work<>(
              2, () -> first.get() != null, progress -> {}, partial -> first.set(partial.get()));
      slowest =
          Math.max(
              slowest,
              seconds(
                  () ->
                      CompletableFuture.runAsync(() -> run(settings, work))
                          .exceptionally(stopped -> null)
                          .join()));
    }
    print("first result, slowest over a drag", 1000 * slowest, "ms", "a picture within 150");
    print(
        "whole default ensemble",
        1000 * seconds(() -> run(Settings.DEFAULTS, Work.unattended(2))),
        "ms",
        "none");
  }

  /** Stops the heaviest runs there are, at several moments. */
  private static void stopping() throws InterruptedException {
    List<String> explosive =
        List.of(
            "years=5000 runs=100000 calving=0.8 cattleMortality=0.5 variant=herds-only",
            "years=5000 runs=100000 labourCost=0 loanSize=20 povertyLine=20",
            "years=5000 runs=100000 birth=1 birthGap=1 firstMarriageAge=15 sonMarriage=1"
                + " humanMortality=0.5 variant=households-only");
    double slowest = 0;
    for (String assignments : explosive) {
      Settings settings = Settings.DEFAULTS;
      for (String assignment : assignments.split(" ")) {
        settings = STUDY.assign(settings, assignment);
      }
      for (int delay = 100; delay <= 500; delay += 100) {
        slowest = Math.max(slowest, timeToStop(settings, delay));
      }
    }
    print("Stop, slowest of 15", 1000 * slowest, "ms", "at most 100");
  }

  private static double timeToStop(Settings settings, int delay) throws InterruptedException {
    AtomicBoolean stop = new AtomicBoolean();
    Work<Ensemble> work = new Work<>(2, stop::get, progress -> {}, partial -> {});
    CompletableFuture<?> running = CompletableFuture.runAsync(() -> run(settings, work));
    Thread.sleep(delay);
    stop.set(true);
    return seconds(() -> running.exceptionally(stopped -> null).join());
  }

  /** From the start of a new JVM to its exit. */
  private static double commandLine(int runs) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.fahan.Fahan",
                "run",
                "herds",
                "--preset",
                "published",
                "--threads",
                "2",
                "--set",
                "runs=" + runs)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException("The command line failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static Ensemble run(Settings settings, Work<Ensemble> work) {
    return STUDY.main().compute(settings, work);
  }

  private static double seconds(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static void print(String what, double value, String unit, String target) {
    System.out.printf(Locale.ROOT, "%-46s %8.2f %-24s target: %s%n", what, value, unit, target);
  }
}
