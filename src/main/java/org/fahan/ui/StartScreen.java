package org.fahan.ui;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fahan.files.TextFiles;
import org.fahan.study.Invitation;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The first screen: a question and a picture for each tab, and the files last used. */
final class StartScreen extends VBox {
  private static final int MOST_RECENT = 3;
  private static final double LEAST_CARD = 225;

  private final Desk desk;
  private final Doors doors;
  private final HBox recent = Widgets.styled(new HBox(), "row");

  /** Where the screen leads. */
  record Doors(
      Consumer<Study<?>> explore, Consumer<Lesson> teach, Runnable choose, Consumer<Path> open) {}

  private record Offer(Study<?> study, Optional<Lesson> lesson) {}

  StartScreen(Desk desk, Doors doors) {
    this.desk = desk;
    this.doors = doors;
    setId("start");
    getStyleClass().add("start");
    setMinWidth(0);
    GridPane cards = Widgets.growing(Widgets.styled(new GridPane(), "cards"));
    Studies studies = desk.workspace().studies();
    for (Studies.Entry tab : studies.entries().stream().filter(Studies.Entry::isTab).toList()) {
      VBox card = Widgets.styled(new VBox(), "start-card");
      card.setMinWidth(0);
      GridPane.setVgrow(card, Priority.ALWAYS);
      cards.getChildren().add(card);
      desk.errands().run(work -> offer(tab.study().get(), studies), offer -> fill(card, offer));
    }
    arrange(cards);
    widthProperty().subscribe(() -> arrange(cards));
    desk.look().subscribe(() -> arrange(cards));
    desk.preferences().recent().subscribe(this::listRecent);
    listRecent();
    getChildren()
        .addAll(
            new RichText("How do marriage rules, herds and deaths shape a people?", "start-title"),
            new RichText(
                "Choose a question. Watch what happens, then change a rule and watch again.",
                "caption",
                "start-lead"),
            cards,
            Widgets.styled(
                new HBox(Widgets.button("Open a file…", Feather.FOLDER, doors.choose()), recent),
                "row"));
  }

  /** In one row where the text allows. */
  private void arrange(GridPane cards) {
    int count = cards.getChildren().size();
    int columns =
        getWidth() == 0
            ? count
            : Math.max(
                1, Math.min(count, (int) (getWidth() / (LEAST_CARD * desk.look().get().scale()))));
    if (columns != cards.getColumnConstraints().size()) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 / columns);
      cards.getColumnConstraints().setAll(Collections.nCopies(columns, column));
      for (int i = 0; i < count; i++) {
        GridPane.setConstraints(cards.getChildren().get(i), i % columns, i / columns);
      }
    }
  }

  private static Offer offer(Study<?> study, Studies studies) {
    return new Offer(
        study,
        study
            .invitation()
            .map(Invitation::lesson)
            .filter(id -> !id.isEmpty())
            .map(id -> Lessons.builtIn(id, studies)));
  }

  private void fill(VBox card, Offer offer) {
    Study<?> study = offer.study();
    Optional<Invitation> invitation = study.invitation();
    Node picture =
        Widgets.growing(
            new ChartImage(
                desk, study, invitation.map(Invitation::picture).orElse(study.charts().get(0))));
    picture.setOnMouseClicked(event -> doors.explore().accept(study));
    Button explore =
        Widgets.styled(Widgets.button("Explore", () -> doors.explore().accept(study)), "accent");
    explore.setId("explore-" + study.id());
    explore.setAccessibleText("Explore " + study.title());
    FlowPane buttons = Widgets.styled(new FlowPane(explore), "strip");
    offer
        .lesson()
        .ifPresent(
            lesson -> {
              Button teach =
                  Widgets.button(
                      lesson.minutes().isPresent()
                          ? lesson.minutes().getAsInt() + "-min lesson"
                          : "Lesson",
                      () -> doors.teach().accept(lesson));
              teach.setId("teach-" + study.id());
              buttons
                  .getChildren()
                  .add(Widgets.named(teach, "Lesson: " + Markup.plain(lesson.title())));
            });
    card.getChildren()
        .addAll(
            new RichText(study.title(), "start-tab"),
            picture,
            new RichText(
                invitation.map(Invitation::question).orElse(study.description()), "start-question"),
            new RichText(invitation.map(Invitation::people).orElse(""), "caption", "start-people"),
            buttons);
  }

  private void listRecent() {
    recent.getChildren().clear();
    for (String path : desk.preferences().recent().stream().limit(MOST_RECENT).toList()) {
      if (recent.getChildren().isEmpty()) {
        recent.getChildren().add(new Label("  Recent:"));
      }
      Hyperlink link =
          new Hyperlink(
              path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
      link.setMnemonicParsing(false);
      link.setOnAction(event -> desk.attempt(() -> doors.open().accept(TextFiles.path(path))));
      recent.getChildren().add(link);
    }
  }
}
