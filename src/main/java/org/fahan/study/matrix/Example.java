package org.fahan.study.matrix;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.model.lineage.Matrices;
import org.fahan.model.lineage.Rates;
import org.fahan.model.matrix.Leslie;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.study.Settings;
import org.fahan.study.herds.HerdsStudy;
import org.fahan.study.lineage.LineageParameters;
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
      "An invented rule, to be changed.");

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
      default -> MatrixFile.read(title, Resources.text("matrices/" + id() + ".csv"));
    };
  }

  static MatrixFile rendille(Rates rates) {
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
        List.of());
  }
}
