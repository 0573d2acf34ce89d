package org.fahan.files.demography;

import java.util.List;
import org.fahan.text.Internal;

/** What a table is opened for. */
@Internal
public enum Subject {
  LIFE("lifeTable", "'sex,age,qx' or 'age,lx_male,lx_female'"),
  /** A second life table, for sources that keep the sexes apart. */
  MEN("lifeTableMen", "'age,qx'"),
  FERTILITY("fertilityTable", "'age,asfr'");

  private static final String ADVICE = " Set ";

  private final String id;
  private final String example;

  Subject(String id, String example) {
    this.id = id;
    this.example = example;
  }

  public String id() {
    return id;
  }

  public String choiceId() {
    return id + "Choice";
  }

  public String columnsId() {
    return id + "Columns";
  }

  /** A header that would do. */
  String example() {
    return example;
  }

  /** The measures that a schedule is made from, the most direct first. */
  List<Kind> sources() {
    // Ecologists, and the paper, write fertility as m(x).
    return this == FERTILITY
        ? List.of(Kind.FX, Kind.MX, Kind.BIRTHS)
        : List.of(Kind.QX, Kind.LX, Kind.MX, Kind.PX, Kind.DEATHS, Kind.YEARS_LIVED);
  }

  boolean uses(Kind kind) {
    return sources().contains(kind)
        || kind == Kind.PEOPLE
        || (kind == Kind.EX && this != FERTILITY);
  }

  /** The last sentence of a message, for the command line. */
  String adviseChoice(String example) {
    return ADVICE + choiceId() + ", as in \"" + example + "\".";
  }

  String adviseColumns(String advice) {
    return ADVICE + columnsId() + " to " + advice + ".";
  }

  /** A message for the window, which has lists in place of those settings. */
  public static String withoutAdvice(String message) {
    return message.replaceFirst(ADVICE + "(life|fertility)Table.*", "");
  }
}
