package org.fahan.model.herds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.fahan.model.herds.Story.Life;
import org.fahan.text.Internal;

/** A {@link Story} told year by year from 0, instead of household by household. */
@Internal
public record Annals(Rules rules, Story story, List<Entry> years) {
  /** What all the herds together gained and lost in a year. Wages paid among them are no loss. */
  public record Ledger(int calves, int sold, int paid, int died) {}

  /**
   * The end of a year. The households are in family order: heirs take their father's place, eldest
   * first. They include those that left herding lately, which the totals do not. {@code leftAlone}
   * is the mean size that the first herd would have by now with no owners.
   */
  public record Entry(
      int year,
      boolean drought,
      List<Life> households,
      List<Life> ended,
      Ledger ledger,
      Ensemble.Totals totals,
      double leftAlone) {
    public List<Life> living() {
      return households.stream().filter(life -> !life.endedBy(year)).toList();
    }
  }

  /** A household that leaves keeps its place for {@code lingering} years, at least 1. */
  public static Annals of(Rules rules, Story story, int lingering) {
    List<Entry> years = new ArrayList<>();
    Set<Integer> droughts = Set.copyOf(story.droughts());
    List<Double> leftAlone = Projection.leftAlone(rules, story.lastYear(), droughts);
    List<Life> households = List.of(story.life(1));
    for (int year = 0; year <= story.lastYear(); year++) {
      List<Life> next = new ArrayList<>();
      List<Life> ended = new ArrayList<>();
      List<Story.Year> lived = new ArrayList<>();
      for (Life life : households) {
        if (!life.endedBy(year - 1)) {
          lived.add(life.in(year));
        }
        if (life.ending() == Ending.INHERITED && life.endedBy(year)) {
          ended.add(life);
          life.heirs().forEach(heir -> next.add(story.life(heir)));
        } else if (!life.endedBy(year - lingering)) {
          next.add(life);
        }
      }
      households = List.copyOf(next);
      for (Life life : households) {
        if (life.endedBy(year) && life.lastYear() == year) {
          ended.add(life);
        }
      }
      Ledger ledger =
          new Ledger(
              sum(lived, Story.Year::calves),
              sum(lived, Story.Year::sold),
              sum(lived, each -> each.paid() - each.ties().earned()),
              sum(lived, Story.Year::died));
      years.add(
          new Entry(
              year,
              droughts.contains(year),
              households,
              List.copyOf(ended),
              ledger,
              totals(households, year),
              leftAlone.get(year)));
    }
    return new Annals(rules, story, List.copyOf(years));
  }

  /** Of those among these households that are still there at the end of the year. */
  public static Ensemble.Totals totals(List<Life> households, int year) {
    List<Story.Year> ends =
        households.stream().filter(life -> !life.endedBy(year)).map(life -> life.in(year)).toList();
    return new Ensemble.Totals(
        year, ends.size(), sum(ends, end -> end.remaining().size()), sum(ends, Story.Year::herd));
  }

  private static int sum(List<Story.Year> years, ToIntFunction<Story.Year> figure) {
    return years.stream().mapToInt(figure).sum();
  }
}
