package org.fahan.study.rendille;

import java.util.function.Predicate;
import org.fahan.model.agesets.Resurvey;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Provenance;
import org.fahan.study.Settings;
import org.fahan.text.Internal;

/** What Lineages and Calibration share of drawing the survey again. */
@Internal
public final class SurveyError {
  public static final String OURS = "drawing the survey again is ours; the papers give no error";
  public static final int SURVEYS = 1000;

  private SurveyError() {}

  public static Choice<Resurvey.Sampling> sampling(Predicate<Settings> applies) {
    return Choice.of(
        Description.of(
                "sampling",
                "Chance in",
                "What differs from survey to survey: who married young, or also how many daughters"
                    + " they reared. The second assumes Poisson's law, as no variance is"
                    + " published.")
            .from(Provenance.EXTENSION, OURS)
            .onlyWhen(applies),
        Resurvey.Sampling.SHARES,
        each -> each == Resurvey.Sampling.SHARES ? "Marriages" : "Births too");
  }
}
