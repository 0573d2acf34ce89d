package org.fahan.files;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Ids;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** A JSON value. Members remember their line, so that a mistake in a hand-edited file has one. */
public sealed interface Json {
  /** A string. */
  record Words(String text) implements Json {}

  /** A number, true or false, as it is written. */
  record Literal(String text) implements Json {}

  /** Null. */
  record Nothing() implements Json {}

  /** An array. */
  record Items(List<Json> items) implements Json {}

  /** One name and value of an object; the line is 0 unless it was read from a file. */
  record Member(String name, Json value, int line) {
    /**
     * The value as a single word or number. This and the next four refuse a value of another kind.
     */
    public String text() {
      return value
          .scalar()
          .orElseThrow(() -> new BadInput(name + " must be a single number or word."));
    }

    public double number() {
      return Numbers.parse(text())
          .orElseThrow(
              () -> new BadInput(name + ": " + BadInput.quote(text()) + " is not a number."));
    }

    public boolean flag() {
      return Ids.find(name, text(), List.of("true", "false"), each -> each).equals("true");
    }

    public Members object() {
      if (value instanceof Members members) {
        return members;
      }
      throw new BadInput(name + " must be names and values, in { }.");
    }

    public List<Member> items() {
      if (value instanceof Items list) {
        return list.items().stream()
            .map(item -> new Member("each of the " + name, item, line))
            .toList();
      }
      throw new BadInput(name + " must be a list, in [ ].");
    }
  }

  /** An object. */
  record Members(List<Member> members) implements Json {
    public Members with(String name, Json value) {
      return new Members(
          Stream.concat(members.stream(), Stream.of(new Member(name, value, 0))).toList());
    }

    public Members with(String name, String text) {
      return with(name, new Words(text));
    }

    public Members with(String name, double number) {
      return with(name, Json.of(Cell.of(number)));
    }

    public Members with(String name, boolean flag) {
      return with(name, new Literal(Boolean.toString(flag)));
    }

    public Member need(String name) {
      return find(name).orElseThrow(() -> new BadInput("\"" + name + "\" is missing."));
    }

    public Optional<Member> find(String name) {
      return members.stream().filter(member -> member.name().equalsIgnoreCase(name)).findFirst();
    }
  }

  static Members object() {
    return new Members(List.of());
  }

  static <T> Members object(
      Collection<T> items, Function<T, String> name, Function<T, Json> value) {
    return new Members(
        items.stream().map(item -> new Member(name.apply(item), value.apply(item), 0)).toList());
  }

  static <T> Items array(Collection<T> items, Function<T, Json> value) {
    return new Items(items.stream().map(value).toList());
  }

  static Json of(Cell cell) {
    if (cell instanceof Cell.Figure figure) {
      return new Literal(Numbers.exact(figure.value()));
    }
    return cell instanceof Cell.Words words ? new Words(words.text()) : new Nothing();
  }

  /** An array with an object for each row. */
  static Json of(Table table) {
    List<Integer> columns = IntStream.range(0, table.columns().size()).boxed().toList();
    return array(
        table.rows(), row -> object(columns, table.columns()::get, column -> of(row.get(column))));
  }

  /** The text of a single value, in quotes or not. */
  default Optional<String> scalar() {
    if (this instanceof Words words) {
      return Optional.of(words.text());
    }
    return this instanceof Literal literal ? Optional.of(literal.text()) : Optional.empty();
  }
}
