package org.fahan.study.agesets;

import java.util.List;
import java.util.Optional;
import org.fahan.chart.Layer;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.Custom;
import org.fahan.model.agesets.DatedWeddings;
import org.fahan.model.lineage.Weddings;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.rendille.watch.CampStory;
import org.fahan.study.rendille.watch.CampsPage;
import org.fahan.study.rendille.watch.Caption;

/** The run as weddings and births, in calendar years and with the age sets' names. */
final class WatchPage {
  /** It opens between the last wedding before Sepaade and the first under it. */
  private static final Quantity TIME =
      Quantity.real(
          Description.of(
              "watchTime",
              "Year",
              "The calendar year. Every 14 years the men of one age set marry."),
          Chronicle.weddingYear(0),
          Chronicle.weddingYear((int) AgeSetParameters.PERIODS.typed().max()),
          CampsPage.STEP,
          Chronicle.weddingYear(Chronicle.SEPAADE_BEGAN) - CampStory.YEARS_A_MOMENT);

  static final Page PAGE = CampsPage.ofMen(TIME, AgeSetParameters.RUN, Story::new);

  private WatchPage() {}

  private record Story(Counterfactual run) implements CampStory {
    @Override
    public Weddings weddings() {
      return DatedWeddings.with(run);
    }

    @Override
    public double size(int set) {
      return run.with().population(set);
    }

    @Override
    public double sizeWithout(int set) {
      return run.without().population(set);
    }

    @Override
    public String counted() {
      return "People alive";
    }

    @Override
    public int weddingYear(int set) {
      return Chronicle.weddingYear(set);
    }

    @Override
    public String date(int moment) {
      return weddingYear(moment / 2)
          + (Weddings.isWedding(moment) ? "" : "–" + weddingYear(moment / 2 + 1));
    }

    @Override
    public String era(int moment) {
      Custom custom = run.society().custom();
      int period = Weddings.period(moment);
      if (!delays()) {
        return "without Sepaade";
      }
      if (period < custom.start()) {
        return "before Sepaade";
      }
      if (period >= custom.end()) {
        return "Sepaade ended in " + Chronicle.endYear(custom.end());
      }
      return YearChart.outlivesAbolition(run) && weddingYear(period) > Chronicle.ABOLITION_YEAR
          ? "if Sepaade had lasted"
          : "under Sepaade";
    }

    @Override
    public boolean delays() {
      return run.hasCustom() && run.society().rates().pX() < run.society().rates().pY();
    }

    @Override
    public Optional<Caption> news(int moment) {
      Custom custom = run.society().custom();
      int period = Weddings.period(moment);
      if (Weddings.isWedding(moment) || !delays()) {
        return Optional.empty();
      }
      if (period == custom.start()) {
        return Optional.of(
            new Caption(
                "In " + Chronicle.opening(period) + " the custom of Sepaade begins.",
                (period == Chronicle.SEPAADE_BEGAN
                        ? "The men are at war, and daughters must herd the camels. "
                        : "")
                    + "From now on, many Teeria daughters are made to wait 14 years to marry."));
      }
      if (period == custom.end()) {
        return Optional.of(
            new Caption(
                "In " + Chronicle.endYear(period) + " Sepaade is abolished.",
                "From now on Teeria daughters marry young as often as the others do."));
      }
      return period == Chronicle.periodOf(Chronicle.ABOLITION_YEAR)
              && YearChart.outlivesAbolition(run)
          ? Optional.of(
              new Caption(
                  "What if Sepaade had not ended in " + Chronicle.ABOLITION_YEAR + "?",
                  "From here on, the run imagines that it lasted. For what really happened, set"
                      + " “Sepaade ends” to "
                      + Chronicle.ABOLITION_YEAR
                      + "."))
          : Optional.empty();
    }

    @Override
    public List<Layer.Span> spans(double now) {
      return YearChart.spans(run, now);
    }
  }
}
