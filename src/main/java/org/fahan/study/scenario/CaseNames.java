package org.fahan.study.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.Internal;

/**
 * What the pinned cases and the present one are called: by what differs between them, unless named.
 */
@Internal
public record CaseNames(List<String> pins, String present) {
  /** With no pins. */
  public static final CaseNames ALONE = new CaseNames(List.of(), "Now");

  private static final int MOST_NAMED = 2;

  public static CaseNames of(Study<?> study, Viewing viewing, Settings now) {
    List<Settings> all =
        Stream.concat(viewing.pins().stream().map(Viewing.Pin::settings), Stream.of(now)).toList();
    List<Parameter<?>> differing =
        all.stream().flatMap(each -> study.differences(each, now).stream()).distinct().toList();
    boolean seeds = study.isRandom() && all.stream().anyMatch(each -> each.seed() != now.seed());
    String present = name(study, differing, seeds, now, all);
    return new CaseNames(
        viewing.pins().stream()
            .map(
                pin ->
                    pin.name().isEmpty()
                        ? name(study, differing, seeds, pin.settings(), all)
                        : pin.name())
            .map(name -> name.isEmpty() ? "Pinned" : name)
            .toList(),
        present.isEmpty() ? "Now" : "Now: " + present);
  }

  private static String name(
      Study<?> study,
      List<Parameter<?>> anywhere,
      boolean seeds,
      Settings settings,
      List<Settings> all) {
    // Where more than a family's members differ, one that this case has not set says nothing of it.
    List<Parameter<?>> declared = study.modelParameters();
    List<Parameter<?>> differing =
        anywhere.stream()
            .filter(each -> each.description().applies().test(settings))
            .filter(each -> settings.isSet(each) || !(each instanceof FileParameter<?>))
            .filter(
                each ->
                    declared.contains(each)
                        || settings.isSet(each)
                        || anywhere.stream().noneMatch(declared::contains))
            .toList();
    Optional<Preset> preset = study.presetOf(settings);
    List<String> parts = new ArrayList<>();
    if ((differing.size() > MOST_NAMED || (differing.isEmpty() && !anywhere.isEmpty()))
        && preset.isPresent()) {
      parts.add(preset.get().name());
    } else {
      // The values that this case shares with the fewest others tell it apart best.
      List<Parameter<?>> telling =
          differing.stream()
              .sorted(
                  Comparator.comparingLong(
                      each ->
                          all.stream()
                              .filter(other -> other.get(each).equals(settings.get(each)))
                              .count()))
              .limit(MOST_NAMED)
              .toList();
      differing.stream()
          .filter(telling::contains)
          .forEach(
              each ->
                  parts.add(
                      each instanceof FileParameter<?>
                          ? settings.shown(each)
                          : each.description().shortName() + " = " + settings.shown(each)));
      if (differing.size() > MOST_NAMED) {
        parts.add("…");
      }
    }
    if (seeds) {
      parts.add("seed " + settings.seed());
    }
    return String.join(", ", parts);
  }
}
