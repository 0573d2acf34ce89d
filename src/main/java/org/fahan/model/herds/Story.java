package org.fahan.model.herds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.model.Cancellation;
import org.fahan.text.Internal;

/**
 * One run replayed, household by household, in order of founding. A very large run is told only up
 * to {@code lastYear}, and is then {@code cutShort}. A feral herd is told as a household with no
 * members, whose halves are its heirs.
 */
public record Story(
    int number,
    int lastYear,
    boolean cutShort,
    boolean outgrown,
    List<Life> lives,
    List<Integer> droughts) {
  /** Person-years, counting a household as a few more: about 30 MB. */
  private static final int LONGEST = 1_000_000;

  /**
   * A household's year. The members are those who were fed, and the herd is what was left before
   * any inheritance. Milk and need are in kcal a day; cows lent or returned count as negative
   * borrowing. The peak is the herd after calving, by which a herder is hired; {@code calvesLeft}
   * and {@code remaining} are the year's calves and the members that are still there at its end.
   */
  public record Year(
      int year,
      List<Member> members,
      int daughtersMarried,
      int herd,
      int calves,
      int died,
      int sold,
      int paid,
      int borrowed,
      double milk,
      double need,
      int peak,
      int calvesLeft,
      List<Member> remaining,
      Ties ties) {
    /** For a household that has no dealings with others. */
    public Year(
        int year,
        List<Member> members,
        int daughtersMarried,
        int herd,
        int calves,
        int died,
        int sold,
        int paid,
        int borrowed,
        double milk,
        double need,
        int peak,
        int calvesLeft,
        List<Member> remaining) {
      this(
          year,
          members,
          daughtersMarried,
          herd,
          calves,
          died,
          sold,
          paid,
          borrowed,
          milk,
          need,
          peak,
          calvesLeft,
          remaining,
          Ties.NONE);
    }

    Year leaving(List<Member> others) {
      return new Year(
          year,
          members,
          daughtersMarried,
          herd,
          calves,
          died,
          sold,
          paid,
          borrowed,
          milk,
          need,
          peak,
          calvesLeft,
          others,
          ties);
    }

    /**
     * For a year of which no more is known: as if no animal died before calving, and no calf after.
     */
    public Year(
        int year,
        List<Member> members,
        int daughtersMarried,
        int herd,
        int calves,
        int died,
        int sold,
        int paid,
        int borrowed,
        double milk,
        double need) {
      this(
          year,
          members,
          daughtersMarried,
          herd,
          calves,
          died,
          sold,
          paid,
          borrowed,
          milk,
          need,
          herd + died + sold + paid,
          Math.min(herd, calves),
          members.stream().filter(member -> !member.dies()).toList());
    }
  }

  /**
   * A year's dealings with other households, which are named by number, or 0 for none: the animals
   * earned by herding, whose man it hired, who fed it, and how many households it fed.
   */
  @Internal
  public record Ties(int earned, int hiredFrom, int patron, int clients) {
    public static final Ties NONE = new Ties(0, 0, 0, 0);
  }

  /**
   * A household, numbered from 1, founded at the end of a year. The first has parent 0. An adopted
   * heir has the household of his birth as {@code adoptedFrom}, and all others 0.
   */
  public record Life(
      int number,
      int parent,
      int founded,
      int startingHerd,
      List<Member> founders,
      List<Year> years,
      Ending ending,
      List<Integer> heirs,
      int adoptedFrom) {
    public Life(
        int number,
        int parent,
        int founded,
        int startingHerd,
        List<Member> founders,
        List<Year> years,
        Ending ending,
        List<Integer> heirs) {
      this(number, parent, founded, startingHerd, founders, years, ending, heirs, 0);
    }

    public int lastYear() {
      return founded + years.size();
    }

    /** Whether it has ended by the end of this year, in any way. */
    public boolean endedBy(int year) {
      return ending != Ending.LIVING && lastYear() <= year;
    }

    /** The most cattle that it has at any time from one year to another. */
    public int peak(int from, int to) {
      return IntStream.rangeClosed(from, to).map(year -> in(year).peak()).max().orElseThrow();
    }

    /**
     * The nearest year of its life to this one; its founding is a year in which nothing happens.
     */
    public Year in(int year) {
      int index = Math.min(year, lastYear()) - founded - 1;
      return index < 0
          ? new Year(
              founded, founders, 0, startingHerd, 0, 0, 0, 0, 0, 0, 0, startingHerd, 0, founders)
          : years.get(index);
    }
  }

  /** The same run as {@link Outcome} counts for this seed and number. */
  public static Story of(Model model, long seed, int number, int years, Cancellation cancellation) {
    Chronicle chronicle = new Chronicle();
    Run run = new Run(model, seed, number, chronicle);
    List<Integer> droughts = new ArrayList<>();
    while (run.year() < years && run.goesOn() && chronicle.length() < LONGEST) {
      if (run.until(run.year() + 1, cancellation).inDrought()) {
        droughts.add(run.year());
      }
    }
    boolean early = run.year() < years;
    return new Story(
        number,
        run.year(),
        early && run.goesOn(),
        early && run.outgrown(),
        chronicle.lives(),
        List.copyOf(droughts));
  }

  public Life life(int household) {
    return lives.get(household - 1);
  }

  public long count(Ending ending) {
    return lives.stream().filter(life -> life.ending() == ending).count();
  }
}
