package org.fahan.files.socsim;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Unions;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** SOCSIM's unions. They are checked against a population when they are joined to it. */
public final class OmarFile {
  /** Of one person. */
  static final int MOST_UNIONS = 1000;

  static final int DIVORCE = 2;
  private static final int BREAK_UP = 4;

  private static final Records.Layout LAYOUT =
      new Records.Layout(
          "an .omar file",
          List.of(
              "id",
              "wife",
              "husband",
              "month it began",
              "month it ended",
              "reason",
              "wife's last",
              "husband's last"),
          8,
          List.of(0, 1, 2, 3, 4, 5));
  private static final BySex<Integer> SPOUSE = new BySex<>(2, 1);
  private static final BySex<String> ROLE = new BySex<>("husband", "wife");
  private static final int START = 3;
  private static final int END = 4;
  private static final int REASON = 5;

  private final Records records;

  private OmarFile(Records records) {
    this.records = records;
  }

  /** Throws {@link BadInput} with the line and the cause. An empty file has no unions. */
  public static OmarFile read(String name, String text) {
    OmarFile file = new OmarFile(Records.read(name, text, LAYOUT));
    if (file.records.size() == 0 && text.strip().contains("\n")) {
      throw new BadInput(
          name + " has text but no unions. An .omar file has 8 numbers on each line.");
    }
    for (int row = 0; row < file.records.size(); row++) {
      if (file.end(row) < file.records.get(row, START)) {
        throw file.records.refusal(row, "the union ends before it begins.");
      }
    }
    return file;
  }

  private int end(int row) {
    return records.get(row, END) == 0 ? Unions.OPEN : records.get(row, END);
  }

  Unions among(OpopFile population) {
    Pedigree people = population.people();
    Unions unions = new Unions();
    int[] counts = new int[people.size() + 1];
    int[] rows =
        IntStream.range(0, records.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(row -> records.get(row, START))
                    .thenComparingInt(this::end))
            .mapToInt(row -> row)
            .toArray();
    for (int row : rows) {
      int wife = spouse(population, row, Sex.FEMALE);
      int husband = spouse(population, row, Sex.MALE);
      int last = unions.latest(wife);
      if (last != Unions.NONE && unions.end(last) > records.get(row, START)) {
        throw records.refusal(
            row, "the wife still has the husband of line " + records.line(rows[last - 1]) + ".");
      }
      if (++counts[wife] > MOST_UNIONS || ++counts[husband] > MOST_UNIONS) {
        throw records.refusal(
            row,
            "a spouse has more than the limit of " + Numbers.fixed(MOST_UNIONS, 0) + " unions.");
      }
      int reason = records.get(row, REASON);
      unions.dissolve(
          unions.add(wife, husband, records.get(row, START)),
          Math.min(end(row), Math.min(people.death(wife), people.death(husband))),
          reason == DIVORCE || reason == BREAK_UP);
    }
    return unions;
  }

  private int spouse(OpopFile population, int row, Sex sex) {
    int id = records.get(row, SPOUSE.of(sex));
    int person = population.person(id);
    Pedigree people = population.people();
    int start = records.get(row, START);
    if (person == Pedigree.NOBODY) {
      throw refusal(row, sex, "is missing from " + population.name() + ".");
    }
    if (people.sex(person) != sex) {
      throw refusal(row, sex, "is of the other sex. The wife comes before the husband.");
    }
    if (start < people.birth(person) || start > people.death(person)) {
      throw refusal(row, sex, "is not alive when the union begins.");
    }
    return person;
  }

  private BadInput refusal(int row, Sex sex, String cause) {
    return records.refusal(
        row, "the " + ROLE.of(sex) + ", " + records.get(row, SPOUSE.of(sex)) + ", " + cause);
  }
}
