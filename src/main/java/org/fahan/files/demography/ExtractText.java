package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * An extract as a scenario stores it: lines of tab-separated fields, each begun by a word. A line
 * "year", "ages" or "lines" holds for the "figures" below it, which keep the file's own digits.
 */
final class ExtractText {
  private static final String MARK = "Fahan extract\t";
  private static final String VERSION = "1";

  private ExtractText() {}

  static boolean isOne(String text) {
    return text.startsWith(MARK);
  }

  static String write(Extract extract) {
    Extract.About about = extract.about();
    StringBuilder text = new StringBuilder(MARK + VERSION + "\n");
    line(text, "source", Long.toString(about.line()), about.columns(), about.title());
    about.place().labels().forEach(label -> line(text, "label", label.name(), label.value()));
    about.notes().forEach(note -> line(text, "note", note));
    Map<String, String> held = new HashMap<>();
    for (Figures each : extract.figures()) {
      Figures.Key key = each.key();
      for (List<String> field :
          List.of(
              List.of("year", key.period().map(Period::text).orElse("")),
              List.of("ages", each.ages()),
              List.of("lines", each.lines()))) {
        if (!field.get(1).equals(held.put(field.get(0), field.get(1)))) {
          line(text, field.get(0), field.get(1));
        }
      }
      line(
          text,
          "figures",
          SexCodes.Meaning.of(key.sex()).word(),
          key.kind().word(),
          key.name(),
          Numbers.exact(key.per()),
          Integer.toString(key.doubt()),
          each.cells());
    }
    return text.toString();
  }

  private static void line(StringBuilder text, String... fields) {
    text.append(String.join("\t", fields)).append('\n');
  }

  static Extract read(String file, Subject subject, String text) {
    String[] lines = text.split("\n", -1);
    if (!lines[0].equals(MARK + VERSION)) {
      throw BadInput.at(file, 1, "this table was stored by a later release of Fahan.");
    }
    List<Place.Label> labels = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<Figures> figures = new ArrayList<>();
    Map<String, String> held = new HashMap<>();
    int at = 1;
    try {
      for (; at < lines.length; at++) {
        String[] fields = lines[at].split("\t", 2);
        switch (fields[0]) {
          case "" -> {}
          case "label" -> {
            String[] label = fields[1].split("\t", 2);
            labels.add(new Place.Label(label[0], label[1]));
          }
          case "note" -> notes.add(fields[1]);
          case "source", "year", "ages", "lines" ->
              held.put(fields[0], checked(fields[0], fields[1]));
          case "figures" -> figures.add(figures(fields[1].split("\t", 6), held));
          default -> throw new IllegalArgumentException(fields[0]);
        }
      }
      String[] source = held.getOrDefault("source", "").split("\t", 3);
      return new Extract(
          file,
          subject,
          new Extract.About(
              source[1], source[2], Long.parseLong(source[0]), new Place(labels), notes),
          figures);
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | java.util.NoSuchElementException e) {
      throw BadInput.at(file, at + 1, "the stored table is damaged. Open the file itself again.");
    }
  }

  private static String checked(String word, String fields) {
    for (String field : fields.split("\t", -1)) {
      if (word.equals("ages")) {
        AgeGroup.ofText(field);
      } else if (word.equals("lines") && Long.parseLong(field) < 0) {
        throw new IllegalArgumentException(field);
      }
    }
    return fields;
  }

  private static Figures figures(String[] fields, Map<String, String> held) {
    String year = held.getOrDefault("year", "");
    Figures.Key key =
        new Figures.Key(
            year.isEmpty() ? Optional.empty() : Optional.of(Period.parse(year).orElseThrow()),
            SexCodes.word(fields[0]).orElseThrow().sex(),
            Kind.ofWord(fields[1]).orElseThrow(),
            fields[2],
            Numbers.parse(fields[3]).orElseThrow(),
            Integer.parseInt(fields[4]));
    Figures figures =
        new Figures(key, held.getOrDefault("ages", ""), held.getOrDefault("lines", ""), fields[5]);
    if (figures.ages().isEmpty()
        || figures.lines().isEmpty()
        || Arrays.stream(figures.cells().split("\t", -1)).allMatch(Cells::isMissing)
        || Stream.of(figures.ages(), figures.lines(), figures.cells())
                .map(each -> each.chars().filter(c -> c == '\t').count())
                .distinct()
                .count()
            > 1) {
      throw new IllegalArgumentException(fields[2]);
    }
    return figures;
  }
}
