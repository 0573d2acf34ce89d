package org.fahan.model.herds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahan.model.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * One run replayed, household by household, in order of founding. A very large run is told only up
 * to {@code lastYear}, and is then {@code cutShort}.
 */
public record Story(
    int number,
    int lastYear,
    boolean cutShort,
    boolean outgrown,
    List<Life> lives,
    List<Integer> droughts) {
  /** Person-years, counting a household as {@link #HOUSEHOLD_WEIGHT} more: about 30 MB. */
  private static final int LONGEST = 1_000_000;

  private static final int HOUSEHOLD_WEIGHT = 4;

  /**
   * A household's year. The members are those who were fed, and the herd is what was left before
   * any inheritance. Milk and need are in kcal a day; cows lent or returned count as negative
   * borrowing.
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
      double need) {}

  /** A household, numbered from 1, founded at the end of a year. The first has parent 0. */
  public record Life(
      int number,
      int parent,
      int founded,
      int startingHerd,
      List<Member> founders,
      List<Year> years,
      Ending ending,
      List<Integer> heirs) {
    public int lastYear() {
      return founded + years.size();
    }

    /**
     * The nearest year of its life to this one; its founding is a year in which nothing happens.
     */
    public Year in(int year) {
      int index = Math.min(year, lastYear()) - founded - 1;
      return index < 0
          ? new Year(founded, founders, 0, startingHerd, 0, 0, 0, 0, 0, 0, 0)
          : years.get(index);
    }
  }

  /** The same run as {@link Outcome} counts for this seed and number. */
  public static Story of(Model model, long seed, int number, int years, Cancellation cancellation) {
    Chronicle chronicle = new Chronicle();
    Run run = new Run(model, seed, number, chronicle);
    List<Integer> droughts = new ArrayList<>();
    while (run.year() < years && run.goesOn() && chronicle.length < LONGEST) {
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
        chronicle.drafts.values().stream().map(Draft::life).toList(),
        List.copyOf(droughts));
  }

  public Life life(int household) {
    return lives.get(household - 1);
  }

  public long count(Ending ending) {
    return lives.stream().filter(life -> life.ending() == ending).count();
  }

  private static final class Draft {
    final Life begun;
    final List<Year> years = new ArrayList<>();
    final List<Integer> heirs = new ArrayList<>();
    Ending ending = Ending.LIVING;
    int borrowed;

    Draft(int number, int parent, Household household) {
      begun =
          new Life(
              number,
              parent,
              household.founded,
              household.startingHerd,
              household.family.portrait(),
              List.of(),
              ending,
              List.of());
    }

    Life life() {
      return new Life(
          begun.number(),
          begun.parent(),
          begun.founded(),
          begun.startingHerd(),
          begun.founders(),
          List.copyOf(years),
          ending,
          List.copyOf(heirs));
    }
  }

  private static final class Chronicle implements Witness {
    final Map<Household, Draft> drafts = new LinkedHashMap<>();
    private List<Member> members = List.of();
    int length;

    @Override
    public void founded(Household household, @Nullable Household parent) {
      int number = drafts.size() + 1;
      drafts.put(
          household,
          new Draft(number, parent == null ? 0 : draft(parent).begun.number(), household));
      if (parent != null) {
        draft(parent).heirs.add(number);
      }
    }

    @Override
    public void fed(Household household) {
      members = household.family.portrait();
      length += members.size() + HOUSEHOLD_WEIGHT;
    }

    @Override
    public void lived(Household household) {
      Draft draft = draft(household);
      draft.years.add(
          new Year(
              household.founded + draft.years.size() + 1,
              members,
              household.daughtersMarried,
              household.cattle(),
              household.calves,
              household.died,
              household.sold,
              household.paid,
              household.borrowed - draft.borrowed,
              household.milk,
              household.need));
      draft.borrowed = household.borrowed;
    }

    @Override
    public void ended(Household household, Ending ending) {
      draft(household).ending = ending;
    }

    private Draft draft(Household household) {
      return requireNonNull(drafts.get(household));
    }
  }
}
