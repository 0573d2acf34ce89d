package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/**
 * Writes settings into a step as the entries that give them again, with any table of the teacher's
 * own.
 */
final class StepSettings {
  private final int part;
  private final Study<?> study;
  private LessonSource source;

  StepSettings(LessonSource source, int part, Study<?> study) {
    this.source = source;
    this.part = part;
    this.study = study;
  }

  LessonSource start(Settings settings) {
    Preset base =
        study.presets().stream()
            // A follower can be set but not set back, so a preset that sets one is of no use here.
            .filter(
                preset ->
                    study.parameters().stream()
                        .noneMatch(
                            each -> preset.settings().isSet(each) && settings.isFollowing(each)))
            .min(
                Comparator.comparingInt(
                    each -> study.differences(each.settings(), settings).size()))
            .orElse(study.presets().get(0));
    String changes = assignments(base.settings(), settings);
    return tidied(
        source
            .with(part, "preset", base.id())
            .with(part, "set", changes)
            .with(part, "seed", study.isRandom() ? Long.toString(settings.seed()) : ""));
  }

  LessonSource goal(Settings start, Settings goal) {
    String changes = assignments(start, goal);
    return tidied(source.with(part, "goal", changes));
  }

  private String assignments(Settings from, Settings to) {
    List<String> all = new ArrayList<>();
    for (Parameter<?> each :
        Stream.concat(study.parameters().stream(), study.membersSet(from, to).stream()).toList()) {
      if (!from.withCopy(each, to).equals(from)) {
        String value =
            each instanceof FileParameter<?> file
                ? to.get(file).map(this::carry).orElse("none")
                : to.text(each);
        all.add(each.id() + "=" + (value.matches("[^\\s\"=]*") ? value : quoted(value)));
      }
    }
    return String.join(" ", all);
  }

  private static String quoted(String value) {
    return '"' + value.replace("\"", "\"\"") + '"';
  }

  /** The name under which the lesson holds this table. */
  private String carry(FileParameter.Imported<?> table) {
    List<String> rows = List.of(table.text().replaceFirst("\n\\z", "").split("\n", -1));
    for (int copy = 1; ; copy++) {
      String name = LessonDraft.oneLine(table.name()) + (copy == 1 ? "" : " (" + copy + ")");
      Optional<Entries.Entry> held =
          source.part(0).all("table").stream()
              .filter(each -> each.value().equals(name))
              .findFirst();
      if (held.isEmpty()) {
        source =
            source.with(
                0,
                List.of(),
                "table",
                Stream.concat(Stream.of("table: " + name), rows.stream().map(row -> "| " + row))
                    .toList());
        return name;
      }
      if (held.get().rows().equals(rows)) {
        return name;
      }
    }
  }

  /** Without the tables that no step names, which students have no business getting. */
  static LessonSource tidied(LessonSource source) {
    String named =
        source.parts().stream()
            .flatMap(
                part -> part.all("set", "goal", "scene", "explain", "claim", "number").stream())
            .map(Entries.Entry::value)
            .collect(Collectors.joining(" "));
    List<Entries.Entry> idle =
        source.part(0).all("table").stream()
            .filter(
                table -> !named.contains(table.value()) && !named.contains(quoted(table.value())))
            .toList();
    return source.with(0, idle, "table", List.of());
  }
}
