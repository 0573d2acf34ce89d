package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import org.fahan.study.Studies;
import org.fahan.study.vital.VitalTables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's table is shown as it was understood before it changes anything. */
@Tag("window")
class ImportDialogTest {
  @TempDir Path folder;
  private Driver app;

  @BeforeEach
  void start() throws TimeoutException {
    Studies studies = Studies.builtIn();
    app = new Driver(studies, folder);
    app.show("expected-kin", studies.find("expected-kin").pages().get(0).id());
    app.act(
        () ->
            app.stage
                .getScene()
                .getRoot()
                .lookupAll(".side-panel .titled-pane")
                .forEach(pane -> ((TitledPane) pane).setExpanded(true)));
    app.settle();
  }

  @AfterEach
  void close() {
    app.close();
  }

  private void open(String id, Path file) {
    app.chosen = file;
    press("#" + id);
    app.await(() -> app.lookup("#import-use").tryQuery().isPresent());
  }

  private void press(String id) {
    app.act(() -> app.lookup(id).queryButton().fire());
  }

  private void pick(String id, String value, String headline) {
    app.act(
        () -> {
          // A list tells of a choice only once it has been laid out.
          Parent form = app.lookup("#import-use").query().getScene().getRoot();
          form.applyCss();
          form.layout();
          app.lookup(id).match(Node::isVisible).<String>queryComboBox().setValue(value);
        });
    app.await(() -> app.lookup("#import-headline").queryLabeled().getText().contains(headline));
  }

  private boolean canUse() {
    return app.get(() -> !app.lookup("#import-use").query().isDisabled());
  }

  @Test
  void aPlaceAndYearAreChosenFromListsAndCanBeChosenAgain() throws IOException {
    open(
        "fertilityTable",
        Files.writeString(
            folder.resolve("asfr.csv"),
            "Country,Year,15,20,25,30,35\n"
                + "Exland,2000,80,80,80,80,80\n"
                + "Exland,2001,60,60,60,60,60\n"
                + "Wyland,2000,99,99,99,99,4\n"
                + "Wyland,2001,120,120,120,120,120\n"));
    assertThat(canUse()).isFalse();
    app.act(() -> app.lookup("#import-offer-1").<String>queryComboBox().setValue("Exland"));
    app.await(() -> app.lookup("#import-offer-2").tryQuery().isPresent());
    pick("#import-offer-2", "2001", "Total fertility 1.50");
    assertThat(app.setting("fertilityTable")).isEqualTo("none");
    press("#import-use");
    app.settle();
    assertThat(app.setting("fertilityTableChoice")).isEqualTo("Exland;2001");

    press("#fertilityTable-review");
    app.await(() -> app.lookup("#import-use").tryQuery().isPresent());
    pick("#import-offer-1", "Wyland", "Total fertility 3.00");
    press("#import-cancel");
    app.settle();
    assertThat(app.setting("fertilityTableChoice")).isEqualTo("Exland;2001");
  }

  @Test
  void whatTheFileDoesNotSayIsAskedAndAColumnCanBeCorrected() {
    open("lifeTable", Path.of("src/test/resources/tables/wpp-column-named-by-period.txt"));
    assertThat(canUse()).isFalse();
    pick("#import-measure", "mx", "Life expectancy 67.");
    pick("#import-role-4", "ignore", "cannot be used");
    assertThat(canUse()).isFalse();
    pick("#import-role-4", "mx", "Life expectancy 67.");
    press("#import-use");
    app.settle();
    assertThat(app.setting("lifeTableColumns")).isEqualTo("mx;2015-2020=mx");
    assertThat(
            app.get(() -> VitalTables.lifeTables(app.desk.workspace().settings()))
                .female()
                .lifeExpectancy())
        .isCloseTo(67.38, within(0.15));
  }

  @Test
  void aColumnsFirstFiguresAreShortEnoughToShowTheirSize() throws IOException {
    open(
        "lifeTable",
        Files.writeString(
            folder.resolve("long.csv"),
            "age,qx\n0,6.0582775622606277E-3\n1,0.00041234567891\n2,0.5\n"));
    assertThat(
            app.get(
                () ->
                    app.lookup(".example").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
        .contains("0.006058, 0.0004123, 0.5");
  }
}
