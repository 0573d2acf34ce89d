package org.fahan.ui.marking;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.marks.Assignment;
import org.fahan.marks.Marks;
import org.fahan.marks.Script;
import org.fahan.marks.Student;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The table of students, and beside it the chosen one's work with her mark and comment. */
final class StudentsView extends HBox {
  private final Desk desk;
  private final MarkedPile pile;
  private final TableView<Student> table = Widgets.identified(new TableView<>(), "marks-table");
  private final Label name = Widgets.identified(Widgets.typed("", "title-4"), "marks-name");
  private final TextField mark =
      Widgets.styled(Widgets.identified(Widgets.skinned(new TextField()), "marks-mark"), "entry");
  private final TextArea comment =
      Widgets.identified(Widgets.writing("Comment", "", 2), "marks-comment");
  private final Label remarks = Widgets.identified(Widgets.typed("", "whose"), "marks-remarks");
  private final StackPane work = Widgets.growing(new StackPane());
  private final Button previous =
      Widgets.identified(
          Widgets.icon(Feather.CHEVRON_LEFT, "Previous student", () -> step(-1)), "marks-previous");
  private final Button next =
      Widgets.identified(
          Widgets.icon(Feather.CHEVRON_RIGHT, "Next student", () -> step(1)), "marks-next");
  private Optional<Assignment> assignment = Optional.empty();
  private Optional<ScriptView> shown = Optional.empty();
  private boolean hidden;
  private boolean filling;

  StudentsView(Desk desk, MarkedPile pile) {
    this.desk = desk;
    this.pile = pile;
    table.setAccessibleText("Students");
    table.setPlaceholder(new Label("Nobody has handed in this lesson"));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    column(
        "Student",
        170,
        this::nameOf,
        Comparator.comparing(this::nameOf, Collator.getInstance(Locale.ROOT)));
    column("Id", 80, student -> hidden ? "" : student.id(), Comparator.comparing(Student::id));
    column(
        "Completed",
        105,
        student -> Numbers.percent(student.script().completed(), 0),
        Comparator.comparingDouble(student -> student.script().completed()));
    column(
        "Right",
        70,
        student -> student.script().right() + " of " + student.script().marked(),
        Comparator.comparingLong(student -> student.script().right()));
    column(
        "Mark",
        65,
        student -> Cell.of(markOf(student)).shown(),
        Comparator.comparingDouble(student -> markOf(student).orElse(-1)));
    column(
        "Check",
        70,
        student -> needsALook(student) ? "!" : "",
        Comparator.comparing(student -> !needsALook(student)));
    table.getSelectionModel().selectedItemProperty().subscribe((before, now) -> open());
    Stream.of(mark, comment)
        .forEach(field -> field.textProperty().subscribe((before, now) -> give()));
    mark.setOnAction(
        event -> step(new Marks.Given(mark.getText(), "", "").problem().isEmpty() ? 1 : 0));
    work.setMinHeight(0);
    VBox pane =
        Widgets.styled(
            new VBox(
                Widgets.row(previous, next, name),
                new HBox(
                    12,
                    Widgets.labelled("Mark, out of " + Marks.FULL, mark),
                    Widgets.growing(Widgets.labelled("Comment", comment))),
                remarks,
                work),
            "student");
    ((Region) mark.getParent()).setMinWidth(USE_PREF_SIZE);
    VBox.setVgrow(mark.getParent().getParent(), Priority.NEVER);
    pane.visibleProperty().bind(table.getSelectionModel().selectedItemProperty().isNotNull());
    Stream.<Region>of(table, pane).forEach(each -> Widgets.growing(each).setPrefWidth(0));
    getChildren().addAll(Widgets.styled(table, "dense", "striped"), pane);
  }

  private void column(
      String title, int width, Function<Student, String> words, Comparator<Student> order) {
    TableColumn<Student, Student> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setReorderable(false);
    column.setComparator(order);
    column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
    column.setCellFactory(
        unused ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable Student student, boolean empty) {
                super.updateItem(student, empty);
                setText(student == null || empty ? "" : words.apply(student));
              }
            });
    table.getColumns().add(column);
  }

  private String nameOf(Student student) {
    return hidden
        ? "Student " + student.script().handIn().print().substring(0, 4).toUpperCase(Locale.ROOT)
        : student.name().isEmpty() ? student.script().handIn().file() : student.name();
  }

  private OptionalDouble markOf(Student student) {
    return pile.marks().mark(assignment.orElseThrow(), student);
  }

  private List<String> remarksOn(Student student) {
    return pile.marks().remarks(assignment.orElseThrow(), student);
  }

  /** One mended word puts a whole class on another version. */
  private boolean needsALook(Student student) {
    return !remarksOn(student).stream().allMatch(Script.OTHER_VERSION::equals);
  }

  private Optional<Student> chosen() {
    return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
  }

  void show(Assignment other, boolean hide) {
    Optional<String> file = chosen().map(student -> student.script().handIn().file());
    assignment = Optional.of(other);
    hidden = hide;
    // The alphabet would give hidden names away.
    table
        .getItems()
        .setAll(
            hide
                ? other.students().stream().sorted(Comparator.comparing(this::nameOf)).toList()
                : other.students());
    table.sort();
    table.refresh();
    select(
        IntStream.range(0, table.getItems().size())
            .filter(i -> file.equals(Optional.of(table.getItems().get(i).script().handIn().file())))
            .findFirst()
            .orElse(0));
    open();
  }

  private void step(int by) {
    select(
        Math.max(
            0,
            Math.min(
                table.getItems().size() - 1, table.getSelectionModel().getSelectedIndex() + by)));
    mark.selectAll();
  }

  private void select(int row) {
    table.getSelectionModel().select(row);
    table.scrollTo(Math.max(0, row - 5));
  }

  private void open() {
    shown.ifPresent(ScriptView::leave);
    shown = chosen().map(student -> new ScriptView(desk, student, hidden));
    chosen()
        .ifPresent(
            student -> {
              Marks.Given given = pile.marks().given(assignment.orElseThrow(), student);
              filling = true;
              mark.setText(given.mark());
              comment.setText(given.comment());
              filling = false;
              mark.setPromptText(
                  Cell.of(Marks.NONE.mark(assignment.orElseThrow(), student)).shown());
              name.setText(hidden ? nameOf(student) : student.label());
              previous.setDisable(table.getSelectionModel().getSelectedIndex() == 0);
              next.setDisable(
                  table.getSelectionModel().getSelectedIndex() == table.getItems().size() - 1);
              work.getChildren().setAll(Widgets.scrolling(shown.orElseThrow()));
              remark(student);
            });
  }

  private void remark(Student student) {
    remarks.setText(
        hidden
            ? pile.marks().given(assignment.orElseThrow(), student).problem()
            : String.join("\n", remarksOn(student)));
    Widgets.show(remarks, !remarks.getText().isEmpty());
  }

  private void give() {
    chosen()
        .filter(student -> !filling)
        .ifPresent(
            student -> {
              desk.attempt(
                  () ->
                      pile.give(
                          assignment.orElseThrow(), student, mark.getText(), comment.getText()));
              remark(student);
              table.refresh();
            });
  }
}
