package org.fahan.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import org.fahan.files.FormatVersion;
import org.fahan.files.Json;
import org.fahan.study.ChartSpec;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** How the user likes the window, and the file that this is kept in. */
public final class Preferences {
  /** The window's type, in pixels, at the usual text size. */
  public static final double FONT = 13.5;

  public static final List<Double> TEXT_SIZES = List.of(0.9, 1.0, 1.15, 1.3, 1.5);
  private static final int FORMAT = 2;

  private static final int MOST_RECENT = 8;

  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final BooleanProperty caption = new SimpleBooleanProperty();
  private final BooleanProperty everything = new SimpleBooleanProperty();
  private final BooleanProperty motion = new SimpleBooleanProperty(true);
  private final BooleanProperty linked = new SimpleBooleanProperty(true);
  private final ObservableMap<String, List<String>> stageSliders =
      FXCollections.observableMap(new TreeMap<>());
  private final BooleanProperty maximized = new SimpleBooleanProperty();
  private final DoubleProperty textSize = new SimpleDoubleProperty(1);
  private final DoubleProperty width = new SimpleDoubleProperty(1280);
  private final DoubleProperty height = new SimpleDoubleProperty(800);
  private final ObservableList<String> recent = FXCollections.observableArrayList();
  private final ObservableMap<String, Boolean> logScales =
      FXCollections.observableMap(new TreeMap<>());

  public BooleanProperty dark() {
    return dark;
  }

  /** Whether exports get a caption of the settings. */
  public BooleanProperty caption() {
    return caption;
  }

  /** Off, a page that plays goes from still to still, and never starts by itself. */
  @Internal
  public BooleanProperty motion() {
    return motion;
  }

  BooleanProperty linked() {
    return linked;
  }

  /** Off, the window is in the class view. */
  @Internal
  public BooleanProperty everything() {
    return everything;
  }

  /** The sliders on the stage: those of the class view, until others are ticked. */
  @Internal
  public List<Parameter<?>> onStage(Study<?> study, Settings settings) {
    List<String> ticked = stageSliders.get(study.id());
    return (ticked == null ? study.front(settings) : study.modelParameters(settings))
        .stream()
            .filter(each -> each.canVary() && (ticked == null || ticked.contains(each.id())))
            .limit(Study.MOST_IN_FRONT)
            .toList();
  }

  @Internal
  public void toggleOnStage(Study<?> study, Settings settings, Parameter<?> parameter) {
    List<String> ids =
        new ArrayList<>(onStage(study, settings).stream().map(Parameter::id).toList());
    if (!ids.remove(parameter.id())) {
      if (ids.size() == Study.MOST_IN_FRONT) {
        throw new BadInput(
            "The stage has room for " + Study.MOST_IN_FRONT + " sliders. Untick one first.");
      }
      ids.add(parameter.id());
    }
    stageSliders.put(study.id(), List.copyOf(ids));
  }

  public BooleanProperty maximized() {
    return maximized;
  }

  public DoubleProperty textSize() {
    return textSize;
  }

  public DoubleProperty width() {
    return width;
  }

  public DoubleProperty height() {
    return height;
  }

  public ObservableList<String> recent() {
    return recent;
  }

  public void addRecent(Path file) {
    String path = file.toAbsolutePath().toString();
    recent.setAll(
        Stream.concat(Stream.of(path), recent.stream()).distinct().limit(MOST_RECENT).toList());
  }

  /** One size larger or smaller, as far as there is one. */
  public void stepTextSize(int steps) {
    int now = Math.max(0, TEXT_SIZES.indexOf(textSize.get()));
    textSize.set(TEXT_SIZES.get(Math.max(0, Math.min(TEXT_SIZES.size() - 1, now + steps))));
  }

  /** Empty until the user has switched that chart's scale. */
  public Optional<Boolean> logScale(Study<?> study, ChartSpec<?> chart) {
    return Optional.ofNullable(logScales.get(study.id() + "/" + chart.id()));
  }

  public void setLogScale(Study<?> study, ChartSpec<?> chart, boolean log) {
    logScales.put(study.id() + "/" + chart.id(), log);
  }

  Json json() {
    return Json.object()
        .with("format", FORMAT)
        .with("dark", dark.get())
        .with("caption", caption.get())
        .with("everything", everything.get())
        .with("motion", motion.get())
        .with("linked", linked.get())
        .with(
            "stageSliders",
            Json.object(
                stageSliders.entrySet(),
                Map.Entry::getKey,
                each -> Json.array(each.getValue(), Json.Words::new)))
        .with("maximized", maximized.get())
        .with("textSize", textSize.get())
        .with("width", width.get())
        .with("height", height.get())
        .with("recent", Json.array(recent, Json.Words::new))
        .with(
            "logScales",
            Json.object(
                logScales.entrySet(),
                Map.Entry::getKey,
                each -> new Json.Literal(each.getValue().toString())));
  }

  /** A value that makes no sense is left at its default. */
  void read(Json.Members json) {
    Function<String, Optional<String>> text =
        key -> json.find(key).flatMap(member -> member.value().scalar());
    Function<String, DoubleStream> number =
        key -> Numbers.parse(text.apply(key).orElse("")).stream();
    FormatVersion.check(text.apply("format").orElse(""), FORMAT);
    dark.set(text.apply("dark").map(Boolean::parseBoolean).orElse(false));
    caption.set(text.apply("caption").map(Boolean::parseBoolean).orElse(false));
    // Earlier releases had only the full view, and their users keep it.
    everything.set(text.apply("everything").map(Boolean::parseBoolean).orElse(true));
    motion.set(text.apply("motion").map(Boolean::parseBoolean).orElse(true));
    linked.set(text.apply("linked").map(Boolean::parseBoolean).orElse(true));
    if (json.find("stageSliders").map(Json.Member::value).orElse(null)
        instanceof Json.Members studies) {
      studies.members().forEach(each -> stageSliders.put(each.name(), words(each.value())));
    }
    maximized.set(text.apply("maximized").map(Boolean::parseBoolean).orElse(false));
    number.apply("textSize").filter(TEXT_SIZES::contains).forEach(textSize::set);
    number.apply("width").forEach(width::set);
    number.apply("height").forEach(height::set);
    json.find("recent")
        .ifPresent(
            files -> recent.setAll(words(files.value()).stream().limit(MOST_RECENT).toList()));
    if (json.find("logScales").map(Json.Member::value).orElse(null)
        instanceof Json.Members scales) {
      scales
          .members()
          .forEach(
              each ->
                  logScales.put(each.name(), each.value().scalar().equals(Optional.of("true"))));
    }
  }

  private static List<String> words(Json json) {
    return json instanceof Json.Items list
        ? list.items().stream().flatMap(each -> each.scalar().stream()).toList()
        : List.of();
  }
}
