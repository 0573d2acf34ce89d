package org.fahan.study.audit.kinship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.experiment.Effect;
import org.fahan.model.kinship.experiment.FourCases.Row;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.audit.Published;
import org.fahan.study.kinship.KinshipParameters;
import org.fahan.study.kinship.KinshipPresets;
import org.fahan.text.Numbers;

/** Table 1 read as if it were not standardised, with an age gap that is fitted to its ratios. */
final class FittedReading {
  private FittedReading() {}

  static Section section(Work<?> work) {
    Settings settings = KinshipPresets.TABLE_ONE_FITTED;
    List<Row> rows = TableOnePage.rows(settings, work.quiet());
    List<Finding> findings = new ArrayList<>();
    rows.forEach(row -> findings.add(ratio(row, settings)));
    findings.add(
        KinshipPaper.effect(
            "In this reading, malaria raises the ratio under monogamy", rows.get(0), rows.get(1)));
    rows.forEach(row -> findings.add(counts(row)));
    return new Section(
        "Table 1 without standardising, and with a fitted age gap (preset table-1-fitted)",
        findings,
        List.of(TableOnePage.table(rows), TableOnePage.ratios(rows, settings)));
  }

  private static Finding ratio(Row row, Settings settings) {
    Published printed = PrintedFigures.fittedRatio(row.of());
    return new Finding(
        TableOnePage.name(row.of(), " ") + ": paternal ÷ maternal (standard error)",
        PrintedFigures.shown(printed),
        KinshipPaper.shown(row.ratio(), 3),
        Verdicts.onFigure(printed, row.ratio()),
        "The 95% margin of the difference is "
            + Numbers.fixed(row.ratio().minus(PrintedFigures.withError(printed)).margin(), 2)
            + ". The population grows "
            + Numbers.percent(row.ours().growth().orElseThrow().value(), 1)
            + " a year, and the age gap of "
            + settings.shown(KinshipParameters.AGE_GAP)
            + " years is fitted. The paper's methods say that fertility was standardised.");
  }

  /** The counts were not fitted. Both sides must agree. */
  private static Finding counts(Row row) {
    BySex<Published> printed = BySex.each(side -> PrintedFigures.cousins(row.of(), side));
    BySex<Effect> ours = BySex.each(side -> Effect.of(row.ours().cousins().best().mean().of(side)));
    boolean agree =
        Arrays.stream(Sex.values())
            .allMatch(
                side -> Verdicts.onFigure(printed.of(side), ours.of(side)) == Paper.Verdict.AGREES);
    return new Finding(
        TableOnePage.name(row.of(), " ") + ": paternal and maternal cousins",
        both(side -> printed.of(side).printed()),
        both(side -> Numbers.fixed(ours.of(side).value(), 2)),
        Verdicts.onStatement(agree),
        "Ours are "
            + both(side -> Numbers.fixed(ours.of(side).value() / printed.of(side).value(), 1))
            + " times the paper's; the 95% margins of the differences are "
            + both(
                side ->
                    Numbers.fixed(
                        ours.of(side).minus(PrintedFigures.withError(printed.of(side))).margin(),
                        2))
            + ".");
  }

  private static String both(Function<Sex, String> figure) {
    return figure.apply(Sex.MALE) + " and " + figure.apply(Sex.FEMALE);
  }
}
