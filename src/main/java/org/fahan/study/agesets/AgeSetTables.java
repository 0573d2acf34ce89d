package org.fahan.study.agesets;

import java.util.List;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Council;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.text.Table;

/** The age-set model's tables. */
final class AgeSetTables {
  static final List<TableSpec<?>> ALL =
      List.of(
          TableSpec.of(
                  "periods", "Each period", AgeSetParameters.RUN, (run, settings) -> periods(run))
              .headed(
                  "period",
                  "Period",
                  "earlyBorn",
                  "Early-born girls",
                  "lateBorn",
                  "Late-born girls",
                  "marryYoung",
                  "Young brides",
                  "marryOld",
                  "Old brides",
                  "warriors",
                  "Warriors",
                  "polygyny",
                  "Wives per man",
                  "population",
                  "People",
                  "wivesX",
                  "Wives of X",
                  "wivesY",
                  "Wives of Y",
                  "wivesZ",
                  "Wives of Z",
                  "teeriaElderShare",
                  "Teeria share of elders"),
          TableSpec.of("sets", "Each age set", AgeSetParameters.RUN, (run, settings) -> sets(run))
              .headed(
                  "set",
                  "Age set",
                  "line",
                  "Line",
                  "name",
                  "Name",
                  "initiated",
                  "Initiated in",
                  "married",
                  "Married in",
                  "polygyny",
                  "Wives per man",
                  "polygynyWithout",
                  "Wives per man without Sepaade",
                  "lifetimeBridewealth",
                  "Net bridewealth per man",
                  "lifetimeBridewealthWithout",
                  "Net bridewealth per man without Sepaade"),
          TableSpec.of(
                  "politics",
                  "Each line's votes and gains",
                  AgeSetParameters.RUN,
                  AgeSetTables::politics)
              .headed(
                  "period",
                  "Period",
                  "year",
                  "Opens in",
                  "line",
                  "Line",
                  "elderShare",
                  "Share of the elders",
                  "canBlock",
                  "Can block alone",
                  "heldBack",
                  "Daughters kept herding",
                  "netBridewealth",
                  "Net bridewealth, animals"));

  private AgeSetTables() {}

  private static Table periods(Counterfactual run) {
    Table.Builder table =
        Table.withColumns(
            "period",
            "earlyBorn",
            "lateBorn",
            "marryYoung",
            "marryOld",
            "warriors",
            "polygyny",
            "population",
            "wivesX",
            "wivesY",
            "wivesZ",
            "teeriaElderShare");
    History h = run.with();
    for (int t = 0; t <= run.periods(); t++) {
      table.row(
          t,
          h.earlyBorn(t),
          h.lateBorn(t),
          h.marryYoung(t),
          h.marryOld(t),
          h.warriors(t),
          h.polygyny(t),
          h.population(t),
          h.wives(Line.X, t),
          h.wives(Line.Y, t),
          h.wives(Line.Z, t),
          h.elderShare(Line.X, t));
    }
    return table.build();
  }

  private static Table sets(Counterfactual run) {
    Table.Builder table =
        Table.withColumns(
            "set",
            "line",
            "name",
            "initiated",
            "married",
            "polygyny",
            "polygynyWithout",
            "lifetimeBridewealth",
            "lifetimeBridewealthWithout");
    for (int set = 0; set <= run.periods(); set++) {
      table.row(
          set,
          Line.ofSet(set),
          Chronicle.name(set).orElse(null),
          Chronicle.opening(set),
          Chronicle.weddingYear(set),
          run.with().polygyny(set),
          run.without().polygyny(set),
          run.with().lifetimeBridewealth(set),
          run.without().lifetimeBridewealth(set));
    }
    return table.build();
  }

  private static Table politics(Counterfactual run, Settings settings) {
    Table.Builder table =
        Table.withColumns(
            "period", "year", "line", "elderShare", "canBlock", "heldBack", "netBridewealth");
    for (int t = 0; t <= run.periods(); t++) {
      for (Line line : Line.values()) {
        Council council = new Council(run.with(), t);
        table.row(
            t,
            Chronicle.opening(t),
            line,
            council.share(line),
            council.canBlock(line, settings.get(AgeSetParameters.BLOCKING_SHARE)) ? "yes" : "no",
            run.with().heldBack(line, t),
            run.with().netBridewealth(line, t));
      }
    }
    return table.build();
  }
}
