package org.fahan.study.agesets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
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
import org.fahan.text.Numbers;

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

  static final Page PAGE = CampsPage.of(TIME, AgeSetParameters.RUN, Story::new);

  private WatchPage() {}

  private record Story(Counterfactual run) implements CampStory {
    @Override
    public Weddings weddings() {
      return DatedWeddings.with(run);
    }

    @Override
    public Weddings without() {
      return DatedWeddings.without(run);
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
        return "without Sepaade, the custom of waiting";
      }
      if (period < custom.start()) {
        return "before Sepaade, the custom of waiting";
      }
      if (period >= custom.end()) {
        return "Sepaade ended in " + Chronicle.endYear(custom.end());
      }
      return YearChart.outlivesAbolition(run) && weddingYear(period) > Chronicle.ABOLITION_YEAR
          ? "had Sepaade been kept after " + Chronicle.ABOLITION_YEAR
          : "under Sepaade, the custom of waiting";
    }

    private boolean delays() {
      return run.hasCustom() && run.society().rates().pX() < run.society().rates().pY();
    }

    @Override
    public Optional<String> setName(int set) {
      return Chronicle.name(set);
    }

    @Override
    public OptionalDouble wivesPerMan(int set) {
      return DoubleStream.of(run.with().polygyny(set)).filter(Double::isFinite).findFirst();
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
                    + "From now on "
                    + Numbers.percent(1 - run.society().rates().pX(), 0)
                    + " of the Teeria's early-born daughters wait 14 years to marry."));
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
                  "In "
                      + Chronicle.ABOLITION_YEAR
                      + " the Rendille abolished Sepaade. This run keeps it.",
                  "What follows is what would have happened. To end it here too, set “Sepaade ends”"
                      + " to "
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
