package org.fahan.study.rendille;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahan.study.rendille.Rendille.AGE_SETS;
import static org.fahan.study.rendille.Rendille.CALIBRATION;
import static org.fahan.study.rendille.Rendille.LINEAGE;
import static org.fahan.study.rendille.Rendille.at;
import static org.fahan.study.rendille.Rendille.chart;
import static org.fahan.study.rendille.Rendille.column;
import static org.fahan.study.rendille.Rendille.measure;
import static org.fahan.study.rendille.Rendille.press;

import java.util.List;
import java.util.Random;
import org.fahan.chart.Chart;
import org.fahan.chart.Layer;
import org.fahan.chart.Pick;
import org.fahan.chart.XyChart;
import org.fahan.model.lineage.Reference;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Quantity;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.Work;
import org.fahan.text.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three studies through their public ids, as a script sees them. */
class RendilleStudiesTest {

  @Test
  void lineageMatchesTheExactValues() {
    List<String> ids = List.of("pX", "p", "pPrime", "ny1", "ny2", "no");
    List<String> groups = List.of("X", "XLate", "Y", "YLate", "Z", "ZLate");
    assertThat(Reference.read("lineage.csv"))
        .hasSize(21)
        .allSatisfy(
            row -> {
              Evaluation run =
                  at(
                      LINEAGE,
                      "calibrated",
                      ids.stream().map(id -> id + "=" + row.get(id)).toArray(String[]::new));
              row.check("rStar", measure(run, "rStar"));
              for (int i = 0; i < 6 && row.has("shareX"); i++) {
                row.check("share" + groups.get(i), column(run, "stable", "share")[i]);
                row.check("elasticity_" + ids.get(i), column(run, "elasticities", "elasticity")[i]);
              }
            });
  }

  @Test
  void lineageOpensOnTheCalibratedSociety() {
    Evaluation run = at(LINEAGE, "calibrated");
    assertThat(run.summary().headlines())
        .extracting(Summary.Headline::text)
        .containsExactly("Grows 4.2%", "Grows 16.4%", "45%");
    assertThat(run.summary().sentence())
        .isEqualTo(
            "Making daughters marry late (Sepaade) slows growth from 16.4% to 4.2% every 14"
                + " years.");
    assertThat(run.summary().warnings()).isEmpty();
    assertThat(measure(run, "dampingRatio")).isCloseTo(4.663856, within(5e-7));
    assertThat(column(run, "stable", "reproductiveValue")[1]).isCloseTo(9.174, within(5e-4));
    assertThat(column(run, "projection", "totalWithoutSepaade")[1])
        .isCloseTo(157.6643947141, within(1e-9));
  }

  @Test
  void aPerLineShareLeavesItsLeadersElasticity() {
    double[] following = column(at(LINEAGE, "calibrated"), "elasticities", "elasticity");
    double[] apart = column(at(LINEAGE, "calibrated", "pY=0.88"), "elasticities", "elasticity");
    assertThat(apart).hasSize(7);
    assertThat(apart[1] + apart[6]).isCloseTo(following[1], within(1e-12));
  }

  @Test
  void warningsNameWhatIsBroken() {
    assertThat(at(LINEAGE, "calibrated", "pPrime=0.5").summary().warnings())
        .containsExactly("p′ is below p: outside the paper's assumptions.");
    assertThat(at(LINEAGE, "example-3", "pX=0", "pPrime=1").summary().warnings())
        .singleElement()
        .asString()
        .contains("Lemma fails");
    assertThat(at(LINEAGE, "calibrated", "p=1", "ny2=0").summary().warnings())
        .anyMatch(each -> each.contains("equal groups"));
    assertThat(at(AGE_SETS, "calibrated", "ny1=0", "no=0").summary().warnings())
        .anyMatch(each -> each.contains("equal cohorts"));
  }

  @Test
  void theMapHoldsRStarAndItsMarkerMovesTheSliders() {
    ChartSpec<?> spec = Ids.find("chart", "map", LINEAGE.charts(), ChartSpec::id);
    Evaluation run = at(LINEAGE, "calibrated", "mapX=p", "mapY=pY");
    Layer.Heat map = (Layer.Heat) ((XyChart) run.chart(spec)).layers().get(0);
    assertThat(map.values()[30][150])
        .isEqualTo(
            measure(
                at(LINEAGE, "calibrated", "p=" + map.xs()[150], "pY=" + map.ys()[30]), "rStar"));
    assertThat(spec.onPick().orElseThrow().apply(new Pick(0.503, 7, 0), run.settings()))
        .isEqualTo(at(LINEAGE, "calibrated", "mapX=p", "mapY=pY", "p=0.5", "pY=1").settings());
  }

  @Test
  void theHistoryPresetMatchesTheReferenceRun() {
    List<Reference> rows = Reference.read("age-sets-calibrated.csv");
    Evaluation run = at(AGE_SETS, "history");
    assertThat(rows).hasSize(25);
    for (String name : rows.get(0).row().getParser().getHeaderNames()) {
      double[] ours = column(run, "periods", name);
      for (int t = 0; t < rows.size(); t++) {
        rows.get(t).check(name, ours[t]);
      }
    }
    assertThat(measure(run, "growthPerPeriod")).isCloseTo(0.04210, within(5e-6));
    assertThat(measure(run, "steadyNsr")).isCloseTo(1.0778, within(5e-5));
    assertThat(measure(at(AGE_SETS, "level-effect"), "levelEffect"))
        .isCloseTo(2.0 / 3, within(1e-12));
  }

  @Test
  void oneClickCarriesACalibrationToTheAgeSets() {
    Page.Action<?> use = CALIBRATION.page("calibration").actions().get(0);
    Page.Move move = press(use, at(CALIBRATION, "strictest")).orElseThrow();
    Evaluation moved =
        new Evaluation(move.study(), move.change().apply(Settings.DEFAULTS), Work.unattended(1));
    assertThat(measure(moved, "steadyNsr")).isCloseTo(0.793, within(1e-3));
    assertThat(press(use, at(CALIBRATION, "survey", "shareYoungX=0.89"))).isEmpty();
  }

  /** Many sliders at their ends at once, with some left at ordinary or tiny values. */
  @ParameterizedTest
  @CsvSource({"lineage, 500", "age-sets, 500", "calibration, 120"})
  void everyCornerGivesAResultOrAReason(String id, int count) {
    Study<?> study = Studies.builtIn().find(id);
    Random random = new Random(6);
    for (int i = 0; i < count; i++) {
      Evaluation run = new Evaluation(study, corner(study, random), Work.unattended(1));
      StringBuilder said = new StringBuilder(run.summary().sentence() + run.summary().warnings());
      // Thousands of surveys of thousands of women take seconds.
      boolean thorough = i % 40 == 0;
      study.tables().stream()
          .filter(table -> thorough || !table.id().equals("resampled"))
          .forEach(run::table);
      for (ChartSpec<?> spec : study.charts()) {
        if (!spec.id().equals("sweep")
            && (i % 10 == 0 || !List.of("map", "root-path", "region").contains(spec.id()))) {
          Chart chart = run.chart(spec);
          said.append(spec.id().equals("camps") ? Drawn.of(chart).text() : "")
              .append(chart.summary())
              .append(chart instanceof XyChart ? "" : chart.data().toString());
        }
      }
      assertThat(said.toString()).as("%s", run.settings()).doesNotContain("NaN", "Infinity");
      assertThat(run.readings().values())
          .as("%s", run.settings())
          .noneMatch(Reading.of(Double.NaN)::equals);
    }
  }

  private static Settings corner(Study<?> study, Random random) {
    Settings settings = Settings.DEFAULTS;
    double moved = random.nextDouble();
    for (Parameter<?> parameter : study.parameters()) {
      if (parameter.id().startsWith("sweep") || random.nextDouble() > moved) {
        continue;
      }
      if (parameter instanceof Quantity quantity) {
        Quantity.Range range = quantity.typed();
        double[] values = {
          range.min(),
          range.max(),
          range.min(),
          range.max(),
          quantity.isWhole() ? range.min() : range.min() + 1e-9
        };
        settings = settings.with(quantity, values[random.nextInt(values.length)]);
      } else if (parameter instanceof Choice<?> choice) {
        settings =
            settings.withTyped(
                choice, choice.options().get(random.nextInt(choice.options().size())).id());
      }
    }
    return settings;
  }
}
