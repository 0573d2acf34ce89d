package org.fahan.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fahan.text.Glossary;
import org.fahan.text.Internal;
import org.fahan.text.Markup;

/** What a control says of its parameter, in the window and on the web page. */
@Internal
public final class ParameterHelp {
  private ParameterHelp() {}

  public static List<String> lines(Parameter<?> parameter, Glossary glossary) {
    Description about = parameter.description();
    List<String> lines = new ArrayList<>(List.of(about.help()));
    if (parameter instanceof Quantity quantity) {
      lines.add("**Allowed:** " + quantity.allowed() + ".");
    }
    if (about.provenance() != Provenance.SETTING) {
      lines.add(
          "**Default:** "
              + Settings.DEFAULTS.shown(parameter)
              + " ("
              + about.provenance().word()
              + (about.source().isEmpty() ? "" : ": " + about.source())
              + ")");
    }
    // This is how the keyboard reaches the terms in a control's name, without a stop for each.
    glossary
        .in(Markup.plain(about.title()))
        .forEach(each -> lines.add("**" + each.term().name() + ":** " + each.term().meaning()));
    return lines;
  }

  /** Says once which of these values are fitted or assumed, in place of a badge on each. */
  public static String marks(List<Parameter<?>> parameters, Settings settings) {
    Map<String, List<String>> marked = new LinkedHashMap<>();
    for (Parameter<?> each : parameters) {
      String word = badge(each, settings);
      Description about = each.description();
      if (!word.isEmpty() && about.applies().test(settings)) {
        marked
            .computeIfAbsent(word, key -> new ArrayList<>())
            .add(about.symbol().isEmpty() ? about.name().toLowerCase(Locale.ROOT) : about.symbol());
      }
    }
    return marked.entrySet().stream()
        .map(
            each ->
                each.getKey().substring(0, 1).toUpperCase(Locale.ROOT)
                    + each.getKey().substring(1)
                    + ": "
                    + String.join(", ", each.getValue())
                    + ".")
        .collect(Collectors.joining(" "));
  }

  /** What a tab's second model says of itself; empty for any other. */
  public static String guest(Study<?> study) {
    return study.tab().equals(study)
        ? ""
        : "**Another model, with its own sliders.** " + study.description() + ".";
  }

  /** The word that marks a value, if any. Only a default was fitted, but an extension stays one. */
  public static String badge(Parameter<?> parameter, Settings settings) {
    Provenance provenance = parameter.description().provenance();
    return provenance.marked()
            && (provenance == Provenance.EXTENSION
                || settings.get(parameter).equals(Settings.DEFAULTS.get(parameter)))
        ? provenance.word()
        : "";
  }
}
