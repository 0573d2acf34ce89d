package org.fahan.study.audit.kinship;

import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.experiment.Effect;
import org.fahan.model.kinship.experiment.FourCases;
import org.fahan.study.audit.Published;

/** The paper's figures, from {@code resources/published/kinship.csv}. */
final class PrintedFigures {
  private static final Published.Figures FIGURES = Published.read("kinship.csv");

  private PrintedFigures() {}

  static Published get(String id) {
    return FIGURES.get(id);
  }

  /** A cell of Table 1. */
  static Published cousins(FourCases.Case of, Sex side) {
    return get("TABLE_1." + id(of) + (side == Sex.MALE ? ".PATERNAL" : ".MATERNAL"));
  }

  /** The ratio, rounded, as the fitted reading aims at it. */
  static Published fittedRatio(FourCases.Case of) {
    return get("RATIO." + id(of));
  }

  private static String id(FourCases.Case of) {
    return (of.polygyny() ? "POLYGYNY." : "MONOGAMY.") + of.pattern().number();
  }

  static Effect withError(Published figure) {
    return new Effect(figure.value(), figure.number("se"));
  }

  static String shown(Published figure) {
    return figure.printed() + " (" + figure.cell("se") + ")";
  }

  /** As if the two means were independent; the paper does not give their covariance. */
  static Effect ratio(FourCases.Case of) {
    return withError(cousins(of, Sex.MALE)).over(withError(cousins(of, Sex.FEMALE)));
  }
}
