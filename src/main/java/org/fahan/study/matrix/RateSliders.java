package org.fahan.study.matrix;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.model.matrix.FormulaReader;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.NamedRates;
import org.fahan.study.Description;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.text.BadInput;

/** The named rates as parameters: rate_s is the rate s. */
final class RateSliders {
  private static final String PREFIX = "rate_";
  private static final int MOST_OFFERED = 24;

  private RateSliders() {}

  static Optional<String> name(String id) {
    return Optional.of(id)
        .filter(text -> text.matches(PREFIX + FormulaReader.NAME))
        .map(text -> text.substring(PREFIX.length()));
  }

  private static List<String> names(Source source) {
    return source.recipe().rates().free().stream().map(NamedRates.Definition::name).toList();
  }

  static Quantity of(String name) {
    Quantity.Fit plain =
        new Quantity.Fit(description(name, ""), new Quantity.Range(0, 1), 0.001, 0);
    return Quantity.derived(
        plain,
        new Quantity.Range(-Matrix.LARGEST_ENTRY, Matrix.LARGEST_ENTRY),
        settings ->
            Source.ifAny(settings)
                .filter(source -> names(source).contains(name))
                .map(source -> fit(name, source))
                .orElse(plain));
  }

  private static Description description(String name, String label) {
    Description plain =
        Description.of(
            PREFIX + name,
            label.isEmpty() ? "Rate" : label,
            "A named rate of the matrix. Every entry whose formula has it moves with it.");
    return plain.symbol(name);
  }

  /** A share ends at 1; anything else has room to double. */
  private static Quantity.Fit fit(String name, Source source) {
    NamedRates rates = source.recipe().rates();
    int at = names(source).indexOf(name);
    double value = rates.values()[at];
    double size = Math.abs(value);
    double end =
        Math.min(
            Matrix.LARGEST_ENTRY,
            Phrases.roundedUp(size == 0 ? 1 : size < 0.1 ? 5 * size : size <= 1 ? 1 : 2 * size));
    return new Quantity.Fit(
        description(name, rates.free().get(at).label()),
        new Quantity.Range(value < 0 ? -end : 0, end),
        BigDecimal.valueOf(end).movePointLeft(3).doubleValue(),
        value);
  }

  static List<String> set(Settings settings) {
    return settings.allSet().stream().flatMap(each -> name(each.id()).stream()).toList();
  }

  static List<Quantity> offered(Settings settings) {
    return Stream.concat(
            Source.ifAny(settings).stream()
                .flatMap(source -> names(source).stream())
                .limit(MOST_OFFERED),
            set(settings).stream())
        .distinct()
        .map(RateSliders::of)
        .toList();
  }

  /** Of these free rates. */
  static double[] values(NamedRates rates, Settings settings) {
    double[] values = rates.values();
    List<NamedRates.Definition> free = rates.free();
    for (int i = 0; i < values.length; i++) {
      Quantity rate = of(free.get(i).name());
      values[i] = settings.isSet(rate) ? settings.get(rate) : values[i];
    }
    return values;
  }

  static void check(String name, Source source) {
    if (!names(source).contains(name)) {
      boolean derived =
          source.recipe().rates().definitions().stream().anyMatch(each -> each.name().equals(name));
      throw new BadInput(
          PREFIX
              + name
              + ": "
              + (derived
                  ? "it is derived from other rates, and cannot be set"
                  : source.name() + " has no such rate")
              + (names(source).isEmpty()
                  ? "."
                  : ". Allowed: "
                      + names(source).stream()
                          .map(each -> PREFIX + each)
                          .collect(Collectors.joining(", "))
                      + "."));
    }
  }

  /** Without the values of all but these rates. */
  static Settings keeping(Settings settings, List<NamedRates.Definition> kept) {
    return settings.without(
        set(settings).stream()
            .filter(name -> kept.stream().noneMatch(each -> each.name().equals(name)))
            .map(RateSliders::of)
            .toArray(Quantity[]::new));
  }
}
