package org.fahan.study.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.Internal;

/**
 * Parameters that several studies declare as one. Within a tab they always move together, and
 * between the tabs of one society they do while the user has them linked.
 */
@Internal
public record SharedParameters(Studies studies) {
  /** With what this study shares copied to the others. */
  public Scenario spread(Scenario scenario, Study<?> from, boolean linked) {
    Scenario spread = scenario;
    for (Study<?> other : partners(from, linked)) {
      Settings theirs = copied(scenario, from, other);
      spread = theirs.equals(scenario.settings(other)) ? spread : spread.with(other, theirs);
    }
    return spread;
  }

  /** Whether the tabs of each society have the same values for what they share. */
  public boolean agree(Scenario scenario) {
    return scenario.all().keySet().stream()
        .allMatch(
            study ->
                studies.sameSociety(study).stream()
                    .map(entry -> entry.study().get())
                    .allMatch(
                        other -> copied(scenario, study, other).equals(scenario.settings(other))));
  }

  /** Whether another tab has this parameter too. */
  public boolean isShared(Study<?> study, Parameter<?> parameter) {
    return studies.sameSociety(study).stream()
        .anyMatch(entry -> entry.study().get().modelParameters().contains(parameter));
  }

  private List<Study<?>> partners(Study<?> study, boolean linked) {
    return Stream.concat(
            studies.inTab(study.tab()).stream().filter(other -> !other.equals(study)),
            studies.sameSociety(study).stream()
                .filter(entry -> linked)
                .map(entry -> entry.study().get()))
        .toList();
  }

  private static Settings copied(Scenario scenario, Study<?> from, Study<?> to) {
    Settings settings = scenario.settings(to);
    for (Parameter<?> parameter : from.modelParameters()) {
      settings =
          to.modelParameters().contains(parameter)
              ? settings.withCopy(parameter, scenario.settings(from))
              : settings;
    }
    return settings;
  }
}
