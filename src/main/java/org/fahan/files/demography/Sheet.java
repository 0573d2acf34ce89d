package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fahan.files.demography.Heading.Kind;
import org.fahan.model.kinship.Sex;
import org.fahan.text.BadInput;

/** A table by age in any of its layouts: long, wide, or one block for each sex. */
record Sheet(String file, Header header) {
  private static final Pattern FOOTER =
      Pattern.compile("(totals?|tfr|sum|summe|gesamt|all|e0|mean|average|sources?|notes?)( .*)?");

  /** But not a spreadsheet's #REF! or #N/A. */
  private static final Pattern COMMENT = Pattern.compile("#(?![A-Z/0]{3,})");

  /** The example shows a header that would do. */
  static Sheet of(String file, String text, String example) {
    if (text.isBlank()) {
      throw new BadInput(
          file
              + " is empty. It needs a row of column names, such as "
              + example
              + ", and figures.");
    }
    return new Sheet(
        file,
        Header.find(file, text)
            .orElseThrow(
                () ->
                    BadInput.at(
                        file,
                        1,
                        "no row names a column of ages. Put a row such as "
                            + example
                            + " above the figures, and one age on each row below it.")));
  }

  /**
   * The figures of some columns, by sex; the key is empty for both sexes together, or none named.
   * Sexes without any figure are left out.
   */
  Map<Optional<Sex>, Series> read(List<Heading> columns) {
    Map<Optional<Sex>, Series> bySex = new HashMap<>();
    for (Heading heading : plainest(columns)) {
      Map<Optional<Sex>, List<Series.Entry>> entries = entries(heading);
      for (Optional<Sex> sex :
          List.of(Optional.of(Sex.FEMALE), Optional.of(Sex.MALE), Optional.<Sex>empty())) {
        List<Series.Entry> own = entries.getOrDefault(sex, List.of());
        if (own.stream().anyMatch(entry -> !entry.isMissing())) {
          bySex.putIfAbsent(sex, Series.of(file, heading, own));
        }
      }
    }
    return bySex;
  }

  /** One column for each sex. */
  private List<Heading> plainest(List<Heading> columns) {
    Map<Optional<Sex>, Heading> chosen = new LinkedHashMap<>();
    for (Heading each : columns.stream().sorted(Comparator.comparingInt(Heading::doubt)).toList()) {
      Heading rival = chosen.putIfAbsent(each.sex(), each);
      if (rival != null && rival.doubt() == each.doubt()) {
        throw refusal(
            "the columns "
                + BadInput.quote(rival.text())
                + " and "
                + BadInput.quote(each.text())
                + " could both be meant. Keep one, or name each one's sex.");
      }
    }
    return List.copyOf(chosen.values());
  }

  private Map<Optional<Sex>, List<Series.Entry>> entries(Heading figures) {
    Map<Optional<Sex>, List<Series.Entry>> entries = new HashMap<>();
    Heading ages = header.ageFor(figures);
    Optional<Heading> sexes = header.all(Kind.SEX).stream().findFirst();
    List<Row> titles = header.titles();
    Optional<Sex> sex =
        titles.isEmpty() ? Optional.empty() : caption(titles.get(titles.size() - 1));
    for (Row row : header.body()) {
      String label = row.cell(ages.column());
      String figure = row.cell(figures.column());
      Optional<AgeGroup> age = AgeGroup.parse(label);
      if (age.isPresent()) {
        checkWidth(row, figure);
        if (sexes.isPresent() && !row.cell(sexes.get().column()).isEmpty()) {
          sex = sex(row, row.cell(sexes.get().column()));
        }
        // In a long table "births per woman" does not make every row a woman's.
        entries
            .computeIfAbsent(
                sexes.isEmpty() && figures.sex().isPresent() ? figures.sex() : sex,
                key -> new ArrayList<>())
            .add(new Series.Entry(row.line(), age.get(), figure));
      } else if (isData(row, label, figure)) {
        throw BadInput.at(
            file,
            row.line(),
            (label.isEmpty() ? "the age is missing" : BadInput.quote(label) + " is not an age")
                + ". Write whole years, as in 5, 1-4 or 85+.");
      } else if (caption(row).isPresent()) {
        sex = caption(row);
      }
    }
    return entries;
  }

  /** Captions, notes, totals and repeated headers are not. */
  private static boolean isData(Row row, String label, String figure) {
    return figure.matches("[-+]?[\\d.,].*")
        && !COMMENT.matcher(row.text()).lookingAt()
        && !FOOTER
            .matcher(String.join(" ", Words.of(label.isEmpty() ? row.text() : label)))
            .matches()
        && !FOOTER.matcher(String.join(" ", Words.of(row.text()))).matches();
  }

  /** The sex named by a row such as "Females", which heads the block below it. */
  private static Optional<Sex> caption(Row row) {
    return Words.sex(Words.of(row.text()).stream().filter(word -> word.length() > 1).toList());
  }

  private Optional<Sex> sex(Row row, String cell) {
    List<String> words = Words.of(cell);
    if (Words.sex(words).isEmpty() && !Words.meanBothSexes(words)) {
      throw BadInput.at(
          file,
          row.line(),
          "it is not clear which sex " + BadInput.quote(cell) + " is. Write male, female or both.");
    }
    return Words.sex(words);
  }

  /** A decimal comma between commas, or a gap between spaces, would shift the columns unseen. */
  private void checkWidth(Row row, String figure) {
    int width = header.headings().size();
    boolean shifted =
        header.delimiter() == ' '
            ? row.cells().size() != width && !figure.isEmpty()
            : header.delimiter() == ',' && row.cell(width).matches("\\d+");
    if (shifted) {
      throw BadInput.at(
          file,
          row.line(),
          "there are "
              + row.cells().size()
              + " cells under "
              + width
              + " column names. Separate the columns with semicolons or tabs, or name them all.");
    }
  }

  BadInput refusal(String cause) {
    return BadInput.at(file, header.line(), cause);
  }
}
