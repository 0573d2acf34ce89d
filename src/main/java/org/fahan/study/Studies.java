package org.fahan.study;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.fahan.study.agesets.AgeSetsStudy;
import org.fahan.study.calibration.CalibrationStudy;
import org.fahan.study.expectedkin.ExpectedKinStudy;
import org.fahan.study.herds.HerdsStudy;
import org.fahan.study.kinship.KinshipStudy;
import org.fahan.study.lineage.LineageStudy;
import org.fahan.study.matrix.MatrixStudy;
import org.fahan.text.Ids;
import org.fahan.text.Internal;

/**
 * The studies on offer, in the order of their tabs. A built-in one is built when it is first
 * needed.
 */
public record Studies(List<Study<?>> all) {
  /**
   * What is known of a study without building it: its id, its tab's id, its title and description,
   * and the society that it is about, where another tab is about the same one and shares parameters
   * with it.
   */
  @Internal
  public record Entry(
      String id,
      String tab,
      String title,
      String description,
      String society,
      Supplier<Study<?>> study) {
    public boolean isTab() {
      return id.equals(tab);
    }
  }

  /** A new model is registered here, with one line. */
  public static Studies builtIn() {
    return new Studies(
        new OnDemand(
            List.of(
                new Entry(
                    "lineage",
                    "lineage",
                    "Lineages",
                    "How a marriage custom shapes the growth of three Rendille lines (Kang and"
                        + " Engineer 2006)",
                    "Rendille",
                    () -> LineageStudy.STUDY),
                new Entry(
                    "age-sets",
                    "age-sets",
                    "Age sets",
                    "Rendille history in calendar time, and who gained from Sepaade (Engineer, Roth"
                        + " and Welling 2005)",
                    "Rendille",
                    () -> AgeSetsStudy.STUDY),
                new Entry(
                    "calibration",
                    "age-sets",
                    "Calibration",
                    "From a survey's figures to the rates of the Rendille models (Engineer, Roth"
                        + " and Welling 2005)",
                    "",
                    () -> CalibrationStudy.STUDY),
                new Entry(
                    "herds",
                    "herds",
                    "Herds",
                    "Why the herds of pastoral families do not grow for ever",
                    "",
                    () -> HerdsStudy.STUDY),
                new Entry(
                    "kinship",
                    "kinship",
                    "Kinship",
                    "Whether malaria's pattern of deaths favours patriliny",
                    "",
                    () -> KinshipStudy.STUDY),
                new Entry(
                    "expected-kin",
                    "kinship",
                    "Expected kin",
                    "How many living relatives a woman can expect at each age (Caswell 2019)",
                    "",
                    () -> ExpectedKinStudy.STUDY),
                new Entry(
                    "matrix",
                    "matrix",
                    "Matrices",
                    "Any population from its projection matrix: the lineage paper's method, for"
                        + " your own rule or species",
                    "",
                    () -> MatrixStudy.STUDY))));
  }

  public Study<?> find(String id) {
    return Ids.find("model", id, entries(), Entry::id).study().get();
  }

  @Internal
  public List<Entry> entries() {
    return all instanceof OnDemand lazy
        ? lazy.entries
        : all.stream()
            .map(
                study ->
                    new Entry(
                        study.id(),
                        study.tab().id(),
                        study.title(),
                        study.description(),
                        "",
                        () -> study))
            .toList();
  }

  /** The study that a tab is named after, and its guests. */
  @Internal
  public List<Study<?>> inTab(Study<?> tab) {
    return entries().stream()
        .filter(entry -> entry.tab().equals(tab.id()))
        .<Study<?>>map(entry -> entry.study().get())
        .toList();
  }

  /** The studies of other tabs that are about the same society. */
  @Internal
  public List<Entry> sameSociety(Study<?> study) {
    String society = Ids.find("model", study.id(), entries(), Entry::id).society();
    return entries().stream()
        .filter(
            entry ->
                !society.isEmpty()
                    && entry.society().equals(society)
                    && !entry.id().equals(study.id()))
        .toList();
  }

  private static final class OnDemand extends AbstractList<Study<?>> {
    private final List<Entry> entries;

    OnDemand(List<Entry> entries) {
      this.entries = entries;
    }

    @Override
    public Study<?> get(int index) {
      return entries.get(index).study().get();
    }

    @Override
    public int size() {
      return entries.size();
    }
  }
}
