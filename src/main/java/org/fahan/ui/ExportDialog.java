package org.fahan.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fahan.chart.export.Gif;
import org.fahan.chart.export.Medium;
import org.fahan.chart.export.Size;
import org.fahan.study.ChartSpec;
import org.fahan.study.Quantity;
import org.fahan.study.Summary;
import org.fahan.study.scenario.Animation;
import org.fahan.study.scenario.Composition;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;

/** Asks what to export and how, beside a preview. */
final class ExportDialog extends Dialog<ButtonType> {
  private static final int PREVIEW = 420;

  private final ComboBox<Optional<ChartSpec<?>>> what;
  private final ComboBox<Kind> format =
      Widgets.choices("Format", List.of(Kind.values()), kind -> kind.words);
  private final ComboBox<Quantity> slider;
  private final ComboBox<Optional<Medium>> medium =
      Widgets.choices(
          "Size",
          Stream.concat(
                  Arrays.stream(Medium.values()).map(Optional::of),
                  Stream.of(Optional.<Medium>empty()))
              .toList(),
          each -> each.map(Medium::title).orElse("Pixels of your own"));
  private final TextArea heading = Widgets.writing("Title", "", 3);
  private final CheckBox source = new CheckBox("Source line that names the paper");
  private final int charts;
  private final TextField size = Widgets.skinned(new TextField());
  private final TextField from = Widgets.skinned(new TextField());
  private final TextField to = Widgets.skinned(new TextField());
  private final TextField seconds =
      Widgets.skinned(new TextField(Numbers.exact(Animation.SECONDS)));
  private final Scenario scenario;
  private final Map<Quantity, Quantity.Range> extents;
  private final TextField dpi = Widgets.skinned(new TextField("300"));
  private final CheckBox caption = new CheckBox("Caption with the settings and seed");
  private final Label remark = new Label();
  private final ImageView picture = new ImageView();
  private final Preview preview;
  private final BooleanProperty refused = new SimpleBooleanProperty();
  private int previews;

  /** The kinds of file on offer. */
  enum Kind {
    PNG("PNG picture"),
    SVG("SVG drawing"),
    PDF("PDF drawing"),
    GIF("GIF animation"),
    CSV("CSV data");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** An empty chart stands for the whole page. */
  record Request(
      Optional<ChartSpec<?>> chart,
      Kind kind,
      Size size,
      Optional<Animation> animation,
      Composition.Words words) {}

  /** Paints a small picture in the background. */
  interface Preview {
    void make(Request request, Size size, Consumer<Image> shown);
  }

  ExportDialog(
      Desk desk,
      Optional<ChartSpec<?>> chart,
      Kind kind,
      Preview preview,
      Consumer<Request> export) {
    this.preview = preview;
    scenario = desk.workspace().scenario();
    extents = desk.presenter().frame().get().extents();
    charts = scenario.page().charts().size();
    medium.getSelectionModel().selectFirst();
    source.setSelected(true);

    heading.setText(desk.presenter().frame().get().summary().map(Summary::sentence).orElse(""));
    String sentence = heading.getText();
    // The sentence is about the present settings, which an animation of a slider leaves.
    format
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (now == Kind.GIF && heading.getText().equals(sentence)) {
                heading.clear();
              }
            });
    List<Optional<ChartSpec<?>>> subjects = new ArrayList<>();
    if (scenario.page().charts().size() > 1) {
      subjects.add(Optional.empty());
    }
    scenario.page().charts().forEach(each -> subjects.add(Optional.of(each)));
    what =
        Widgets.choices(
            "What to export",
            subjects,
            each -> each.map(ChartSpec::title).orElse("The whole page"));
    slider =
        Widgets.choices("Slider to play", sliders(scenario), each -> each.description().title());
    slider.getSelectionModel().selectFirst();
    slider
        .valueProperty()
        .subscribe(
            each -> {
              if (each != null) {
                Quantity.Range usual = span(Animation.of(each));
                from.setText(each.shown(usual.min()));
                to.setText(each.shown(usual.max()));
              }
            });
    caption.selectedProperty().bindBidirectional(desk.preferences().caption());
    setOnHidden(
        event -> caption.selectedProperty().unbindBidirectional(desk.preferences().caption()));
    setTitle("Export");
    ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
    getDialogPane().getButtonTypes().addAll(save, ButtonType.CANCEL);
    getDialogPane().setContent(form());
    what.setValue(chart.isPresent() ? chart : subjects.get(0));
    what.valueProperty()
        .subscribe(each -> size.setText((each.isPresent() ? Size.CHART : Size.PAGE).text()));
    format.setValue(kind);
    Stream.of(
            what.valueProperty(),
            format.valueProperty(),
            medium.valueProperty(),
            heading.textProperty(),
            source.selectedProperty(),
            size.textProperty(),
            dpi.textProperty(),
            from.textProperty(),
            to.textProperty(),
            seconds.textProperty(),
            slider.valueProperty(),
            caption.selectedProperty())
        .forEach(each -> each.addListener((value, before, now) -> Platform.runLater(this::follow)));
    getDialogPane().lookupButton(save).disableProperty().bind(refused);
    resultProperty()
        .subscribe(
            (before, pressed) -> {
              if (save.equals(pressed)) {
                Platform.runLater(() -> desk.attempt(() -> export.accept(request())));
              }
            });
    follow();
  }

  private static List<Quantity> sliders(Scenario scenario) {
    return Stream.concat(
            scenario.page().controls().stream(),
            scenario.study().modelParameters(scenario.settings()).stream())
        .filter(
            each ->
                each instanceof Quantity quantity
                    && quantity.hasSlider()
                    && each.description().applies().test(scenario.settings()))
        .map(Quantity.class::cast)
        .distinct()
        .toList();
  }

  private Node form() {
    GridPane grid = Widgets.styled(new GridPane(), "form");
    Map<String, Control> rows = new LinkedHashMap<>();
    rows.put("What", what);
    rows.put("Format", format);
    rows.put("Title", heading);
    rows.put("Size", medium);
    rows.put("Pixels", size);
    rows.put("Dpi", dpi);
    rows.put("Slider", slider);
    rows.put("From", from);
    rows.put("To", to);
    rows.put("Seconds", seconds);
    rows.forEach(
        (name, control) -> {
          Label label = new Label(name);
          label.setLabelFor(control);
          label.setMinWidth(Region.USE_PREF_SIZE);
          control.setId("export-" + name.toLowerCase(Locale.ROOT));
          control.setMaxWidth(Double.MAX_VALUE);
          // What does not apply is out of sight.
          for (Node part : List.of(label, control)) {
            part.visibleProperty().bind(control.disableProperty().not());
            part.managedProperty().bind(part.visibleProperty());
          }
          grid.addRow(grid.getRowCount(), label, control);
        });
    remark.setWrapText(true);
    grid.add(caption, 1, rows.size());
    grid.add(source, 1, rows.size() + 1);
    grid.add(Widgets.styled(remark, "remark"), 1, rows.size() + 2);
    picture.setPreserveRatio(true);
    picture.setFitWidth(PREVIEW);
    picture.setFitHeight(0.95 * PREVIEW);
    picture.setAccessibleText("Preview");
    StackPane frame = Widgets.styled(new StackPane(picture), "preview");
    frame.setMinSize(PREVIEW + 12, 0.95 * PREVIEW + 12);
    return new HBox(16, grid, frame);
  }

  private Request request() {
    Size pixels =
        medium.isDisable()
            ? Gif.SIZE
            : medium
                .getValue()
                .map(each -> each.size(what.getValue().isPresent() ? 1 : charts))
                .orElseGet(() -> Size.parse(size.getText(), dpi.getText()));
    return new Request(
        what.getValue(),
        format.getValue(),
        pixels,
        Optional.ofNullable(slider.getValue())
            .filter(each -> !slider.isDisable())
            .map(each -> Animation.typed(each, from.getText(), to.getText(), seconds.getText())),
        new Composition.Words(
            Optional.of(heading.getText().strip()), caption.isSelected(), source.isSelected()));
  }

  private Quantity.Range span(Animation animation) {
    Quantity quantity = animation.quantity();
    return animation.span(
        scenario.page(), extents.getOrDefault(quantity, quantity.slider()), scenario.settings());
  }

  private void follow() {
    Kind kind = format.getValue();
    if (kind == Kind.CSV && what.getValue().isEmpty()) {
      what.getSelectionModel().selectNext();
    }
    medium.setDisable(kind == Kind.CSV || kind == Kind.GIF);
    size.setDisable(medium.isDisable() || medium.getValue().isPresent());
    heading.setDisable(kind == Kind.CSV);
    source.setDisable(kind == Kind.CSV);
    dpi.setDisable(size.isDisable());
    Stream.of(slider, from, to).forEach(each -> each.setDisable(kind != Kind.GIF));
    seconds.setDisable(
        kind != Kind.GIF
            || scenario
                .page()
                .playback()
                .filter(each -> each.time().equals(slider.getValue()))
                .isEmpty());
    caption.setDisable(kind == Kind.CSV);
    try {
      Size pixels = request().size();
      request().animation().ifPresent(this::span);
      refused.set(false);
      remark.setText(
          medium.isDisable()
              ? (seconds.isDisable() ? "" : "Each new caption stays for that many seconds.")
              : "Prints at "
                  + centimetres(pixels.width(), pixels)
                  + " × "
                  + centimetres(pixels.height(), pixels)
                  + " cm. Drop the file on Fahan to get these settings back.");
      double shrink = 2.0 * PREVIEW / Math.max(pixels.width(), pixels.height());
      int number = ++previews;
      preview.make(
          request(),
          new Size(
              (int) Math.max(100, shrink * pixels.width()),
              (int) Math.max(100, shrink * pixels.height()),
              (int) Math.max(36, shrink * pixels.dpi()),
              pixels.typePoints()),
          image -> picture.setImage(number == previews ? image : picture.getImage()));
    } catch (BadInput e) {
      refused.set(true);
      remark.setText(e.getMessage());
    }
  }

  private static String centimetres(int pixels, Size size) {
    return Numbers.fixed(2.54 * pixels / size.dpi(), 1);
  }
}
