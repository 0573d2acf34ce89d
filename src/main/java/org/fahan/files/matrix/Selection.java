package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.files.demography.TableChoice;
import org.fahan.model.matrix.Place;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * Narrows a file's matrices to those of one population. Several stay only as its years or sites, or
 * if the user says so.
 */
final class Selection {
  static final String MEAN = "mean";
  static final String SUM = "sum";
  private static final int MOST_LISTED = 12;
  private static final String KINDS_OF_YEAR =
      "(very"
          + " )?(good|bad|poor|wet|dry|normal|typical|drought|flood|warm|cold|mild|harsh|best|worst|(el"
          + " )?ni[nñ]o|la ni[nñ]a)( ?(years?|yr))?";
  private static final String SUMMARY =
      "(?i)pooled|mean|average|overall|combined|all( years| sites)?";

  private static final String DERIVED =
      "(?i).*(elasticit|sensitivit|standard (err|dev)|std\\.? ?(err|dev)|variance).*";

  /** These could name a site, unless they stand beside a mean. */
  private static final String SPREAD = "(?i)s\\.?(e|d|em)\\.?|std|var|cv|(lower|upper).*";

  private final String file;
  private final List<Found> all;

  /** What the values of a tag show the matrices to be. */
  private enum Kin {
    YEARS_OR_SITES,
    NUMBERED,
    OTHERS
  }

  /** The matrices, and what was assumed in choosing them. */
  record Chosen(List<Found> matrices, List<String> notes) {}

  Selection(String file, List<Found> all) {
    this.file = file;
    this.all = all;
  }

  /** Errors and elasticities describe a population's matrix, and are not one. */
  static List<Found> withoutDerived(Draft draft) {
    boolean mean = draft.found().stream().anyMatch(each -> has(each, SUMMARY + "|estimates?"));
    Map<Boolean, List<Found>> derived =
        draft.found().stream()
            .collect(
                Collectors.partitioningBy(
                    each -> has(each, DERIVED) || (mean && has(each, SPREAD))));
    List<Found> dropped = derived.getOrDefault(true, List.of());
    if (dropped.isEmpty() || dropped.size() == draft.found().size()) {
      return draft.found();
    }
    draft.note(
        "Not used, since it describes a matrix and is not a population's: "
            + Draft.listed(dropped.stream().map(each -> each.label).toList())
            + ".");
    return derived.getOrDefault(false, List.of());
  }

  private static boolean has(Found found, String pattern) {
    return found.tags.stream().anyMatch(tag -> tag.value().matches(pattern));
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[_\\s]+", " ").replace(';', ',').strip();
  }

  private static boolean isNamedBy(Found found, String term) {
    return found.tags.stream()
        .anyMatch(
            tag ->
                plain(tag.value()).equals(plain(term))
                    || (plain(tag.name()) + "=" + plain(tag.value())).equals(plain(term)));
  }

  private static List<String> values(List<Found> among, String name) {
    return among.stream().map(each -> each.value(name)).distinct().toList();
  }

  private static List<Found.Tag> varying(List<Found> among) {
    Set<String> seen = new HashSet<>();
    return among.stream()
        .flatMap(each -> each.tags.stream())
        .filter(tag -> seen.add(tag.name()) && values(among, tag.name()).size() > 1)
        .toList();
  }

  private static Kin kin(Found.Tag tag, List<Found> among) {
    if (tag.role() != Found.Role.UNKNOWN) {
      return tag.role() == Found.Role.POPULATION ? Kin.OTHERS : Kin.YEARS_OR_SITES;
    }
    List<String> values =
        values(among, tag.name()).stream()
            .filter(value -> !value.matches(SUMMARY))
            .map(Selection::plain)
            .toList();
    List<String> words =
        values.stream()
            .map(
                value ->
                    value
                        .replaceAll("[^\\p{L}]+", " ")
                        .replaceFirst("^(a|m|mat|matrix) ", "")
                        .strip())
            .distinct()
            .toList();
    if (values.size() < 2
        || words.stream()
            .allMatch(word -> word.matches(KINDS_OF_YEAR + "|(year|yr|site|plot)\\b.*"))) {
      return Kin.YEARS_OR_SITES;
    }
    if (words.size() > 1
        || words
            .get(0)
            .matches(".*\\b(sp|spp|species|taxon|pop|population|treatment|scenario)\\b.*")) {
      return Kin.OTHERS;
    }
    return values.stream().allMatch(value -> value.matches(".*(1[5-9]|2[0-3])\\d\\d.*"))
        ? Kin.YEARS_OR_SITES
        : Kin.NUMBERED;
  }

  /** The fewest tags that tell the populations apart. */
  private static List<Found.Tag> deciding(List<Found> among, Predicate<Found.Tag> matters) {
    List<Found.Tag> kept = new ArrayList<>();
    for (Found.Tag tag : varying(among)) {
      long before = terms(among, kept).size();
      kept.add(tag);
      if (!matters.test(tag) || terms(among, kept).size() == before) {
        kept.remove(tag);
      }
    }
    return kept;
  }

  private static List<String> terms(List<Found> among, List<Found.Tag> tags) {
    return among.stream()
        .map(
            each ->
                tags.stream()
                    .map(
                        tag ->
                            (each.value(tag.name()).isEmpty()
                                    ? tag.name() + "="
                                    : each.value(tag.name()))
                                .replace(';', ','))
                    .collect(Collectors.joining(";")))
        .distinct()
        .toList();
  }

  /** Parts that have no names show in that no two of them have an entry in one place. */
  private static boolean mayBeParts(List<Found> among) {
    List<Place> arrows =
        among.stream().limit(4).flatMap(each -> each.matrix.arrows().stream()).toList();
    return among.size() > 1
        && among.size() < 4
        && among.stream()
            .allMatch(
                each ->
                    each.matrix.size() == among.get(0).matrix.size()
                        && !each.matrix.arrows().isEmpty())
        && new HashSet<>(arrows).size() == arrows.size();
  }

  /** Every choice that there is to make, for a list. */
  List<String> offers() {
    List<Found.Tag> needed = deciding(all, tag -> kin(tag, all) == Kin.OTHERS);
    List<Found.Tag> finer =
        deciding(all, tag -> kin(tag, all) == Kin.OTHERS || tag.role() == Found.Role.SITE);
    boolean unknown =
        needed.stream().anyMatch(tag -> tag.role() == Found.Role.UNKNOWN)
            || (mayBeParts(all)
                && varying(all).stream().noneMatch(tag -> kin(tag, all) == Kin.YEARS_OR_SITES));
    return Stream.of(
            terms(all, needed), terms(all, finer), unknown ? List.of(MEAN, SUM) : List.<String>of())
        .flatMap(List::stream)
        .filter(term -> !term.isEmpty())
        .distinct()
        .toList();
  }

  private static String listed(List<String> terms) {
    return terms.stream()
            .limit(MOST_LISTED)
            .map(term -> '"' + term + '"')
            .collect(Collectors.joining(", "))
        + (terms.size() > MOST_LISTED ? " and " + (terms.size() - MOST_LISTED) + " more" : "");
  }

  Chosen chosen(String choice) {
    List<Found> left = all;
    String said = "";
    for (String term : TableChoice.split(choice)) {
      List<Found> named = left.stream().filter(each -> isNamedBy(each, term)).toList();
      if (named.isEmpty() && List.of(MEAN, SUM).contains(plain(term))) {
        said = plain(term);
      } else if (named.isEmpty()) {
        List<String> offered = terms(left, deciding(left, tag -> true));
        throw new BadInput(
            "matrixChoice: "
                + file
                + " has no "
                + BadInput.quote(term)
                + (offered.size() > 1
                    ? ". On offer: " + listed(offered) + "."
                    : ", and nothing more to choose."));
      } else {
        left = named;
      }
    }
    List<Found> among = left;
    List<Found.Tag> open = deciding(among, tag -> kin(tag, among) == Kin.OTHERS);
    if (said.isEmpty() && !open.isEmpty()) {
      throw new BadInput(
          file
              + " holds matrices that are not known to be of one population. Choose one"
              + " (matrixChoice): "
              + listed(terms(among, open))
              + (open.get(0).role() == Found.Role.UNKNOWN
                  ? "; or \"mean\" if they are its years or sites, or \"sum\" if they are parts of"
                      + " one matrix."
                  : "."));
    }
    return said.equals(SUM)
        ? new Chosen(List.of(Parts.sum(alike(among))), List.of())
        : years(among, said.isEmpty());
  }

  private Chosen years(List<Found> among, boolean doubting) {
    List<String> notes = new ArrayList<>();
    List<Found.Tag> tags = varying(among);
    List<Found> single =
        among.stream()
            .filter(each -> tags.stream().noneMatch(tag -> each.value(tag.name()).matches(SUMMARY)))
            .toList();
    List<Found> years = single.isEmpty() ? among : single;
    if (years.size() < among.size()) {
      notes.add(
          "Not used: "
              + (among.size() - years.size())
              + " pooled or mean of the "
              + among.size()
              + " matrices, which only sum up the others.");
    }
    if (doubting
        && years.size() > 1
        && years.get(0).tags.stream().noneMatch(tag -> tag.role() == Found.Role.YEAR)
        && varying(years).stream().noneMatch(tag -> kin(tag, years) == Kin.YEARS_OR_SITES)) {
      if (mayBeParts(years)) {
        throw new BadInput(
            file
                + " holds matrices that share no entry. Choose (matrixChoice) \"sum\" if they are"
                + " parts of one, or \"mean\" if they are its years.");
      }
      notes.add(
          "Nothing says what the "
              + years.size()
              + " matrices are. They are taken as years of one population.");
    }
    if (among.size() < all.size()) {
      notes.add(
          "Not used: "
              + (all.size() - among.size())
              + " of the file's "
              + all.size()
              + " matrices, which were not chosen.");
    }
    return new Chosen(alike(years), notes);
  }

  private List<Found> alike(List<Found> among) {
    among.stream()
        .flatMap(each -> each.problem.stream())
        .findFirst()
        .ifPresent(
            problem -> {
              throw new BadInput(problem);
            });
    for (Found each : among) {
      if (each.matrix.size() != among.get(0).matrix.size()) {
        throw BadInput.at(
            file,
            each.line,
            "this matrix has "
                + Numbers.count(each.matrix.size(), "stage")
                + " and the first has "
                + among.get(0).matrix.size()
                + ". Keep only the matrices of one population.");
      }
    }
    if (among.size() > MatrixFile.MOST_MATRICES) {
      throw BadInput.at(
          file,
          among.get(MatrixFile.MOST_MATRICES).line,
          "there are more than " + MatrixFile.MOST_MATRICES + " matrices, which is the limit.");
    }
    return among;
  }
}
