package org.fahan.web.wire;

import java.util.Set;
import java.util.stream.Collectors;
import org.fahan.files.Json;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioJson;
import org.fahan.study.scenario.ScenarioWriter;

/**
 * Carries one study's scenario between a page and its workers. Both ends have the teacher's tables
 * already, so those are neither sent nor read again at each move of a slider.
 */
public record Courier(Studies studies, Scenario handout) {
  public Json pack(Scenario scenario) {
    Settings tables = tables(scenario.study());
    Set<String> known =
        scenario.study().parameters().stream()
            .filter(
                each ->
                    tables.isSet(each) && tables.get(each).equals(scenario.settings().get(each)))
            .map(Parameter::id)
            .collect(Collectors.toSet());
    return new Json.Words(
        PlainJson.write(
            Json.object(
                ((Json.Members) ScenarioWriter.json(scenario.alone())).members(),
                Json.Member::name,
                member ->
                    member.name().equals("parameters")
                        ? new Json.Members(
                            member.object().members().stream()
                                .filter(each -> !known.contains(each.name()))
                                .toList())
                        : member.value())));
  }

  public Scenario unpack(Json.Member packed) {
    // As text, its seed passes through the page's script without being rounded.
    Json.Members json = PlainJson.read(packed.text());
    return ScenarioJson.read(
        "the settings", json, studies, tables(studies.find(json.need("model").text())));
  }

  private Settings tables(Study<?> study) {
    Settings tables = Settings.DEFAULTS;
    for (Parameter<?> each : study.parameters()) {
      tables =
          each instanceof FileParameter<?>
              ? tables.withCopy(each, handout.settings(study))
              : tables;
    }
    return tables;
  }
}
