package org.fahan.study.calibration;

import java.util.Optional;
import org.fahan.model.agesets.Resurvey;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Choice;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.study.rendille.Roth;
import org.fahan.study.rendille.SurveyError;
import org.fahan.text.Table;

/** The survey of the sliders, drawn again: a table for scripts and the Data page. */
final class Resampled {
  private static final Quantity WOMEN = women("women", "Other women", Roth.WOMEN);
  private static final Quantity WOMEN_X = women("womenX", "Teeria women", Roth.WOMEN_X);
  private static final Choice<Resurvey.Sampling> SAMPLING = SurveyError.sampling(settings -> true);
  private static final Quantity SURVEYS =
      Quantity.whole(
              Description.of("surveys", "Surveys", "How many times the table draws the survey.")
                  .from(Provenance.EXTENSION, SurveyError.OURS),
              100,
              3000,
              100,
              SurveyError.SURVEYS)
          .typedRange(1, 100_000);

  static final Group GROUP =
      Group.advanced("Drawn again, under Data", WOMEN, WOMEN_X, SAMPLING, SURVEYS);

  static final TableSpec<Resurvey> TABLE =
      TableSpec.of(
              "resampled",
              "The survey drawn again (ours)",
              Computation.of(Resampled::draw),
              (resurvey, settings) -> table(resurvey))
          .asBulky()
          .headed(
              "pX",
              "Teeria marrying young p_{X}",
              "p",
              "Others marrying young p",
              "growthPerPeriod",
              "Growth per 14 years",
              "growthWithout",
              "The same without Sepaade");

  private Resampled() {}

  private static Quantity women(String id, String name, int surveyed) {
    return Quantity.whole(
            Description.of(id, name, "How many are in each survey that is drawn again.")
                .from(Provenance.PAPER, CalibrationParameters.SOURCE),
            10,
            1000,
            1,
            surveyed)
        .typedRange(1, 100_000);
  }

  private static Resurvey draw(Settings settings, Work<Resurvey> work) {
    return new Resurvey.Design(
            CalibrationParameters.survey(settings),
            settings.count(WOMEN),
            settings.count(WOMEN_X),
            settings.get(SAMPLING),
            settings.count(SURVEYS),
            settings.seed())
        .run(work.runner(), work::partial);
  }

  private static Table table(Resurvey resurvey) {
    Table.Builder table = Table.withColumns("pX", "p", "growthPerPeriod", "growthWithout");
    for (Optional<Rates> draw : resurvey.draws()) {
      table.row(
          draw.map(Rates::pX).orElse(Double.NaN),
          draw.map(Rates::pY).orElse(Double.NaN),
          draw.map(Resurvey::growth).orElse(Double.NaN),
          draw.map(Resurvey::growthWithout).orElse(Double.NaN));
    }
    return table.build();
  }
}
