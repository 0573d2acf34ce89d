package org.fahan.study.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.files.Json;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rates;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Samples;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Grid;
import org.fahan.study.Grid.Spot;
import org.fahan.study.Page;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.herds.HerdsStudy;
import org.fahan.study.scenario.CaseNames;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioJson;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.study.scenario.Viewing;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Cell;
import org.junit.jupiter.api.Test;

class MatrixStudyTest {
  private static final Study<?> STUDY = MatrixStudy.STUDY;
  private static final Grid GRID = new MatrixGrid();

  private static Evaluation at(Settings settings) {
    return new Evaluation(STUDY, settings, Work.unattended(1));
  }

  private static MatrixRun run(Settings settings) {
    return at(settings).result(MatrixRun.MAIN);
  }

  private static Settings own(String text) {
    return Settings.DEFAULTS.withFile(MatrixParameters.MATRIX, "m.csv", text);
  }

  private static Settings own(Matrix matrix) {
    return own(Example.single(matrix, stage -> "Class " + stage).text());
  }

  @Test
  void theLineageMatrixGrowsByRStarAtAnyRates() {
    Random random = new Random(1);
    DoubleSupplier share = () -> Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2));
    for (int trial = 0; trial < 100; trial++) {
      Rates rates =
          Rates.of(
              share.getAsDouble(),
              share.getAsDouble(),
              share.getAsDouble(),
              2 * share.getAsDouble(),
              share.getAsDouble(),
              2 * share.getAsDouble());
      assertThat(run(MatrixStudy.opening(rates).change().apply(Settings.DEFAULTS)).lambda())
          .as("%s", rates)
          .isCloseTo(new Characteristic(rates).rStar(), within(1e-9));
    }
  }

  @Test
  void theCowsGrowAsTheHerdsTabSays() {
    assertThat(run(STUDY.preset("cows").settings()).lambda() - 1)
        .isCloseTo(HerdsStudy.rules(Settings.DEFAULTS).cattle().freeGrowth(), within(1e-10));
  }

  @Test
  void aLifeTableAndAFertilityTableMakeALeslieMatrix() {
    Settings settings =
        Settings.DEFAULTS
            .withFile(
                VitalTables.LIFE_TABLE,
                "life.csv",
                IntStream.range(0, 18)
                    .mapToObj(i -> 5 * i + "," + (i < 17 ? "0.05" : "1") + "\n")
                    .collect(Collectors.joining("", "age,qx\n", "")))
            .withFile(
                VitalTables.FERTILITY_TABLE,
                "births.csv",
                "age,asfr\n15-19,0.05\n20-24,0.2\n25-29,0.2\n30-34,0.15\n35-39,0.1\n40-44,0.03\n");
    MatrixRun run = run(settings);
    Fertility fertility = VitalTables.fertility(settings);
    LifeTable women = VitalTables.lifeTables(settings).female();
    assertThat(run.stages()).hasSize(9).endsWith("40–44");
    assertThat(run.population().matrix().at(3, 2)).isCloseTo(0.95, within(1e-12));
    assertThat(run.analysis().lifetimes().netReproduction().value().orElseThrow())
        .isCloseTo(fertility.netReproduction(women, 0.4888), within(1e-4));
    // Lotka's equation in continuous time.
    double rate = Math.log(run.lambda()) / run.population().stepYears();
    assertThat(
            0.4888
                * fertility.weighted(
                    age -> women.survival(age + 0.5) * Math.exp(-rate * (age + 0.5))))
        .isCloseTo(1, within(2e-3));
    assertThat(at(settings.without(VitalTables.FERTILITY_TABLE)).summary().warnings())
        .anyMatch(warning -> warning.contains("stands in"));
  }

  @Test
  void everyChartAndTableHoldsForEveryKindOfMatrix() {
    Stream<Settings> awkward =
        Samples.names().stream()
            .filter(name -> name.startsWith("awkward"))
            .map(name -> own(Samples.matrix(name)));
    Stream<Settings> odd =
        Stream.of(
            own("0"),
            own("1.1"),
            own("0,0\n0,0"),
            own("1,0\n1,1"),
            own("0,1e12\n1e12,0"),
            own("0,1\n1,0\n\n0,0\n0,0"),
            own(Matrix.of(30, (row, column) -> row == 0 ? 0.2 : row == column + 1 ? 0.9 : 0)),
            own(Matrix.of(70, (row, column) -> 0.5 / (1 + Math.abs(row - column)))));
    for (Settings settings :
        Stream.of(STUDY.presets().stream().map(Preset::settings), awkward, odd)
            .flatMap(each -> each)
            .toList()) {
      Evaluation evaluation = at(settings.with(WatchPage.TIME, 4.5));
      assertThat(evaluation.summary().toString()).doesNotContain("NaN", "Infinity");
      STUDY.tables().forEach(table -> assertThat(evaluation.table(table).columns()).isNotEmpty());
      for (ChartSpec<?> spec :
          STUDY.charts().stream().filter(each -> !each.id().equals("sweep")).toList()) {
        Chart chart = evaluation.chart(spec);
        assertThat(chart.summary())
            .as("%s at %s", spec.id(), settings)
            .isNotBlank()
            .doesNotContain("NaN", "Infinity");
        ChartPainter.measure(chart, View.PLAIN);
      }
    }
  }

  @Test
  void theDotsAddUpToTheProjection() {
    for (Preset preset : STUDY.presets()) {
      MatrixRun run = run(preset.settings());
      for (int step : new int[] {0, 1, 7, 30}) {
        Diagram scene = (Diagram) StagesDiagram.of(run, step);
        Drawn drawn = new Drawn(scene, 590, 430);

        double total = 0;
        for (int row = 0; row < drawn.rows.size(); row++) {
          Box box = drawn.rows.get(row);
          double dots =
              drawn.dots.stream()
                  .filter(dot -> box.contains(dot[0], dot[1]))
                  .mapToDouble(dot -> dot[2])
                  .sum();
          total += dots * ((Cell.Figure) scene.data().rows().get(row).get(2)).value();
        }
        assertThat(total)
            .as("%s at %d", preset.id(), step)
            .isCloseTo(run.projection().total(step), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void twelveStagesLieApartAndInsideTheGraph() {
    for (int n = 1; n <= 12; n++) {
      Population population =
          Population.of(
              own(
                  Example.single(
                          Matrix.of(
                              n,
                              (row, column) ->
                                  row == 0 || row == column || row == column + 1 ? 0.3 : 0),
                          stage -> "Juveniles " + stage)
                      .text()));
      Diagram graph =
          (Diagram) LifeCycleDiagram.of("", "", population, population.matrix(), false, List.of());
      List<Box> nodes = new Drawn(graph, graph.leastWidth(), graph.leastHeight()).rows;
      assertThat(nodes)
          .hasSize(n)
          .allSatisfy(
              node -> {
                assertThat(nodes.stream().filter(node.grown(6)::intersects)).containsExactly(node);
                assertThat(node.x()).isPositive();
                assertThat(node.right()).isLessThan(graph.leastWidth());
              });
    }
  }

  @Test
  void editsKeepWhatTheSourceKnew() {
    Settings bears = STUDY.assign(STUDY.preset("polar-bear").settings(), "a4_4=0.25");
    Settings renamed = STUDY.settled(bears, GRID.renamed(bears, 0, "Cubs, weaned"));
    assertThat(run(renamed).stages()).startsWith("Cubs, weaned");
    assertThat(run(renamed).population().years()).isEqualTo(run(bears).population().years());
    assertThat(run(renamed).population().births()).isEqualTo(run(bears).population().births());
    assertThat(Matrix.mean(run(bears).population().years()).at(3, 3))
        .isCloseTo(0.25, within(1e-15));

    Settings women = STUDY.preset("usa-1966").settings();
    Settings longer = STUDY.settled(women, GRID.added(women, 3));
    assertThat(run(longer).population().stepYears()).isEqualTo(5);
    assertThat(run(GRID.removed(longer, 3)).population().matrix())
        .isEqualTo(run(women).population().matrix());
    assertThat(run(GRID.pasted(women, new Spot(1, 0), "0,5\t\n0\t0.25\n")).population().matrix())
        .isEqualTo(
            run(women)
                .population()
                .matrix()
                .with(new Place(1, 0), 0.5)
                .with(new Place(2, 1), 0.25));
    assertThatThrownBy(() -> GRID.pasted(women, new Spot(9, 9), "1\t2"))
        .hasMessageContaining("do not fit");
  }

  @Test
  void anEntryThatIsPartlyBirthsStaysSoThroughAnEdit() {
    Settings mixed = own("matA,matU,matF\n[0.5 1.5 0.4 0.7],[0.2 0 0.4 0.7],[0.3 1.5 0 0]");
    // 0.3/0.8 + 1.5 × (0.4/0.8)/0.3
    for (Settings settings :
        List.of(mixed, GRID.renamed(mixed, 0, "young"), GRID.added(mixed, 2))) {
      assertThat(run(settings).analysis().lifetimes().netReproduction().value().orElseThrow())
          .isCloseTo(2.875, within(1e-12));
    }
  }

  @Test
  void pinnedEntriesComeBackFromAScenario() {
    Settings pinned = STUDY.assign(Settings.DEFAULTS, "a4_4=0.5");
    Scenario scenario =
        Scenario.of(STUDY, STUDY.assign(Settings.DEFAULTS, "a5_4=0.1"))
            .viewed(STUDY, Viewing.PLAIN.plus(new Viewing.Pin("", pinned)));
    Scenario read =
        ScenarioJson.read(
            "s",
            (Json.Members) ScenarioWriter.json(scenario),
            Studies.builtIn(),
            Settings.DEFAULTS);
    assertThat(read.settings()).isEqualTo(scenario.settings());
    assertThat(read.pinned()).containsExactly(pinned);
    assertThat(CaseNames.of(STUDY, read.viewing(), read.settings()).pins().get(0))
        .contains("a_{4,4} = 0.5", "a_{5,4} = 0.0518");
    assertThat(CaseNames.of(STUDY, read.viewing(), STUDY.preset("teasel").settings()).present())
        .endsWith("Teasel");
  }

  /** The filled boxes and the dots of a diagram, a dot as x, y and its opacity. */
  private static final class Drawn implements Sketch {
    final List<Box> rows = new ArrayList<>();
    final List<double[]> dots = new ArrayList<>();
    private final double width;
    private final double height;

    Drawn(Diagram diagram, double width, double height) {
      this.width = width;
      this.height = height;
      diagram.drawing().accept(this);
    }

    @Override
    public double width() {
      return width;
    }

    @Override
    public double height() {
      return height;
    }

    @Override
    public void fillBox(double x, double y, double across, double down, double corner, Pen pen) {
      rows.add(new Box(x, y, across, down));
    }

    @Override
    public void marker(double x, double y, double size, Marker marker, Pen pen) {
      dots.add(new double[] {x, y, pen.opacity()});
    }

    @Override
    public double textWidth(String text, Type type) {
      return 0.53 * type.size() * text.length();
    }

    @Override
    public String wrap(String text, double most, Type type) {
      return textWidth(text, type) > most ? text.replace(' ', '\n') : text;
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Pen pen) {}

    @Override
    public void polyline(double[] xs, double[] ys, Pen pen) {}

    @Override
    public void fillPolygon(double[] xs, double[] ys, Pen pen) {}

    @Override
    public void box(double x, double y, double across, double down, double corner, Pen pen) {}

    @Override
    public void arrow(
        double x1, double y1, double controlX, double controlY, double x2, double y2, Pen pen) {}

    @Override
    public void arrow(double[] xs, double[] ys, Pen pen) {}

    @Override
    public void text(String text, double x, double y, Anchor anchor, Type type) {}

    @Override
    public void hover(double x, double y, double across, double down, String tip) {}

    @Override
    public void clickable(double x, double y, double across, double down, String tip, int key) {}
  }

  @Test
  void otherFuturesTakesTheNextSeedWhereThereAreSeveralYears() {
    Page.Action<?> action = STUDY.page("years").actions().get(0);
    assertThat(moved(action, Settings.DEFAULTS)).isEmpty();
    Settings bears = STUDY.preset("polar-bear").settings().withSeed(7);
    assertThat(moved(action, bears)).contains(bears.withSeed(8));
  }

  private static <R> Optional<Settings> moved(Page.Action<R> action, Settings settings) {
    return action
        .move()
        .apply(at(settings).result(action.source()), settings)
        .map(move -> move.change().apply(settings));
  }
}
