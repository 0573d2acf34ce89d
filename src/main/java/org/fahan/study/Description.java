package org.fahan.study;

import java.util.function.Predicate;
import org.fahan.text.Internal;

/**
 * What people are told of a parameter. The name is in plain words and fits in about 28 characters;
 * symbol, unit and source may be empty. A control is greyed out where it does not apply.
 */
public record Description(
    String id,
    String name,
    String symbol,
    String unit,
    String help,
    Provenance provenance,
    String source,
    Predicate<Settings> applies) {
  /** Stands for the value of a choice that does not apply, which would name what is not there. */
  @Internal public static final String NOT_USED = "not used";

  public static Description of(String id, String name, String help) {
    return new Description(id, name, "", "", help, Provenance.SETTING, "", settings -> true);
  }

  public Description symbol(String markup) {
    return new Description(id, name, markup, unit, help, provenance, source, applies);
  }

  public Description unit(String text) {
    return new Description(id, name, symbol, text, help, provenance, source, applies);
  }

  /** Where the default comes from. */
  public Description from(Provenance kind, String detail) {
    return new Description(id, name, symbol, unit, help, kind, detail, applies);
  }

  public Description onlyWhen(Predicate<Settings> condition) {
    return new Description(id, name, symbol, unit, help, provenance, source, condition);
  }

  /** The name with its symbol. */
  public String title() {
    return symbol.isEmpty() ? name : name + " " + symbol;
  }

  /** The symbol, or the name if there is none. */
  public String shortName() {
    return symbol.isEmpty() ? name : symbol;
  }

  /** The name, symbol and unit, as an axis shows them. */
  public String axisLabel() {
    return unit.isEmpty() ? title() : title() + " (" + unit + ")";
  }
}
