package org.fahan.study.matrix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.model.herds.CattleClass;
import org.fahan.model.herds.Rules;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.model.lineage.Matrices;
import org.fahan.model.lineage.Rates;
import org.fahan.model.matrix.Leslie;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.NamedRates;
import org.fahan.model.matrix.Place;
import org.fahan.study.Settings;
import org.fahan.study.herds.HerdsStudy;
import org.fahan.study.lineage.LineageParameters;
import org.fahan.text.Numbers;
import org.fahan.text.Resources;

/** The built-in populations, each with its source and a sentence. */
enum Example {
  LOGGERHEAD(
      "Loggerhead turtle",
      "1:2-7",
      1,
      "Few hatchlings grow up, yet it is the survival of older turtles that matters.",
      "Crouse, Crowder and Caswell (1987), table 4, as two course scripts give it. The mpmtools"
          + " package doubts its fertilities and its 0.8089."),
  RENDILLE(
      "The Rendille",
      "1-6:1-7",
      42,
      "The daughters of three lines, at the calibrated rates of the Lineages tab.",
      "Kang and Engineer (2006), with a seventh stage for the Z′ of the fahan before."),
  COWS(
      "Cows",
      "1:1-11",
      1,
      "The females of a herd from which nothing is sold, at the default rates of the Herds tab, up"
          + " to the last age with a calving ahead.",
      "Computed from the herd model after Moritz and others (2023)."),
  USA_1966(
      "United States, 1966",
      "1:2-10",
      5,
      "Women under 50, in five-year classes, as the baby boom ended.",
      "The vignette of R's ecolMod package."),
  KILLER_WHALE(
      "Killer whale",
      "1:2-4",
      1,
      "Females live on for decades after their last calf, which makes the matrix reducible.",
      "Brault and Caswell (1993), as R's popbio package gives it."),
  DESERT_TORTOISE(
      "Desert tortoise",
      "1:2-8",
      1,
      "A slow decline that turns on the survival of grown females.",
      "Doak and others (1994), table 5, at medium-high fertility, as popbio gives it."),
  TEASEL(
      "Teasel",
      "1-6:6",
      1,
      "A weed that flowers once, dies, and more than doubles each year.",
      "Caswell (2001), example 5.2, from Werner and Caswell (1977), as popbio gives it."),
  POLAR_BEAR(
      "Polar bear, five years",
      "1:6",
      1,
      "Females in three years of growth and two of decline, 2001 to 2005.",
      "Hunter and others (2010), as R's popdemo package gives them."),
  HUDSONIA(
      "Golden heather, four years",
      "1-2:3-6",
      1,
      "A rare shrub, Hudsonia montana, from 1985 to 1988.",
      "Morris and Doak (2002), table 6.7, as popbio gives them."),
  THREE_CLANS(
      "Three clans (invented)",
      "1-3:1-3",
      28,
      "Each clan's daughters marry into the next, and rear 1.1 daughters there.",
      "An invented rule, to be changed."),
  LOGGERHEAD_SURVIVALS(
      "Loggerhead, by survivals",
      "1:2-7",
      1,
      "The same turtles, with each entry as a formula of the yearly survivals that a manager can"
          + " change.",
      "Crouse, Crowder and Caswell (1987), with 7, 8 and 6 years in the three young stages."),
  HERD_WITH_OFFTAKE(
      "Cows, with sales",
      "1:1-11",
      1,
      "The same females, of which a share is sold each year. The rates start at the defaults of the"
          + " Herds tab, which fitted its calving; the sales are our addition.",
      "Computed from the herd model after Moritz and others (2023).");

  static final String OFFTAKE = "offtake";

  /** The lineage matrix's seventh stage, by which it is known when it comes back from a file. */
  static final String Z_BEFORE = "Z′ before";

  private final String title;
  private final String births;
  private final double stepYears;
  private final String about;
  private final String origin;

  Example(String title, String births, double stepYears, String about, String origin) {
    this.title = title;
    this.births = births;
    this.stepYears = stepYears;
    this.about = about;
    this.origin = origin;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String title() {
    return title;
  }

  String births() {
    return births;
  }

  double stepYears() {
    return stepYears;
  }

  String about() {
    return about + " " + origin;
  }

  String origin() {
    return origin;
  }

  /** The entries to offer first, where the population's story names them. */
  List<Place> sliders() {
    return switch (this) {
      case LOGGERHEAD -> List.of(new Place(1, 0), new Place(2, 2), new Place(0, 6));
      case THREE_CLANS -> List.of(new Place(1, 0), new Place(0, 0));
      default -> List.of();
    };
  }

  MatrixFile file() {
    return switch (this) {
      case RENDILLE -> rendille(LineageParameters.projection(Settings.DEFAULTS).rates());
      case COWS ->
          single(Leslie.ofCows(HerdsStudy.rules(Settings.DEFAULTS).cattle()), age -> "Aged " + age);
      case HERD_WITH_OFFTAKE ->
          MatrixFile.read(title, herd(HerdsStudy.rules(Settings.DEFAULTS).cattle()));
      default -> MatrixFile.read(title, Resources.text("matrices/" + id() + ".csv"));
    };
  }

  private static String rate(String name, double value, String label) {
    return new NamedRates.Definition(name, Numbers.exact(value), label).line() + "\n";
  }

  private static String herd(Rules.Cattle cattle) {
    ToDoubleFunction<CattleClass> dying = kind -> requireNonNull(cattle.mortality().get(kind));
    return rate(OFFTAKE, 0.01, "Share sold each year")
        + rate("b", cattle.calving(), "Calves for each cow")
        + rate("dCalf", dying.applyAsDouble(CattleClass.FEMALE_CALF), "Calves dying")
        + rate("dHeifer", dying.applyAsDouble(CattleClass.HEIFER), "Heifers dying")
        + rate("dCow", dying.applyAsDouble(CattleClass.COW), "Cows dying")
        + Resources.text("matrices/herd-with-offtake.csv").replace("\r", "");
  }

  /**
   * The lineage model's matrix as formulas: of six rates, or of nine if the lines differ in more
   * than p_X.
   */
  static String inRates(Rates rates) {
    String matrix = Resources.text("matrices/lineages.csv").replace("\r", "");
    String marrying =
        rates.differOnlyInPX()
            ? rate("p", rates.pY(), "Other daughters marrying young")
                + rate("pPrime", rates.qX(), "Late-born marrying young")
            : rate("pY", rates.pY(), "Y daughters marrying young")
                + rate("pZ", rates.pZ(), "Z daughters marrying young")
                + rate("qX", rates.qX(), "Late-born X marrying young")
                + rate("qY", rates.qY(), "Late-born Y marrying young")
                + rate("qZ", rates.qZ(), "Late-born Z marrying young");
    return rate("pX", rates.pX(), "Teeria marrying young")
        + marrying
        + rate("ny1", rates.ny1(), "Early daughters of a young bride")
        + rate("ny2", rates.ny2(), "Late daughters of a young bride")
        + rate("no", rates.no(), "Daughters of an old bride")
        + (rates.differOnlyInPX()
            ? matrix.replaceAll("p[YZ]", "p").replaceAll("q[XYZ]", "pPrime")
            : matrix);
  }

  private static MatrixFile rendille(Rates rates) {
    return single(
        Matrix.of(Matrices.projection(rates).getData()),
        stage ->
            stage < GenerationGroup.ALL.size()
                ? GenerationGroup.ALL.get(stage).symbol()
                : Z_BEFORE);
  }

  static MatrixFile single(Matrix matrix, IntFunction<String> name) {
    return new MatrixFile(
        IntStream.range(0, matrix.size()).mapToObj(name).toList(),
        List.of("Matrix 1"),
        List.of(matrix),
        Optional.empty(),
        MatrixFile.Facts.none(1),
        List.of());
  }
}
