package org.fahan.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds a thing by the id that a user typed, or says which id they probably meant. */
public final class Ids {
  private static final int LONGEST_COMPARED = 60;

  private Ids() {}

  /** The item with this id, in any letter case; {@code kind} names it in the error. */
  public static <T> T find(String kind, String typed, List<T> items, Function<T, String> id) {
    for (T item : items) {
      if (id.apply(item).equalsIgnoreCase(typed.strip())) {
        return item;
      }
    }
    throw unknown(kind, typed, items.stream().map(id).toList());
  }

  public static BadInput unknown(String kind, String typed, List<String> ids) {
    String nearest =
        ids.stream()
            .min(Comparator.comparingInt(each -> distance(typed, each)))
            .map(each -> " Did you mean '" + each + "'? Allowed: " + String.join(", ", ids) + ".")
            .orElse(" There are none.");
    return new BadInput("Unknown " + kind + " " + BadInput.quote(typed) + "." + nearest);
  }

  /** Levenshtein's distance, ignoring case. */
  private static int distance(String typed, String id) {
    String a =
        typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    String b = id.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
