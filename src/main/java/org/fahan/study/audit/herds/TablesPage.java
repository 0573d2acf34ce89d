package org.fahan.study.audit.herds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Trait;
import org.fahan.model.herds.Wealth;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.herds.HerdCharts;
import org.fahan.study.herds.HerdComputations;
import org.fahan.study.herds.HerdPhrases;
import org.fahan.study.herds.HerdPresets;
import org.fahan.study.herds.HerdsStudy;

/** The paper's tables, with our figure beside each of theirs. */
final class TablesPage {
  static final String KEY =
      "≈ close: beyond rounding and sampling error, but within 10%. ✗ not reproduced: beyond both.";

  /** A table with so few traits gets a row for each class, which leaves room for its ranges. */
  private static final int MOST_LISTED = 2;

  private static final Choice<PaperTable> TABLE =
      Choice.of(
          Description.of("paperTable", "Show", "One of the paper's tables."),
          PaperTable.HERDS_AND_HOUSEHOLDS,
          table -> table.title);

  /** The paper's main experiment, at the side panel's rules. */
  static final Page.Action<Ensemble> PAPER_DESIGN =
      new Page.Action<>(
          "Run the paper's 900 × 1,000 years",
          HerdComputations.MAIN,
          (ensemble, settings) ->
              HerdPresets.withPaperDesign(settings).equals(settings)
                  ? Optional.empty()
                  : Optional.of(new Page.Move(HerdsStudy.STUDY, HerdPresets::withPaperDesign)));

  static final Page PAGE =
      Page.of(
              "tables",
              "Tables",
              ChartSpec.of(
                  "paper-table",
                  "A table of the paper beside ours",
                  HerdComputations.MAIN,
                  (ensemble, settings) -> chart(settings.get(TABLE), ensemble, settings)))
          .withControls(TABLE)
          .withActions(PAPER_DESIGN);

  private TablesPage() {}

  /** Stands in for a chart of households when there are none to describe. */
  static Optional<Chart> withoutHouseholds(String title, Ensemble ensemble) {
    if (ensemble.rules().variant() != Rules.Variant.COUPLED) {
      return Optional.of(HerdCharts.notice(title, HerdPhrases.NOT_COUPLED));
    }
    return ensemble.households().count() == 0
        ? Optional.of(HerdCharts.notice(title, HerdPhrases.whyNone(ensemble)))
        : Optional.empty();
  }

  /** Figures can be judged against the paper's only after as many years. */
  static boolean comparable(Ensemble ensemble) {
    return ensemble.years() == HerdPresets.PAPER_YEARS
        && ensemble.rules().variant() == Rules.Variant.COUPLED;
  }

  static String use(ComparedFigure row, Settings settings) {
    return HerdPresets.isRefit(settings)
        ? "refitted"
        : row.published().isFitted() ? "fitted" : "held out";
  }

  private static Chart chart(PaperTable table, Ensemble ensemble, Settings settings) {
    String note =
        "Ours: "
            + HerdPhrases.design(ensemble)
            + (comparable(ensemble)
                ? ". Brackets: sd over runs. " + KEY
                : ", where the paper has 1,000 years, so misses are not marked. Brackets: sd over"
                    + " runs.")
            + HerdPhrases.leftOut(ensemble);
    return withoutHouseholds(table.title, ensemble)
        .orElseGet(
            () ->
                table.traits.size() <= MOST_LISTED
                    ? list(
                        table.title, note, table.compare(ensemble), comparable(ensemble), settings)
                    : byWealth(table, note, ensemble, settings));
  }

  static TableChart list(
      String title, String note, List<ComparedFigure> rows, boolean judged, Settings settings) {
    return new TableChart(
        title,
        note,
        List.of("Figure", "Paper", "Ours", "Use"),
        rows.stream()
            .map(
                row ->
                    List.of(
                        Entry.of(row.what()),
                        Entry.muted(row.publishedText()),
                        ours(row.ourText(), judged ? List.of(row) : List.of()),
                        Entry.muted(use(row, settings))))
            .toList());
  }

  private static Chart byWealth(
      PaperTable table, String note, Ensemble ensemble, Settings settings) {
    List<String> header = new ArrayList<>(List.of("Herd size"));
    for (Wealth wealth : Wealth.values()) {
      header.add(HerdPhrases.herds(wealth) + ": paper");
      header.add(HerdPhrases.herds(wealth) + ": ours");
    }
    header.add("Use");
    List<List<Entry>> rows = new ArrayList<>();
    for (Trait trait : table.traits) {
      List<Entry> row = new ArrayList<>(List.of(Entry.of(PaperTable.label(trait))));
      Set<String> uses = new LinkedHashSet<>();
      for (Wealth wealth : Wealth.values()) {
        ComparedFigure cell = PaperTable.compare(ensemble, trait, wealth);
        row.add(Entry.muted(cell.publishedText()));
        row.add(ours(cell.ourText(), comparable(ensemble) ? List.of(cell) : List.of()));
        uses.add(use(cell, settings));
      }
      // Only the wages of the largest herds were fitted to.
      row.add(Entry.muted(uses.size() == 1 ? uses.iterator().next() : "101+ fitted"));
      rows.add(row);
    }
    return new TableChart(table.title, note, header, rows);
  }

  /** Marked by the worst of the figures that are judged. */
  static Entry ours(String text, List<ComparedFigure> judged) {
    if (judged.stream().anyMatch(ComparedFigure::misses)) {
      return Entry.strong(text + " ✗", Ink.ORANGE);
    }
    return judged.stream().allMatch(ComparedFigure::isWithinMargin)
        ? Entry.of(text)
        : new Entry(text + " ≈", Ink.GOLD, false);
  }
}
