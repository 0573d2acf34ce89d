package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;

/** One matrix of a file, with all that the file says of it. Its layout fills that in. */
final class Found {
  final int line;
  String label;
  List<String> stages;
  Matrix matrix;
  final Map<Place, String> formulas = new LinkedHashMap<>();
  final List<Tag> tags = new ArrayList<>();
  final Set<String> notes = new LinkedHashSet<>();

  /** The part of each entry that is births. */
  Optional<Matrix> young = Optional.empty();

  OptionalDouble weight = OptionalDouble.empty();
  OptionalDouble stepYears = OptionalDouble.empty();
  boolean birthsMeasured = true;
  boolean leslie;
  Optional<AgeSchedule> schedule = Optional.empty();

  /** Why it cannot be used, which matters only if it is chosen. */
  Optional<String> problem = Optional.empty();

  /** What tells it from the others: a column's heading and its value, or a block's title. */
  record Tag(String name, String value, Role role) {}

  /** What it means that two matrices differ in a tag. */
  enum Role {
    POPULATION,
    SITE,
    YEAR,
    /** Only the values can tell. */
    UNKNOWN
  }

  Found(String label, List<String> stages, Matrix matrix, int line) {
    this.label = label;
    this.stages = stages;
    this.matrix = matrix;
    this.line = line;
  }

  String value(String name) {
    return tags.stream()
        .filter(tag -> tag.name().equals(name))
        .map(Tag::value)
        .findFirst()
        .orElse("");
  }

  /** In the order of these stages, if it has the same ones. */
  Found ordered(List<String> order) {
    boolean same = stages.size() == order.size() && stages.containsAll(order);
    int[] from =
        IntStream.range(0, matrix.size())
            .map(i -> same && !order.isEmpty() ? stages.indexOf(order.get(i)) : i)
            .toArray();
    List<Integer> places = Arrays.stream(from).boxed().toList();
    Found copy = new Found(label, same ? order : stages, matrix.among(from), line);
    formulas.forEach(
        (place, text) ->
            copy.formulas.put(
                new Place(places.indexOf(place.row()), places.indexOf(place.column())), text));
    copy.young = young.map(births -> births.among(from));
    copy.leslie = leslie;
    copy.tags.addAll(tags);
    copy.notes.addAll(notes);
    if (!same && !stages.isEmpty() && !order.isEmpty()) {
      copy.notes.add(
          "The matrices name their stages differently. They were matched by their order.");
    }
    return copy;
  }
}
