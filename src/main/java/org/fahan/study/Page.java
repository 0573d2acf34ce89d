package org.fahan.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.fahan.chart.Arrangement;
import org.fahan.text.Internal;

/**
 * One page of a study: up to four charts and, in a strip above them, its own controls and buttons.
 * A control is a parameter that is in no {@link Group}, such as the year shown. An About page has a
 * text too: a Markdown resource with headings, paragraphs, bullets and bold.
 */
public record Page(
    String id,
    String title,
    Arrangement arrangement,
    List<ChartSpec<?>> charts,
    List<Parameter<?>> controls,
    List<Extent<?>> extents,
    List<Action<?>> actions,
    Optional<String> text,
    Depth depth,
    Optional<Playback> playback,
    Optional<Grid> grid) {
  /** The id of the page that plays a model through time, which the window shows first. */
  public static final String WATCH = "watch";

  /** The page of tables that every study gets. */
  public static final Page DATA = of("data", "Data").under(Depth.TOOLS);

  static final String SWEEP = "sweep";

  /**
   * Where a page is offered: in view, in one of three menus, or only by its id and under Find a
   * chart.
   */
  public enum Depth {
    MAIN(""),
    MATHEMATICS("In depth"),
    CHECK("Check the paper"),
    TOOLS("Tools"),
    UNLISTED("");

    private final String title;

    Depth(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** A page that is in view and does not play. */
  public Page(
      String id,
      String title,
      Arrangement arrangement,
      List<ChartSpec<?>> charts,
      List<Parameter<?>> controls,
      List<Extent<?>> extents,
      List<Action<?>> actions,
      Optional<String> text) {
    this(
        id,
        title,
        arrangement,
        charts,
        controls,
        extents,
        actions,
        text,
        Depth.MAIN,
        Optional.empty(),
        Optional.empty());
  }

  /**
   * The stretch of a control's slider that makes sense for a result, such as a household's life.
   */
  public record Extent<R>(
      Quantity control, Computation<R> source, BiFunction<R, Settings, Quantity.Range> range) {}

  /** A button. It is greyed out while {@code move} gives nothing. */
  public record Action<R>(
      String label, Computation<R> source, BiFunction<R, Settings, Optional<Move>> move) {}

  /** A change to the settings of this study or of another, which the window then shows. */
  public record Move(Study<?> study, UnaryOperator<Settings> change) {}

  public static Page of(String id, String title, ChartSpec<?>... charts) {
    return new Page(
        id,
        title,
        Arrangement.GRID,
        List.of(charts),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty());
  }

  /** The About page, from a resource such as "help/herds.md", with any charts beside it. */
  public static Page about(String resource, ChartSpec<?>... charts) {
    return new Page(
        "about",
        "About",
        Arrangement.COLUMN,
        List.of(charts),
        List.of(),
        List.of(),
        List.of(),
        Optional.of(resource));
  }

  /** The Watch page: a scene, and beside it a chart that draws itself up to now. */
  public static Page watch(Playback playback, ChartSpec<?> scene, ChartSpec<?> chart) {
    return new Page(
        WATCH,
        "Watch",
        Arrangement.LEAD_LEFT,
        List.of(scene, chart),
        List.of(playback.time()),
        List.of(),
        List.of(),
        Optional.empty(),
        Depth.MAIN,
        Optional.of(playback),
        Optional.empty());
  }

  /**
   * The window shows an editor of this grid in place of the first chart, which must draw the same
   * cells.
   */
  @Internal
  public Page editing(Grid cells) {
    return new Page(
        id,
        title,
        arrangement,
        charts,
        controls,
        extents,
        actions,
        text,
        depth,
        playback,
        Optional.of(cells));
  }

  /** With only the charts that stand beside the editor, if it has one. */
  @Internal
  public Page besideGrid() {
    return grid.isEmpty()
        ? this
        : of(id, title, charts.stream().skip(1).toArray(ChartSpec<?>[]::new)).arranged(arrangement);
  }

  public Page under(Depth other) {
    return new Page(
        id, title, arrangement, charts, controls, extents, actions, text, other, playback, grid);
  }

  /** With other charts, under another title. */
  @Internal
  public Page holding(String other, ChartSpec<?>... all) {
    return new Page(
        id,
        other,
        arrangement,
        List.of(all),
        controls,
        extents,
        actions,
        text,
        depth,
        playback,
        grid);
  }

  /** A page that plays must keep its time among these. */
  public Page withControls(Parameter<?>... parameters) {
    return new Page(
        id,
        title,
        arrangement,
        charts,
        List.of(parameters),
        extents,
        actions,
        text,
        depth,
        playback,
        grid);
  }

  public Page arranged(Arrangement other) {
    return new Page(
        id, title, other, charts, controls, extents, actions, text, depth, playback, grid);
  }

  public Page withExtents(Extent<?>... ranges) {
    return new Page(
        id,
        title,
        arrangement,
        charts,
        controls,
        List.of(ranges),
        actions,
        text,
        depth,
        playback,
        grid);
  }

  public Page withActions(Action<?>... buttons) {
    return new Page(
        id,
        title,
        arrangement,
        charts,
        controls,
        extents,
        List.of(buttons),
        text,
        depth,
        playback,
        grid);
  }

  /** Whether it is Sweep, Data or About, which every study has. */
  public boolean isCommon() {
    return id.equals(SWEEP) || id.equals(DATA.id) || text.isPresent();
  }

  /** Everything that the page needs computed. */
  public List<Computation<?>> sources() {
    Set<Computation<?>> sources = new LinkedHashSet<>();
    charts.forEach(chart -> sources.add(chart.source()));
    extents.forEach(extent -> sources.add(extent.source()));
    actions.forEach(action -> sources.add(action.source()));
    return List.copyOf(sources);
  }
}
