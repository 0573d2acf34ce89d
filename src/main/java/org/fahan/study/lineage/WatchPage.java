package org.fahan.study.lineage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.chart.Layer;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.ProjectedWeddings;
import org.fahan.model.lineage.Weddings;
import org.fahan.model.lineage.Weddings.Stage;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.rendille.watch.CampStory;
import org.fahan.study.rendille.watch.CampsPage;
import org.fahan.study.rendille.watch.Caption;

/** The projection as weddings and births, in years from its start. */
final class WatchPage {
  private static final int YEARS_A_FAHAN = 42;

  /** It opens with all three camps full, at a wedding for which Teeria daughters are held back. */
  private static final Quantity TIME =
      Quantity.real(
          Description.of(
              "watchTime",
              "Year",
              "Years since the start. Every 14 years the men of one line marry."),
          0,
          YEARS_A_FAHAN * LineageParameters.FAHANS.typed().max(),
          CampsPage.STEP,
          2 * YEARS_A_FAHAN);

  static final Page PAGE =
      CampsPage.of(
          TIME,
          LineageParameters.PROJECTION,
          run -> new Story(ProjectedWeddings.with(run), ProjectedWeddings.without(run)));

  private WatchPage() {}

  private record Story(Weddings weddings, Weddings without) implements CampStory {
    @Override
    public double size(int set) {
      return generation(weddings, set);
    }

    @Override
    public double sizeWithout(int set) {
      return generation(without, set);
    }

    /** The daughters of each line's latest set, which every third wedding are those of a fahan. */
    private static double generation(Weddings run, int latest) {
      return IntStream.rangeClosed(latest - 2, latest)
          .mapToDouble(set -> run.daughters(set, false) + run.daughters(set, true))
          .sum();
    }

    @Override
    public String counted() {
      return "Daughters in a generation";
    }

    @Override
    public boolean delays() {
      return weddings.holdsBack(0);
    }

    @Override
    public int weddingYear(int set) {
      return YEARS_A_MOMENT * (2 * set - weddings.first());
    }

    @Override
    public String date(int moment) {
      int wedding = weddingYear(moment / 2);
      return Weddings.isWedding(moment)
          ? "Year " + wedding
          : "Years " + wedding + "–" + weddingYear(moment / 2 + 1);
    }

    @Override
    public String era(int moment) {
      return weddings.holdsBack(0)
          ? "under Sepaade, the custom of waiting"
          : "without Sepaade, the custom of waiting";
    }

    @Override
    public Optional<Caption> news(int moment) {
      if (moment == weddings.first()) {
        return Optional.of(
            new Caption(
                "Every Rendille belongs to one of three lines of descent.",
                "Each line is many families. Every 14 years the men of one line marry, and young"
                    + " brides walk to them from the next camp."));
      }
      if (moment > weddings.first() + 1) {
        return Optional.empty();
      }
      String waiting = Caption.daughters(weddings.count(Line.X, Stage.WAITING, moment), Line.X);
      return Optional.of(
          weddings.holdsBack(0)
              ? new Caption(
                  "Sepaade makes " + waiting + " wait 14 years to marry.",
                  "By this custom they may not walk to Z as young brides. They stay at home and"
                      + " herd their fathers' camels.")
              : new Caption(
                  "No custom holds the Teeria's daughters back.",
                  "In every line some daughters miss the wedding of their age mates, and wait for"
                      + " the next. Here that is "
                      + waiting
                      + "."));
    }

    @Override
    public List<Layer.Span> spans(double now) {
      return List.of();
    }
  }
}
