package org.fahan.study.herds;

import java.util.List;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Rules;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** The Herds tab. */
public final class HerdsStudy {
  public static final Study<Ensemble> STUDY =
      Study.builder(
              "herds",
              "Herds",
              "Why the herds of pastoral families do not grow for ever",
              Ensembles.MAIN,
              (ensemble, settings) -> Headlines.of(ensemble))
          .random()
          .groups(Inputs.GROUPS)
          .presets(Presets.ALL)
          .measures(Measures.ALL)
          .pages(List.of(OverviewPage.PAGE))
          .build();

  private HerdsStudy() {}

  /** The model's rules at these settings. */
  public static Rules rules(Settings settings) {
    return RulesReader.read(settings);
  }
}
