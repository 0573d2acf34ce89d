package org.fahan.study.audit.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Settings;

/** What does not reproduce, and what other readings of the rules do about it. */
final class MissesPage {
  private static final String MISSES = "What does not reproduce";
  private static final String ATTEMPTS = "Attempts to close the misses";

  private enum View {
    MISSES,
    ATTEMPTS,
    DECOUPLED
  }

  private static final Choice<View> VIEW =
      Choice.of(
          Description.of(
              "misses", "Show", "These tables use their own rules, whatever the side panel says."),
          View.MISSES,
          view ->
              switch (view) {
                case MISSES -> MISSES;
                case ATTEMPTS -> ATTEMPTS;
                case DECOUPLED -> "The 250-year runs";
              });

  static final Page PAGE =
      Page.of(
              "misses",
              "Misses",
              ChartSpec.of("misses", MISSES, RuleReading.ALL, MissesPage::chart))
          .withControls(VIEW);

  private MissesPage() {}

  private static Chart chart(List<RuleReading> readings, Settings settings) {
    return switch (settings.get(VIEW)) {
      case MISSES -> misses(readings.get(0), readings.get(readings.size() - 1));
      case ATTEMPTS -> readings(readings);
      case DECOUPLED ->
          TablesPage.list(
              "The 250-year runs",
              "At the default rules. " + TablesPage.KEY,
              CouplingFigures.of(readings.get(0).coupling()),
              true,
              Settings.DEFAULTS);
    };
  }

  private static Chart misses(RuleReading usual, RuleReading refit) {
    Map<String, Function<RuleReading, List<ComparedFigure>>> rows = new LinkedHashMap<>();
    rows.put("Sloughed households / herds, %", figures("sloughedHouseholds", "sloughedHerds"));
    rows.put("r² of final on starting herd", figures("herdRSquared"));
    rows.put("Starting age, poor / middling / rich", RuleReading::startingAges);
    rows.put(
        "Milk deficit, L a day",
        figures("MILK_SHORTFALL.POOR", "MILK_SHORTFALL.MIDDLING", "MILK_SHORTFALL.RICH"));
    rows.put(
        "Households only: alive / ever, a run",
        figures("householdsOnlyAlive", "householdsOnlyEver"));
    rows.put("Coupled households at year 250", figures("coupledHouseholds"));
    rows.put("Smallest / largest feral herd", figures("feralLeast", "feralMost"));
    return new TableChart(
        MISSES,
        "The refit was fitted to the first three rows. " + TablesPage.KEY,
        List.of("Figure", "Paper", "Default rules", "Refit preset"),
        rows.entrySet().stream()
            .map(
                row ->
                    List.of(
                        Entry.of(row.getKey()),
                        published(row.getValue().apply(usual)),
                        ours(row.getValue().apply(usual)),
                        ours(row.getValue().apply(refit))))
            .toList());
  }

  static Chart readings(List<RuleReading> readings) {
    List<Function<RuleReading, List<ComparedFigure>>> columns =
        List.of(
            figures("sloughedHouseholds", "sloughedHerds"),
            figures("herdRSquared"),
            RuleReading::startingAges,
            figures("survival"));
    List<List<Entry>> rows = new ArrayList<>();
    rows.add(
        row(
            Entry.muted("Paper"),
            columns.stream().map(column -> published(column.apply(readings.get(0)))),
            ""));
    for (RuleReading reading : readings) {
      String others =
          reading.others().stream().filter(ComparedFigure::misses).count()
              + " of "
              + reading.others().size();
      rows.add(
          row(
              Entry.of(reading.name()),
              columns.stream().map(column -> ours(column.apply(reading))),
              others));
    }
    return new TableChart(
        ATTEMPTS,
        "Each + changes the scaled wage's rules in one way. " + TablesPage.KEY,
        List.of(
            "Reading",
            "Sloughed households / herds, %",
            "r²",
            "Starting age, by wealth",
            "Survive, %",
            "Other misses"),
        rows);
  }

  private static List<Entry> row(Entry name, Stream<Entry> figures, String others) {
    return Stream.of(Stream.of(name), figures, Stream.of(Entry.of(others)))
        .flatMap(entries -> entries)
        .toList();
  }

  private static Function<RuleReading, List<ComparedFigure>> figures(String... ids) {
    return reading -> Arrays.stream(ids).map(reading::figure).toList();
  }

  private static Entry published(List<ComparedFigure> figures) {
    return Entry.muted(
        figures.stream()
            .map(each -> each.published().printed())
            .collect(Collectors.joining(" / ")));
  }

  private static Entry ours(List<ComparedFigure> figures) {
    return TablesPage.ours(
        figures.stream()
            .map(each -> ComparedFigure.shown(each.ours()))
            .collect(Collectors.joining(" / ")),
        figures);
  }
}
