package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahan.study.Studies;
import org.fahan.web.Browser;
import org.fahan.web.Carried;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("window")
class WebExportTest {
  @TempDir Path folder;

  @Test
  void theDialogSaysWhatGoesIntoThePageAndThePageHoldsIt() throws Exception {
    try (Driver app = new Driver(Studies.builtIn(), folder)) {
      app.show("expected-kin", Studies.builtIn().find("expected-kin").pages().get(0).id());
      app.act(() -> app.desk.workspace().explorer().pinOrUnpin());
      app.set("lifeTable=src/test/resources/seeded-1.0.0/life-table.csv");
      app.chosen = folder.resolve("page.html");
      app.clickOn("#export").clickOn("Web page, with working sliders…").clickOn("#web-chart");
      assertThat(app.lookup("#web-remark").queryLabeled().getText())
          .contains("pins (1)", "life-table.csv");
      Browser.requireModule();
      app.clickOn("Save…");
      app.await(() -> Files.exists(app.chosen));
      JsonNode carried = Carried.contents(app.chosen);
      assertThat(carried.at("/scenario/parameters/lifeTable/name").asText())
          .isEqualTo("life-table.csv");
      assertThat(carried.at("/scenario/pins")).hasSize(1);
      assertThat(carried.get("sliders")).isNotEmpty();
      assertThat(app.faults).isEmpty();
    }
  }
}
