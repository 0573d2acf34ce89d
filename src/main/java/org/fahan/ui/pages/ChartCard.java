package org.fahan.ui.pages;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.chart.Viewport;
import org.fahan.chart.export.Drawing;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.Painted;
import org.fahan.chart.paint.SurfacePainter;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Surface;
import org.fahan.explorer.HeldAxes;
import org.fahan.study.ChartSpec;
import org.fahan.study.Study;
import org.fahan.text.Internal;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.fahan.ui.widgets.Widgets;

/** One chart on screen, with its buttons. Its last picture stays until the next is ready. */
public final class ChartCard extends StackPane {
  /** A picture that is out of date for longer than this is paled, so that nobody trusts it. */
  private static final Duration GRACE = Duration.millis(400);

  private static final int OPAQUE = 0xff000000;
  private static final double ROOMY_WIDTH = 720;
  private static final double ROOMY_HEIGHT = 350;
  private static final double MOST_GROWTH = 1.3;

  private final Desk desk;
  private final Study<?> study;
  private final ChartSpec<?> spec;
  private final ChartSurface surface = new ChartSurface(this::paint);
  private final Host host;
  private final ChartViewing viewing;
  private final ChartTools tools;
  private final ChartPointer pointer;
  private final Label waiting = Widgets.styled(new Label(), "waiting");
  private final PauseTransition grace = new PauseTransition(GRACE);
  private Optional<Frame.Picture> picture = Optional.empty();
  private Optional<Painted> painted = Optional.empty();
  private Comparison comparison = Comparison.NONE;
  private int jumpsSeen;
  private boolean enlarged;

  /** What a card's buttons ask of the window around it. */
  public interface Host {
    void export(ChartSpec<?> chart);

    void copy(ChartSpec<?> chart);

    void showData(ChartSpec<?> chart);

    /** Opens the chart's data as a plot of the reader's own. */
    @Internal
    default void plot(ChartSpec<?> chart) {
      showData(chart);
    }

    @Internal
    default void export(Drawing plot) {}

    /** What is stored for this chart. The card takes it up when it is next shown or repainted. */
    @Internal
    default Viewport viewport(ChartSpec<?> chart) {
      return Viewport.HOME;
    }

    /**
     * The user has zoomed, panned, locked, hidden a line or switched the scale, and let go. Another
     * study may be on show by then.
     */
    @Internal
    default void viewed(Study<?> study, ChartSpec<?> chart, Viewport viewport) {}

    /** The pinned charts that go with a picture. */
    @Internal
    default Comparison comparison(Frame.Picture picture) {
      return Comparison.of(picture.ghost());
    }
  }

  ChartCard(Desk desk, Study<?> study, ChartSpec<?> spec, Host host, Runnable resize) {
    this.desk = desk;
    this.study = study;
    this.spec = spec;
    this.host = host;
    viewing =
        new ChartViewing(
            () -> host.viewport(spec),
            viewport -> host.viewed(study, spec, viewport),
            this::repaint);
    tools = new ChartTools(spec, host, viewing, resize, this::setLog);
    pointer = new ChartPointer(desk, study, spec, surface, () -> painted, viewing);
    setId("chart-" + spec.id());
    getStyleClass().add("chart-card");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(Markup.plain(spec.title()));
    setFocusTraversable(true);
    setMinSize(0, 0);
    setAlignment(tools, Pos.TOP_RIGHT);
    waiting.setVisible(false);
    grace.setOnFinished(event -> pale(true));
    getChildren().addAll(surface, pointer.readout(), waiting, tools);
    surface.setOnContextMenuRequested(event -> tools.showMenu());
    setOnKeyPressed(this::press);
    surface.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> requestFocus());
    focusedProperty().subscribe((before, focused) -> pointer.dismiss());
  }

  private void press(KeyEvent event) {
    boolean onCard = event.getTarget().equals(this);
    int steps = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
    if (onCard && steps != 0 && !event.isShiftDown()) {
      pointer.step(event.isShortcutDown() ? 10 * steps : steps).ifPresent(this::setAccessibleText);
      event.consume();
    } else if (event.getCode() == KeyCode.ESCAPE && onCard && pointer.dismiss()) {
      event.consume();
    } else {
      tools.press(event, onCard);
    }
  }

  /** Whether a picture is still on its way to the screen. */
  @Internal
  public boolean isPainting() {
    return surface.isPainting();
  }

  private void setLog(boolean log) {
    desk.preferences().setLogScale(study, spec, log);
    viewing.setLog(log);
  }

  /** The scale that the reader chose, for this scenario or else for good. */
  private Optional<Boolean> log() {
    return viewing.viewport().log().or(() -> desk.preferences().logScale(study, spec));
  }

  public ChartSpec<?> spec() {
    return spec;
  }

  public Optional<Frame.Picture> picture() {
    return picture;
  }

  /** The axes of the last painting. */
  public Optional<View.Hold> axes() {
    return viewing.axes();
  }

  /** What the reader has done to the chart, up to this moment. */
  @Internal
  public Viewport viewport() {
    return viewing.viewport();
  }

  /** The last painting, whose places are this card's own, less its border. */
  @Internal
  public Optional<Painted> painted() {
    return painted;
  }

  void setEnlarged(boolean enlarged) {
    this.enlarged = enlarged;
    surface.repaint();
    tools.setEnlarged(enlarged);
  }

  void show(Frame frame) {
    Frame.Picture next = frame.pictures().get(spec);
    if (next == null) {
      waiting.setText(
          desk.presenter().stopped().get()
              ? "Stopped"
              : frame.complete() ? "Follows when the slider rests" : "Computing…");
      grace.play();
      return;
    }
    grace.stop();
    pale(false);
    picture = Optional.of(next);
    if (jumpsSeen != desk.workspace().jumps().get()) {
      jumpsSeen = desk.workspace().jumps().get();
      viewing.jumped();
    }
    setAccessibleText(next.spoken());
    repaint();
  }

  private void pale(boolean pale) {
    surface.setStrength(pale && picture.isPresent() ? 0.35 : 1);
    waiting.setVisible(pale);
  }

  void repaint() {
    viewing.follow();
    Comparison next = picture.map(host::comparison).orElse(Comparison.NONE);
    if (next.pins().size() != comparison.pins().size()) {
      viewing.jumped();
    }
    comparison = next;
    tools.show(chart(), log());
    surface.repaint();
  }

  private Chart chart() {
    return picture.map(Frame.Picture::chart).orElseGet(() -> new Notice(spec.title(), ""));
  }

  /** A chart that has the room to itself, as on the stage, spends some of it on larger type. */
  private Look look(Box area) {
    Look usual = desk.look().get();
    double roomy = Math.min(area.width() / ROOMY_WIDTH, area.height() / ROOMY_HEIGHT);
    return enlarged && comparison.pins().isEmpty()
        ? new Look(
            usual.dark(),
            Math.max(usual.scale(), Math.min(MOST_GROWTH * usual.scale(), roomy)),
            usual.weight())
        : usual;
  }

  private void paint(Surface target, Box area) {
    Look look = look(area);
    target.fill(area.grown(1), OPAQUE | Ink.PAPER.rgb(look.dark()));
    View view =
        viewing.view(
            chart(),
            comparison,
            desk.player().playing().get().isPresent()
                ? HeldAxes.Motion.PLAYED_SLIDER
                : desk.workspace().dragging().get() ? HeldAxes.Motion.DRAG : HeldAxes.Motion.NONE,
            tools.prefWidth(-1));
    Painted now = SurfacePainter.paint(target, area, chart(), view.withLog(log()), look);
    painted = Optional.of(now);
    viewing.painted(now);
    tools.setLabels(now.labels());
    pointer.read();
  }
}
