package org.fahan.study.herds;

import org.fahan.model.herds.Rules.Variant;
import org.fahan.study.Description;

/** Sources that parameters share, and the models to which a parameter applies. */
final class ParameterDescriptions {
  static final String FIT = "fitted to the paper's results; not the authors' value";
  static final String GUESS = "the paper does not give it";
  static final String MORITZ = "Moritz et al. (2023)";
  static final String YEARLY = "a year";

  private ParameterDescriptions() {}

  static Description ofCattle(String id, String name, String help) {
    return Description.of(id, name, help)
        .onlyWhen(settings -> settings.get(HerdParameters.VARIANT).hasCattle());
  }

  static Description ofPeople(String id, String name, String help) {
    return Description.of(id, name, help)
        .onlyWhen(settings -> settings.get(HerdParameters.VARIANT).hasPeople());
  }

  static Description coupled(String id, String name, String help) {
    return Description.of(id, name, help)
        .onlyWhen(settings -> settings.get(HerdParameters.VARIANT) == Variant.COUPLED);
  }
}
