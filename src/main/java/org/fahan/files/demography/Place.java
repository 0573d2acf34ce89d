package org.fahan.files.demography;

import java.util.List;

/**
 * All that tells a schedule from the others in its file, except its year: country, variant, sheet.
 */
record Place(List<Label> labels) {
  /** A column's name, and what it holds for this place. */
  record Label(String name, String value) {}

  String value(String name) {
    return labels.stream()
        .filter(each -> each.name.equals(name))
        .map(Label::value)
        .findFirst()
        .orElse("");
  }

  /** A plain term names a value under any label, and "name=value" one under that name. */
  boolean isNamedBy(String term) {
    int equals = term.indexOf('=');
    for (Label label : labels) {
      String value = TableChoice.plain(label.value);
      if (value.equals(term)
          || (equals > 0
              && TableChoice.plain(term.substring(equals + 1)).equals(value)
              && TableChoice.plain(term.substring(0, equals))
                  .equals(TableChoice.plain(label.name)))) {
        return true;
      }
    }
    return false;
  }
}
