package org.fahan.study.rendille;

import java.util.List;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Preset;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** The six rates of both Rendille models, and the paper's simulations as presets. */
public final class RateParameters {
  private static final String CALIBRATED =
      "calibrated to Roth's survey by Engineer, Roth and Welling (2005), section 5.3";
  private static final String FROM_SURVEY =
      "from the net reproductive rates in Roth's survey; Engineer, Roth and Welling (2005), section"
          + " 5.2";

  public static final Quantity P_X =
      share(
          Description.of(
                  "pX",
                  "Teeria daughters",
                  "The share of the Teeria's early-born daughters who marry young. Sepaade makes"
                      + " the rest wait 14 years: at 0 the custom is complete, and at p there is"
                      + " none.")
              .symbol("p_{X}"),
          0.01,
          0.3125);
  public static final Quantity P =
      share(
          Description.of(
                  "p",
                  "Other daughters",
                  "The share of early-born daughters in lines Y and Z who marry young.")
              .symbol("p"),
          0.01,
          0.88);
  public static final Quantity P_PRIME =
      share(
          Description.of(
                  "pPrime",
                  "Late-born daughters",
                  "The share of late-born daughters, of any line, who marry young. They are born"
                      + " more than 14 years after their parents' wedding.")
              .symbol("p′"),
          0.005,
          0.945);
  public static final Quantity NY1 =
      daughters(
          Description.of(
                  "ny1",
                  "Young bride, early-born",
                  "Daughters reared in the first 14 years of marriage by a woman who marries"
                      + " young.")
              .symbol("n^{y}_{1}"),
          1.286);
  public static final Quantity NY2 =
      daughters(
          Description.of(
                  "ny2",
                  "Young bride, late-born",
                  "Daughters reared in the second 14 years of marriage by a woman who marries"
                      + " young.")
              .symbol("n^{y}_{2}"),
          0.246);
  public static final Quantity NO =
      daughters(
          Description.of(
                  "no",
                  "Old bride",
                  "Daughters reared by a woman who marries old, 14 years after her age mates. All"
                      + " count as early-born.")
              .symbol("n^{o}"),
          0.246);

  public static final List<Quantity> ALL = List.of(P_X, P, P_PRIME, NY1, NY2, NO);
  public static final Group MARRIAGE = Group.of("Who marries young", P_X, P, P_PRIME);
  public static final Group FERTILITY = Group.of("Daughters per mother", NY1, NY2, NO);

  public static final Preset CALIBRATED_PRESET =
      new Preset(
          "calibrated",
          "Calibrated",
          "Simulation 3: the rates that match the survey of Rendille women.",
          Settings.DEFAULTS);
  public static final Preset SYMMETRIC =
      new Preset(
          "symmetric",
          "No Sepaade",
          "Simulation 1: Teeria daughters marry like all others.",
          Settings.DEFAULTS.with(P_X, P.defaultValue()));
  public static final Preset COMPLETE =
      new Preset(
          "complete-sepaade",
          "Complete Sepaade",
          "Simulation 2: no early-born Teeria daughter marries young.",
          Settings.DEFAULTS.with(P_X, 0));
  public static final Preset STRICTEST =
      new Preset(
          "strictest",
          "Strictest reading",
          "Simulation 4: the strictest keeping of the custom that the survey allows.",
          with(Settings.DEFAULTS, Rates.of(0.168, 0.892, 1, 1.086, 0.391, 0.391)));

  private RateParameters() {}

  private static Quantity share(Description description, double step, double defaultValue) {
    return Quantity.real(description.from(Provenance.FITTED, CALIBRATED), 0, 1, step, defaultValue);
  }

  private static Quantity daughters(Description description, double defaultValue) {
    return Quantity.real(
        description.unit("daughters").from(Provenance.DERIVED, FROM_SURVEY),
        0,
        3,
        0.01,
        defaultValue);
  }

  public static Rates rates(Settings settings) {
    return Rates.of(
        settings.get(P_X),
        settings.get(P),
        settings.get(P_PRIME),
        settings.get(NY1),
        settings.get(NY2),
        settings.get(NO));
  }

  /** The settings with the six sliders at these rates. */
  public static Settings with(Settings settings, Rates rates) {
    return settings
        .with(P_X, rates.pX())
        .with(P, rates.pY())
        .with(P_PRIME, rates.qY())
        .with(NY1, rates.ny1())
        .with(NY2, rates.ny2())
        .with(NO, rates.no());
  }
}
