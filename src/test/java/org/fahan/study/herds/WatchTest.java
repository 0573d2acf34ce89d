package org.fahan.study.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahan.model.herds.Fixtures.settings;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.XyChart;
import org.fahan.model.Cancellation;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Member;
import org.fahan.model.herds.Model;
import org.fahan.model.herds.Run;
import org.fahan.model.herds.Story;
import org.fahan.study.Evaluation;
import org.fahan.study.Parameter;
import org.fahan.study.Quantity;
import org.fahan.study.Work;
import org.fahan.study.herds.Drawing.Shape;
import org.fahan.text.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WatchTest {
  private static Evaluation evaluate(String assignments) {
    return new Evaluation(HerdsStudy.STUDY, settings(assignments), Work.unattended(1));
  }

  private static WatchedRun watch(String assignments) {
    return evaluate(assignments).result(WatchPage.WATCHED);
  }

  static List<String> rules() {
    return List.of(
        "",
        "watchRun=2",
        "watchRun=7",
        "variant=herds-only",
        "variant=households-only",
        "inheritance=primogeniture",
        "loanSize=8 droughtChance=0.05 calving=0.7",
        "calving=0.8 cattleMortality=0.5 wage=scaled",
        "calving=0.4",
        "startingHerd=10",
        "startingHerd=300 birth=1 birthGap=1 firstMarriageAge=15 sonMarriage=1 termsOfTrade=15",
        "variant=households-only birth=1 birthGap=1 years=120",
        "variant=herds-only cattleMortality=1.5 calving=0.4");
  }

  private static int sum(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1).replace(",", "")))
        .sum();
  }

  /** Everything above the key. */
  private static List<Shape> figures(Drawing drawing) {
    double key =
        drawing.labels.stream()
            .filter(label -> label.text().matches(".* last year|= .*"))
            .mapToDouble(label -> label.box().getY())
            .min()
            .orElseThrow();
    return drawing.shapes.stream().filter(shape -> shape.box().getMaxY() < key).toList();
  }

  /** Read from the picture alone: the key's unit, and each figure's area against a whole one's. */
  private static double cattle(Drawing drawing, Ink... inks) {
    List<Shape> cows = figures(drawing).stream().filter(Shape::isCow).toList();
    double whole = cows.stream().mapToDouble(cow -> cow.box().getHeight()).max().orElse(1);
    return sum("= ([\\d,]+) cattle", drawing.text())
        * cows.stream()
            .filter(cow -> List.of(inks).contains(cow.ink()))
            .mapToDouble(cow -> Math.pow(cow.box().getHeight() / whole, 2))
            .sum();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theFiguresAddUpToTheCountedRunInEveryYear(String assignments) {
    WatchedRun watched = watch(assignments);
    Run run = new Run(new Model(watched.rules()), 1, watched.story().number());
    for (int year = 0; year <= watched.story().lastYear(); year++) {
      run.until(year, Cancellation.NEVER);
      WatchMoment moment = WatchMoment.of(watched, year);
      Chart chart = WatchDiagram.chart(moment);
      Drawing drawing = Drawing.tight(chart);
      String[] parts = drawing.text().split("\\| (?=[\\d,]+ \\w+ last year)", -1);
      String text = parts[0];
      if (year > 0 && watched.hasCattle()) {
        String account = parts[1];
        assertThat(
                sum("([\\d,]+) \\w+ last year", account)
                    + sum("\\+ ([\\d,]+)", account)
                    - sum("− ([\\d,]+)", account))
            .as(account)
            .isEqualTo(sum("= ([\\d,]+) \\|", account))
            .isEqualTo(run.cattle());
      }
      List<Story.Year> herding =
          moment.after().shown().stream()
              .filter(life -> !moment.hasLeft(life) && life.founded() < moment.year())
              .map(life -> life.in(moment.year()))
              .toList();
      long people =
          figures(drawing).stream()
              .filter(each -> each.isPerson() && each.ink() == HerdCharts.PEOPLE)
              .count();

      assertThat(people + sum("\\+([\\d,]+)", text) + sum("more, with ([\\d,]+) pe", text))
          .as("people: %s", text)
          .isEqualTo(run.people());
      assertThat(chart.data().rows()).hasSize(run.households());
      // Without a whole figure in view, there is nothing to measure the others by.
      if (moment.after().shown().stream()
          .anyMatch(
              life ->
                  !moment.hasLeft(life) && moment.herd(life).older() >= moment.after().unit())) {
        assertThat(
                cattle(drawing, HerdCharts.CATTLE, CattleFigures.CALVES)
                    + sum("more, with [^|]*?([\\d,]+) (cattle|animal)", text))
            .as("cattle: %s", text)
            .isCloseTo(run.cattle(), within(1e-4));
        assertThat(cattle(drawing, CattleFigures.SOLD))
            .isCloseTo(herding.stream().mapToInt(Story.Year::sold).sum(), within(1e-4));
        assertThat(cattle(drawing, CattleFigures.PAID))
            .isCloseTo(herding.stream().mapToInt(Story.Year::paid).sum(), within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void noTextClashesAndEveryFrameIsCheapAndInside(String assignments) {
    WatchedRun watched = watch(assignments);
    for (int year = 0; year <= watched.story().lastYear(); year++) {
      Chart still = WatchDiagram.chart(WatchMoment.of(watched, year));
      Chart moving =
          WatchDiagram.chart(WatchMoment.of(watched, Math.max(0, year - 0.07 * (1 + year % 14))));
      assertThat(Drawing.tight(still).clashes()).as("year %d", year).isEmpty();
      assertThat(new Drawing(still, 1200, 520).clashes())
          .as("year %d on the stage", year)
          .isEmpty();
      Drawing frame = Drawing.tight(moving);
      assertThat(frame.shapes)
          .hasSizeLessThan(700)
          .allMatch(
              shape -> shape.box().getMinX() > -10 && shape.box().getMaxY() <= frame.height());
    }
  }

  /** Year 8 of the default run: 20 calves, then 4 paid and 1 sold, then the deaths. */
  @Test
  void aYearUnfoldsInTheModelsOrder() {
    WatchedRun watched = watch("");
    Story.Year eighth = watched.story().life(1).in(8);
    DoubleFunction<Double> herd =
        time ->
            cattle(
                Drawing.tight(WatchDiagram.chart(WatchMoment.of(watched, time))),
                HerdCharts.CATTLE,
                CattleFigures.CALVES);

    assertThat(herd.apply(7.001)).isCloseTo(watched.story().life(1).in(7).herd(), within(0.01));
    assertThat(herd.apply(7.349)).isCloseTo(eighth.peak(), within(0.01));
    assertThat(herd.apply(7.6))
        .isCloseTo(eighth.peak() - eighth.paid() - eighth.sold(), within(1e-6));
    assertThat(herd.apply(7.999)).isCloseTo(eighth.herd(), within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "watchTime=8 | calves bring the herd to 107 and no son can herd",
        "watchTime=39 | dies at 64. His 3 sons, outlined in blue, share his 181 cattle.",
        "watchTime=40 | Year 39: The father of household 1",
        "watchTime=42 | One herd has become 3, each with a family to feed.",
        "watchTime=39 inheritance=primogeniture | His eldest son inherits his 181 cattle, and the"
            + " others leave.",
        "watchTime=94 | no son old enough to inherit. The family loses his 18 cattle.",
        "watchTime=120 | Household 11 loses its last animal",
        "watchTime=1000 | The end: 2 households remain. On the way, 12 lost their cattle and 3 had"
            + " no heir.",
        "watchTime=250 calving=0.4 | No household is left."
      })
  void saysWhatJustHappened(String assignments, String caption) {
    Chart scene = evaluate(assignments).chart(WatchPage.SCENE);

    assertThat(scene.summary()).contains("Fulani", "Cameroon", caption);
    assertThat(Drawing.tight(scene).text()).contains(caption);
  }

  @Test
  void aWidowDoesNotLeaveWithoutAWord() {
    int widows = 0;
    for (int number = 1; number <= 12; number++) {
      WatchedRun watched = watch("years=90 watchRun=" + number);
      Story.Life first = watched.story().life(1);
      if (!first.heirs().isEmpty()) {
        boolean widow =
            first.in(first.lastYear()).remaining().stream()
                .anyMatch(each -> each.kin() == Member.Kin.WIFE);
        widows += widow ? 1 : 0;
        assertThat(WatchCaption.of(WatchMoment.of(watched, first.lastYear())).contains("His widow"))
            .isEqualTo(widow);
      }
    }
    assertThat(widows).isPositive();
  }

  @Test
  void aHerderStandsBesideTheNumberThatNeededHim() {
    assertThat(Drawing.tight(evaluate("watchTime=8").chart(WatchPage.SCENE)).text())
        .contains("87 cattle, peak 107", "4 paid", "hired for herds over 100");
  }

  @Test
  void holdsAtBothEndsOfEverySlider() {
    for (Parameter<?> parameter : HerdsStudy.STUDY.modelParameters()) {
      if (parameter instanceof Quantity slider) {
        for (double end : List.of(slider.slider().min(), slider.slider().max())) {
          WatchedRun watched = watch("years=120 " + slider.id() + "=" + slider.text(end));
          int last = watched.story().lastYear();
          for (int year : List.of(0, last / 3, last / 2, last)) {
            WatchMoment moment = WatchMoment.of(watched, year);
            assertThat(Drawing.tight(WatchDiagram.chart(moment)).clashes())
                .as("%s=%s, year %d", slider.id(), end, year)
                .isEmpty();
            assertThat(WatchChart.chart(moment).summary()).doesNotContain("NaN", "not defined");
          }
        }
      }
    }
  }

  @Test
  void theChartHidesTheFutureOnAxesThatHoldStill() {
    XyChart early = (XyChart) evaluate("watchTime=38.5").chart(WatchPage.CHART);
    XyChart late = (XyChart) evaluate("watchTime=250").chart(WatchPage.CHART);

    assertThat(List.of(early.x(), early.y())).isEqualTo(List.of(late.x(), late.y()));
    assertThat(early.data().rows())
        .allMatch(row -> ((Cell.Figure) row.get(1)).value() <= 38.5)
        .noneMatch(row -> row.get(0).shown().equals("Sons inherit"));
    assertThat(late.summary()).contains("Cattle starts at 50", "ends at 137.");
    assertThat(evaluate("watchTime=38.3").chart(WatchPage.SCENE).summary())
        .doesNotContain("dies at 64");
  }

  @Test
  void aChangeToTheCattleLeavesTheSamePeopleInView() {
    Story usual = watch("").story();
    Story poorer = watch("calving=0.5").story();

    assertThat(poorer.count(Ending.LIVING)).as("it no longer survives").isZero();
    assertThat(poorer.life(1).in(20).members()).isEqualTo(usual.life(1).in(20).members());
  }

  @Test
  void theStartCardSharesOutTheFirstHerd() {
    Drawing card = Drawing.tight(evaluate("calving=0.4").chart(InheritanceDiagram.CHART));
    double figures =
        card.shapes.stream()
            .filter(Shape::isCow)
            .mapToDouble(cow -> Math.pow(cow.box().getHeight() / 15, 2))
            .sum();

    assertThat(card.text()).isEqualTo("181 | 61 | 60 | 60");
    assertThat(10 * figures).isCloseTo(2 * 181, within(1e-6));
  }
}
