package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.model.matrix.Matrix;
import org.fahan.text.Numbers;

/** Adds the parts of one matrix: survival U, births F and clones C. */
final class Parts {
  private static final Pattern LETTER =
      Pattern.compile(
          "[mM]at[_.]?([UTPFCA])|(?<![A-Za-z])([UTPFCA])(?:[_.]?[mM]at(?:rix)?)?(?![A-Za-z])");
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(surviv|transition|growth)\\w*|(fertil|fecund|reproduc|birth)\\w*|(clon)\\w*");

  private Parts() {}

  private record Part(char letter, String rest, Found found) {}

  private static Part part(Found found) {
    Matcher letter = LETTER.matcher(found.label);
    Matcher word = WORD.matcher(found.label);
    if (word.find()) {
      return new Part(
          word.group(1) != null ? 'U' : word.group(2) != null ? 'F' : 'C',
          rest(WORD.matcher(found.label).replaceAll("")),
          found);
    }
    return letter.find()
        ? new Part(
            letter.group(letter.group(1) == null ? 2 : 1).replaceAll("[TP]", "U").charAt(0),
            rest(found.label),
            found)
        : new Part(' ', found.label, found);
  }

  private static String rest(String label) {
    return LETTER
        .matcher(label)
        .replaceAll("")
        .replaceAll("(?i)matri(x|ces)|[^\\p{L}\\d]+", " ")
        .strip();
  }

  /** The same list, with each set of parts as one matrix. */
  static List<Found> joined(List<Found> all) {
    Map<List<?>, List<Part>> sets = new LinkedHashMap<>();
    Map<List<?>, Integer> seen = new HashMap<>();
    for (Found found : all) {
      Part part = part(found);
      // A list of lists names each year's parts alike.
      int time = seen.merge(List.of(part.letter(), part.rest()), 1, Integer::sum);
      sets.computeIfAbsent(List.of(part.rest(), time), key -> new ArrayList<>()).add(part);
    }
    List<Found> joined = new ArrayList<>(all);
    for (List<Part> set : sets.values()) {
      Function<String, List<Found>> of =
          letters ->
              set.stream()
                  .filter(each -> letters.indexOf(each.letter()) >= 0)
                  .map(Part::found)
                  .toList();
      List<Found> members = of.apply("AUFC");
      boolean named = members.stream().allMatch(each -> each.label.matches("(?i).*mat.*"));
      boolean parts =
          !of.apply("F").isEmpty()
              && (!of.apply("U").isEmpty() || (named && !of.apply("A").isEmpty()));
      if (parts
          && members.stream()
              .allMatch(
                  each ->
                      each.problem.isEmpty()
                          && each.matrix.size() == members.get(0).matrix.size())) {
        Found whole = whole(of.apply("A"), of.apply("U"), of.apply("FC"), set.get(0).rest());
        joined.set(joined.indexOf(members.get(0)), whole);
        joined.removeAll(members);
      } else if (members.size() == 1
          && of.apply("U").size() == 1
          && members.get(0).label.matches("(?i)mat[_.]?U")) {
        members.get(0).birthsMeasured = false;
      }
    }
    return joined;
  }

  private static Found whole(
      List<Found> stated, List<Found> survival, List<Found> young, String label) {
    List<Found> parts = Stream.concat(survival.stream(), young.stream()).toList();
    Found sum = sum(parts);
    Found whole = stated.isEmpty() ? sum : stated.get(0).ordered(sum.stages);
    whole.young = Optional.of(sum(young).ordered(sum.stages).matrix);
    if (!stated.isEmpty() && !survival.isEmpty() && differ(whole.matrix, sum.matrix)) {
      whole.notes.add(
          stated.get(0).label
              + " is not the sum of its parts. Fahan uses "
              + stated.get(0).label
              + ".");
    }
    Matrix born = whole.young.get();
    if (whole.formulas.keySet().stream()
        .anyMatch(place -> born.at(place) > 0 && born.at(place) < whole.matrix.at(place))) {
      whole.notes.add(
          "An entry is partly births. As rates move, that share stays as in the file, which only"
              + " R_{0} and the generation time feel.");
    }
    whole.label = label;
    whole.tags.removeIf(
        tag ->
            tag.name().equals(Draft.TITLE)
                || (tag.name().equals(MatrixShelf.SHEET)
                    && !parts.stream().allMatch(each -> each.tags.contains(tag))));
    whole.tags.add(new Found.Tag(Draft.TITLE, label, Found.Role.UNKNOWN));
    return whole;
  }

  /** They are of one size. */
  static Found sum(List<Found> parts) {
    List<String> order =
        parts.stream()
            .map(each -> each.stages)
            .filter(names -> !names.isEmpty())
            .findFirst()
            .orElse(List.of());
    List<Found> all = parts.stream().map(each -> each.ordered(order)).toList();
    Found sum = parts.get(0).ordered(order);
    sum.stages = order;
    sum.matrix =
        Matrix.of(
            sum.matrix.size(),
            (row, column) -> all.stream().mapToDouble(each -> each.matrix.at(row, column)).sum());
    all.forEach(each -> sum.notes.addAll(each.notes));
    all.stream()
        .flatMap(each -> each.formulas.keySet().stream())
        .distinct()
        .forEach(
            place ->
                sum.formulas.put(
                    place,
                    all.stream()
                        .map(
                            each ->
                                each.formulas.getOrDefault(
                                    place, Numbers.exact(each.matrix.at(place))))
                        .filter(text -> !text.equals("0"))
                        .collect(Collectors.joining("+"))));
    return sum;
  }

  static boolean differ(Matrix a, Matrix b) {
    return Stream.concat(a.arrows().stream(), b.arrows().stream())
        .anyMatch(place -> Math.abs(a.at(place) - b.at(place)) > 1e-3 * Math.max(1, a.at(place)));
  }
}
