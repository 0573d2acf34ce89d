package org.fahan.model.herds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahan.model.herds.Story.Life;
import org.fahan.model.herds.Story.Year;
import org.jspecify.annotations.Nullable;

/** Writes down the lives of a {@link Story} as its run goes on. */
final class Chronicle implements Witness {
  /** A household's year takes as much memory as this many members do. */
  private static final int HOUSEHOLD_WEIGHT = 4;

  /** A household keeps one herd for life, so the herd names it. */
  private final Map<Herd, Draft> drafts = new LinkedHashMap<>();

  private List<Member> members = List.of();
  private int length;

  private static final class Draft {
    final Life begun;
    final List<Year> years = new ArrayList<>();
    final List<Integer> heirs = new ArrayList<>();
    Ending ending = Ending.LIVING;
    int borrowed;
    int adoptedFrom;

    Draft(Life begun) {
      this.begun = begun;
    }

    int nextYear() {
      return begun.founded() + years.size() + 1;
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
          List.copyOf(heirs),
          adoptedFrom);
    }
  }

  /** In person-years. */
  int length() {
    return length;
  }

  List<Life> lives() {
    return drafts.values().stream().map(Draft::life).toList();
  }

  @Override
  public void founded(Household household, @Nullable Household parent) {
    begin(
        household.herd,
        parent == null ? null : parent.herd,
        household.founded,
        household.family.portrait());
  }

  @Override
  public void fed(Household household) {
    members = household.family.portrait();
    length += members.size() + HOUSEHOLD_WEIGHT;
  }

  @Override
  public void lived(Household household) {
    Draft draft = draft(household.herd);
    boolean allRemain = household.people() == members.size() && !household.family.managerDied();
    draft.years.add(
        new Year(
            draft.nextYear(),
            members,
            household.daughtersMarried,
            household.cattle(),
            household.calves,
            household.died,
            household.sold,
            household.paid,
            household.borrowed - draft.borrowed,
            household.milk,
            household.need,
            household.peak,
            household.herd.newborn(),
            allRemain ? members : remaining(household),
            new Story.Ties(
                household.earned,
                number(household.hiredFrom),
                number(household.patron),
                household.clients)));
    draft.borrowed = household.borrowed;
  }

  @Override
  public void adopted(Household heir, Household birth) {
    draft(heir.herd).adoptedFrom = number(birth);
    List<Year> years = draft(birth.herd).years;
    years.add(years.remove(years.size() - 1).leaving(remaining(birth)));
  }

  private static List<Member> remaining(Household household) {
    return household.family.portrait().stream().filter(member -> !member.dies()).toList();
  }

  private int number(@Nullable Household household) {
    return household == null ? 0 : draft(household.herd).begun.number();
  }

  @Override
  public void ended(Household household, Ending ending) {
    draft(household.herd).ending = ending;
  }

  @Override
  public void strayed(Herd herd, @Nullable Herd parent, int year) {
    begin(herd, parent, year, List.of());
    if (parent != null) {
      draft(parent).ending = Ending.INHERITED;
    }
  }

  @Override
  public void grazed(Herd herd, int calves, int peak, int died) {
    Draft draft = draft(herd);
    draft.years.add(
        new Year(
            draft.nextYear(),
            List.of(),
            0,
            herd.size(),
            calves,
            died,
            0,
            0,
            0,
            0,
            0,
            peak,
            herd.newborn(),
            List.of()));
    length += HOUSEHOLD_WEIGHT;
    if (herd.isEmpty()) {
      draft.ending = Ending.NO_CATTLE;
    }
  }

  private void begin(Herd herd, @Nullable Herd parent, int year, List<Member> founders) {
    int number = drafts.size() + 1;
    int father = parent == null ? 0 : draft(parent).begun.number();
    drafts.put(
        herd,
        new Draft(
            new Life(
                number, father, year, herd.size(), founders, List.of(), Ending.LIVING, List.of())));
    if (parent != null) {
      draft(parent).heirs.add(number);
    }
  }

  private Draft draft(Herd herd) {
    return requireNonNull(drafts.get(herd));
  }
}
