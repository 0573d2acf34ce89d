package org.fahan.web.wire;

import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.Studies;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioJson;
import org.fahan.study.scenario.ScenarioWriter;

/**
 * Carries one study's scenario between a page and its workers. Both ends have the teacher's tables
 * already, so those are neither sent nor read again at each move of a slider.
 */
public record ScenarioPacker(Studies studies, Scenario handout) {

  public Json pack(Scenario scenario) {
    return new Json.Words(PlainJson.write(ScenarioWriter.jsonBeside(scenario, handout)));
  }

  public Scenario unpack(Json.Member packed) {
    // As text, its seed passes through the page's script without being rounded.
    Json.Members json = PlainJson.read(packed.text());
    return ScenarioJson.read(
        "the settings", json, studies, handout.tables(studies.find(json.need("model").text())));
  }
}
