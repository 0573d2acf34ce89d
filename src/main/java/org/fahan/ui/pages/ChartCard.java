package org.fahan.ui.pages;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.chart.Viewport;
import org.fahan.chart.XyChart;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.Painted;
import org.fahan.chart.paint.View;
import org.fahan.study.ChartSpec;
import org.fahan.study.Study;
import org.fahan.text.Internal;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One chart on screen, with its buttons. Its last picture stays until the next is ready. */
public final class ChartCard extends StackPane {
  /** A picture that is out of date for longer than this is paled, so that nobody trusts it. */
  private static final Duration GRACE = Duration.millis(400);

  private final Desk desk;
  private final Study<?> study;
  private final ChartSpec<?> spec;
  private final ChartSurface surface = new ChartSurface(this::paint);
  private final ToggleButton log = Widgets.named(new ToggleButton("log"), "Logarithmic scale");
  private final FontIcon sizeIcon = new FontIcon(Feather.MAXIMIZE_2);
  private final HBox tools = Widgets.styled(new HBox(), "tools");
  private final Label waiting = Widgets.styled(new Label(), "waiting");
  private final PauseTransition grace = new PauseTransition(GRACE);
  private Optional<Frame.Picture> picture = Optional.empty();
  private Optional<Painted> painted = Optional.empty();
  private Optional<View.Hold> axes = Optional.empty();
  private int jumpsSeen;

  /** What a card's buttons ask of the window around it. */
  public interface Host {
    void export(ChartSpec<?> chart);

    void copy(ChartSpec<?> chart);

    void showData(ChartSpec<?> chart);

    /** What is stored for this chart. The card takes it up when it is next shown or repainted. */
    @Internal
    default Viewport viewport(ChartSpec<?> chart) {
      return Viewport.HOME;
    }

    /** The user has zoomed, panned, locked, hidden a line or switched the scale, and let go. */
    @Internal
    default void viewed(ChartSpec<?> chart, Viewport viewport) {}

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
    setId("chart-" + spec.id());
    getStyleClass().add("chart-card");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(Markup.plain(spec.title()));
    setFocusTraversable(true);
    setMinSize(0, 0);
    addTools(host, resize);
    waiting.setVisible(false);
    grace.setOnFinished(event -> pale(true));
    getChildren()
        .addAll(
            surface, new ChartPointer(desk, study, spec, surface, () -> painted), waiting, tools);
    setOnKeyPressed(
        event -> {
          if (event.getTarget().equals(this) && event.getCode() == KeyCode.ENTER) {
            resize.run();
          } else if (event.getCode() == KeyCode.L && !event.isShortcutDown() && log.isVisible()) {
            log.fire();
          } else if (event.getCode() == KeyCode.C
              && event.isShortcutDown()
              && !event.isShiftDown()) {
            host.copy(spec);
          }
        });
  }

  private void addTools(Host host, Runnable resize) {
    Widgets.show(Widgets.styled(log, "log"), false);
    log.setFocusTraversable(false);
    log.setOnAction(
        event -> {
          desk.preferences().setLogScale(study, spec, log.isSelected());
          surface.repaint();
        });
    Button size = Widgets.icon(Feather.MAXIMIZE_2, "Enlarge or restore this chart", resize);
    size.setGraphic(sizeIcon);
    size.setFocusTraversable(false);
    MenuButton more =
        new MenuButton(
            "",
            new FontIcon(Feather.MORE_VERTICAL),
            Widgets.item("Export this chart…", () -> host.export(spec)),
            Widgets.item("Copy this chart", () -> host.copy(spec)),
            Widgets.item("Show its data", () -> host.showData(spec)));
    Widgets.named(
        Widgets.styled(more, "flat", "icon", "no-arrow"),
        "Export, copy or read " + Markup.plain(spec.title()));
    surface.setOnContextMenuRequested(event -> more.show());
    tools.getChildren().addAll(log, Widgets.styled(size, "enlarge"), more);
    tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setAlignment(tools, Pos.TOP_RIGHT);
  }

  public ChartSpec<?> spec() {
    return spec;
  }

  public Optional<Frame.Picture> picture() {
    return picture;
  }

  /** The axes of the last painting. */
  public Optional<View.Hold> axes() {
    return axes;
  }

  void setEnlarged(boolean enlarged) {
    sizeIcon.setIconCode(enlarged ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2);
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
      axes = Optional.empty();
    }
    Widgets.show(log, next.chart() instanceof XyChart xy && xy.offersLog());
    log.setSelected(
        desk.preferences()
            .logScale(study, spec)
            .orElse(next.chart() instanceof XyChart xy && xy.logByDefault()));
    setAccessibleText(next.spoken());
    repaint();
  }

  private void pale(boolean pale) {
    surface.setOpacity(pale && picture.isPresent() ? 0.35 : 1);
    waiting.setVisible(pale);
  }

  void repaint() {
    surface.repaint();
  }

  private void paint(Graphics2D g, Rectangle2D area) {
    Look look = desk.look().get();
    g.setColor(look.colour(Ink.PAPER));
    g.fill(area);
    View view =
        new View(
            desk.preferences().logScale(study, spec),
            picture.flatMap(Frame.Picture::ghost),
            axes.map(hold -> hold.firm(desk.workspace().dragging().get())),
            tools.prefWidth(-1));
    Chart chart = picture.map(Frame.Picture::chart).orElseGet(() -> new Notice(spec.title(), ""));
    painted = Optional.of(ChartPainter.paint(g, area, chart, view, look));
    axes = painted.flatMap(Painted::axes).or(() -> axes);
  }
}
