package org.fahan.files.socsim;

import java.util.List;
import java.util.Optional;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Unions;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * A SOCSIM population, checked and renumbered with parents first. The chains of siblings are
 * rebuilt from the parents, so columns 8 to 10 are not read.
 */
public final class OpopFile {
  /** Of one person. Counting cousins takes time in proportion to its square. */
  static final int MOST_DESCENDANTS = 5000;

  private static final Records.Layout LAYOUT =
      new Records.Layout(
          "an .opop file",
          List.of(
              "id",
              "sex",
              "group",
              "next event",
              "month of birth",
              "mother",
              "father",
              "sibling by mother",
              "sibling by father",
              "last child",
              "marriage",
              "status",
              "month of death",
              "fertility multiplier"),
          13,
          List.of(0, 1, 4, 5, 6, 12));
  private static final int SEX = 1;
  private static final int BIRTH = 2;
  private static final BySex<Integer> PARENT = new BySex<>(4, 3);
  private static final int DEATH = 5;
  private static final BySex<String> ROLE = new BySex<>("father", "mother");
  private static final int UNDER_WAY = -1;

  private final Records records;
  private final Pedigree people = new Pedigree();
  private final int[] personOfRow;
  private final int[] rowOfPerson;

  private OpopFile(Records records) {
    this.records = records;
    personOfRow = new int[records.size()];
    rowOfPerson = new int[records.size() + 1];
  }

  /** Throws {@link BadInput} with the line and the cause. */
  public static OpopFile read(String name, String text) {
    Records records = Records.read(name, text, LAYOUT);
    if (records.size() == 0) {
      throw new BadInput(name + " has no people. An .opop file has 14 numbers on each line.");
    }
    OpopFile file = new OpopFile(records);
    file.addParentsFirst();
    file.people.everyone().forEach(file::check);
    file.checkFamilySizes();
    return file;
  }

  /**
   * A walk up the pedigree, with its own stack, since a line may be as deep as the file is long.
   */
  private void addParentsFirst() {
    int[] path = new int[records.size()];
    for (int first = 0; first < records.size(); first++) {
      int depth = personOfRow[first] == 0 ? 0 : -1;
      path[0] = first;
      while (depth >= 0) {
        int row = path[depth];
        personOfRow[row] = UNDER_WAY;
        int waiting = unplacedParent(row);
        if (waiting >= 0) {
          path[++depth] = waiting;
        } else {
          add(row);
          depth--;
        }
      }
    }
  }

  private int unplacedParent(int row) {
    for (Sex which : Sex.values()) {
      int id = records.get(row, PARENT.of(which));
      int parent = records.row(id);
      if (id != 0 && parent < 0) {
        throw records.refusal(
            row,
            "the "
                + ROLE.of(which)
                + " of person "
                + records.id(row)
                + ", "
                + id
                + ", is missing from the file.");
      }
      if (id != 0 && personOfRow[parent] == UNDER_WAY) {
        throw records.refusal(
            row,
            "person "
                + records.id(row)
                + " is their own ancestor: the pedigree has a cycle through "
                + ROLE.of(which)
                + " "
                + id
                + " on line "
                + records.line(parent)
                + ".");
      }
      if (id != 0 && personOfRow[parent] == 0) {
        return parent;
      }
    }
    return -1;
  }

  private void add(int row) {
    if (records.get(row, SEX) > 1) {
      throw records.refusal(
          row, "the sex is " + records.get(row, SEX) + ". Write 0 for male and 1 for female.");
    }
    int person =
        people.add(
            records.get(row, SEX) == 0 ? Sex.MALE : Sex.FEMALE,
            records.get(row, BIRTH),
            person(records.get(row, PARENT.female())),
            person(records.get(row, PARENT.male())),
            0);
    if (records.get(row, DEATH) != 0) {
      people.die(person, records.get(row, DEATH));
    }
    personOfRow[row] = person;
    rowOfPerson[person] = row;
  }

  private void check(int person) {
    if (people.death(person) < people.birth(person)) {
      throw refusal(person, "dies before being born.");
    }
    for (Sex which : Sex.values()) {
      int parent = people.parent(person, which);
      if (parent != Pedigree.NOBODY && people.sex(parent) != which) {
        throw refusal(person, "has a " + ROLE.of(which) + " of the other sex, " + id(parent) + ".");
      }
      if (people.birth(parent) > people.birth(person)) {
        throw refusal(person, "is born before their " + ROLE.of(which) + ", " + id(parent) + ".");
      }
    }
    int mother = people.parent(person, Sex.FEMALE);
    if (mother != Pedigree.NOBODY && people.death(mother) < people.birth(person)) {
      throw refusal(person, "is born after the death of their mother, " + id(mother) + ".");
    }
  }

  private void checkFamilySizes() {
    int[] descendants = new int[people.size() + 1];
    for (int person = 1; person <= people.size(); person++) {
      for (Sex which : Sex.values()) {
        int parent = people.parent(person, which);
        for (int ancestor :
            new int[] {
              parent, people.parent(parent, Sex.MALE), people.parent(parent, Sex.FEMALE)
            }) {
          if (ancestor != Pedigree.NOBODY && ++descendants[ancestor] > MOST_DESCENDANTS) {
            throw refusal(
                ancestor,
                "has more than the limit of "
                    + Numbers.fixed(MOST_DESCENDANTS, 0)
                    + " children and grandchildren.");
          }
        }
      }
    }
  }

  private BadInput refusal(int person, String cause) {
    return records.refusal(rowOfPerson[person], "person " + id(person) + " " + cause);
  }

  private int id(int person) {
    return records.id(rowOfPerson[person]);
  }

  /** The person with this id in the file, or nobody. */
  int person(int id) {
    int row = records.row(id);
    return row < 0 ? Pedigree.NOBODY : personOfRow[row];
  }

  String name() {
    return records.file();
  }

  Pedigree people() {
    return people;
  }

  /** Throws {@link BadInput} if the unions are not those of these people. */
  public Population population(Optional<OmarFile> unions) {
    int end =
        1
            + people
                .everyone()
                .map(each -> people.isAlive(each) ? people.birth(each) : people.death(each))
                .max()
                .orElseThrow();
    int afterFounders =
        1 + people.everyone().filter(people::isFounder).map(people::birth).max().orElseThrow();
    int firstBirth =
        people
            .everyone()
            .filter(each -> !people.isFounder(each))
            .map(people::birth)
            .min()
            .orElse(end);
    return new Population(
        people,
        unions.map(file -> file.among(this)).orElseGet(Unions::new),
        this::id,
        Math.min(afterFounders, firstBirth),
        end,
        false);
  }
}
