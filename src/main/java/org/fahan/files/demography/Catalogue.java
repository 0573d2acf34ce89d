package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The places of a file and the years of each, without their figures. */
final class Catalogue {
  static final int MOST_PLACES = 50_000;
  private static final int MOST_PERIODS = 5000;

  private final String file;
  private final Map<Place, BitSet> places = new LinkedHashMap<>();
  private final Map<Period, Integer> numbers = new HashMap<>();
  private final List<Period> periods = new ArrayList<>();
  private final Map<String, List<Place>> matches = new HashMap<>();
  private @Nullable List<String> names;
  private String context;

  Catalogue(String file) {
    this.file = file;
    context = file;
  }

  /** The place's years, to be marked with {@link #number}. */
  BitSet add(Place place) {
    if (places.size() == MOST_PLACES && !places.containsKey(place)) {
      throw tooMany(MOST_PLACES, "places and variants");
    }
    return places.computeIfAbsent(place, key -> new BitSet());
  }

  int number(Period period) {
    Integer known = numbers.get(period);
    if (known != null) {
      return known;
    }
    if (periods.size() == MOST_PERIODS) {
      throw tooMany(MOST_PERIODS, "periods");
    }
    numbers.put(period, periods.size());
    periods.add(period);
    return periods.size() - 1;
  }

  private BadInput tooMany(int most, String what) {
    return new BadInput(
        file + " holds more than the limit of " + Numbers.fixed(most, 0) + " " + what + ".");
  }

  /** A file of one country often names it only in its title. */
  void addTitle(String title) {
    context = context.length() > 4000 ? context : context + " " + title;
  }

  int size() {
    return places.size();
  }

  List<Period> periods(Place place) {
    BitSet marked = places.getOrDefault(place, new BitSet());
    return IntStream.range(0, periods.size())
        .filter(marked::get)
        .mapToObj(periods::get)
        .sorted(Period.ORDER)
        .toList();
  }

  private List<Place> namedBy(String term) {
    return matches.computeIfAbsent(
        TableChoice.plain(term),
        plain -> places.keySet().stream().filter(place -> place.isNamedBy(plain)).toList());
  }

  boolean isInTitle(String term) {
    String words = String.join(" ", Words.of(term));
    return !words.isEmpty()
        && (" " + String.join(" ", Words.of(context)) + " ").contains(" " + words + " ");
  }

  /** A term such as 1830 may be a year or a country's code. It is a code if no year is near it. */
  boolean isYear(String term) {
    return Period.parse(term)
        .filter(year -> !year.picks(periods).isEmpty() || namedBy(term).isEmpty())
        .isPresent();
  }

  /** The places that a choice leaves; throws {@link BadInput} if a term leaves none. */
  List<Place> narrowed(Subject subject, String choice) {
    List<Place> left = new ArrayList<>(places.keySet());
    List<String> terms = TableChoice.split(choice);
    // The men's file follows the choice in the women's, unless it names no place of its own.
    boolean inherited = subject == Subject.MEN && left.get(0).labels().isEmpty();
    for (String term : terms) {
      if (!isYear(term)
          && !(namedBy(term).isEmpty() && places.size() == 1 && (isInTitle(term) || inherited))) {
        List<Place> before = List.copyOf(left);
        left.retainAll(new HashSet<>(namedBy(term)));
        if (left.isEmpty()) {
          throw unknown(subject, term, before);
        }
      }
    }
    for (String term : terms) {
      if (left.size() > 1 && isYear(term)) {
        // The UN's estimates and its projections are variants with years of their own.
        Set<Period> picked = new HashSet<>(Period.parse(term).orElseThrow().picks(periods));
        List<Place> then =
            left.stream()
                .filter(place -> periods(place).stream().anyMatch(picked::contains))
                .toList();
        left = then.isEmpty() ? left : then;
      }
    }
    return left;
  }

  private BadInput unknown(Subject subject, String term, List<Place> among) {
    String plain = TableChoice.plain(term);
    List<String> near =
        among.stream()
            .flatMap(place -> place.labels().stream())
            .map(Place.Label::value)
            .distinct()
            .filter(
                value ->
                    plain.length() > 2
                        && TableChoice.plain(value)
                            .contains(
                                plain.substring(
                                    0, Math.min(plain.length(), Math.max(4, plain.length() - 2)))))
            .limit(8)
            .toList();
    String held =
        among.get(0).labels().stream()
            .map(Place.Label::value)
            .filter(value -> !value.isEmpty())
            .collect(Collectors.joining("; "));
    String offered =
        among.size() > 1
            ? (near.isEmpty()
                ? "On offer: " + offered(among)
                : "Like it: " + String.join("; ", near))
            : held.isEmpty() ? "It names no place" : "It holds only " + held;
    return new BadInput(
        subject.choiceId()
            + ": "
            + file
            + " has no "
            + BadInput.quote(term)
            + (among.size() < places.size() ? " with the rest of that choice" : "")
            + ". "
            + offered
            + ".");
  }

  /** Why a choice that leaves several places will not do. */
  String several(Subject subject, String choice, List<Place> left) {
    Place first = left.get(0);
    List<Period> years =
        TableChoice.split(choice).stream().anyMatch(this::isYear) ? List.of() : periods(first);
    Stream<String> example =
        Stream.of(
                Stream.of(choice.strip()),
                varying(left).stream().map(name -> term(name, first.value(name))),
                years.stream().skip(Math.max(1, years.size() - 1)).map(Period::text))
            .flatMap(each -> each);
    return file
        + " holds several schedules. On offer: "
        + offered(left)
        + (years.size() > 1
            ? ". Year: " + TableChoice.listed(years.stream().map(Period::text).toList())
            : "")
        + "."
        + subject.adviseChoice(TableChoice.join(example));
  }

  private String offered(List<Place> among) {
    return varying(among).stream()
        .map(name -> name + ": " + TableChoice.listed(values(among, name)))
        .collect(Collectors.joining(". "));
  }

  private static List<String> values(List<Place> among, String name) {
    return among.stream().map(place -> place.value(name)).distinct().toList();
  }

  /** The fewest labels that tell these places apart: names before codes, and the richest first. */
  private static List<String> varying(List<Place> among) {
    Map<String, Double> worth = new LinkedHashMap<>();
    among.stream()
        .flatMap(place -> place.labels().stream())
        .map(Place.Label::name)
        .distinct()
        .forEach(name -> worth.put(name, worth(values(among, name))));
    List<String> kept = new ArrayList<>();
    long apart = 1;
    for (String name :
        worth.keySet().stream()
            .sorted(Comparator.comparing(each -> -worth.getOrDefault(each, 0.0)))
            .toList()) {
      kept.add(name);
      long now =
          among.stream().map(place -> kept.stream().map(place::value).toList()).distinct().count();
      if (now == apart) {
        kept.remove(name);
      }
      apart = now;
    }
    return kept;
  }

  private static double worth(List<String> values) {
    double length = values.stream().mapToInt(String::length).average().orElse(0);
    boolean numbers = values.stream().allMatch(value -> value.isEmpty() || Cells.isFigure(value));
    return (numbers ? 0 : MOST_PLACES) + values.size() * (length > 3 ? 1 : 0.5) + length / 1000;
  }

  /** The value alone, unless it stands under another label too. */
  private String term(String name, String value) {
    String plain = value.replace(';', ',');
    boolean clear =
        !value.isEmpty()
            && !TableChoice.isYear(value)
            && namedBy(plain).stream().allMatch(place -> place.value(name).equals(value));
    return clear ? plain : name.replace(';', ',') + "=" + plain;
  }

  /** What there is to choose, each list narrowed by those before it. */
  List<InterpretedTable.Offer> offers(String choice, Optional<Place> settled) {
    List<Place> left = List.copyOf(places.keySet());
    names = names == null ? varying(left) : names;
    List<String> terms = TableChoice.split(choice).stream().filter(term -> !isYear(term)).toList();
    List<InterpretedTable.Offer> offers = new ArrayList<>();
    for (String name : names) {
      List<String> values = values(left, name);
      Optional<String> chosen = settled.map(place -> place.value(name));
      for (String term : terms) {
        Set<Place> named = new HashSet<>(namedBy(term));
        List<String> own = values(left.stream().filter(named::contains).toList(), name);
        chosen =
            chosen.or(
                () ->
                    own.stream()
                        .filter(value -> own.size() == 1 && isOwn(term, name, value))
                        .findFirst());
      }
      Optional<String> pick =
          chosen.or(() -> values.stream().filter(value -> values.size() == 1).findFirst());
      Function<String, InterpretedTable.Option> option =
          value ->
              new InterpretedTable.Option(
                  value.isEmpty() ? "(blank)" : value,
                  name.replace(';', ',') + "=" + value.replace(';', ','));
      offers.add(
          new InterpretedTable.Offer(
              name,
              values.stream().map(option).toList(),
              pick.map(
                  value ->
                      new InterpretedTable.Option(option.apply(value).text(), term(name, value)))));
      left =
          left.stream().filter(place -> pick.map(place.value(name)::equals).orElse(true)).toList();
    }
    return offers;
  }

  private static boolean isOwn(String term, String name, String value) {
    return new Place(List.of(new Place.Label(name, value))).isNamedBy(TableChoice.plain(term));
  }
}
