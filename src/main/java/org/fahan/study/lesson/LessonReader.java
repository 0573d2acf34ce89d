package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahan.files.FormatVersion;
import org.fahan.study.ChartSpec;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Measure;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Numbers;

/** Reads a lesson file whole, so that a mistake shows before the class and not during it. */
public final class LessonReader {
  static final int FORMAT = 3;
  static final int MOST_STEPS = 100;
  static final int MOST_CHOICES = 8;
  static final String USUAL_REASON = "Why do you think so?";
  static final Pattern FIGURE = Pattern.compile("(?<![_^])\\{([^{}]*)}");

  /** From format 2 on, a backslash makes the brace after it an ordinary sign. */
  private static final Pattern UNESCAPED_FIGURE = Pattern.compile("(?<![_^\\\\])\\{([^{}]*)}");

  private static final Quantity MINUTES =
      Quantity.whole(Description.of("minutes", "", ""), 1, 600, 1, 5);

  private final Entries entries;
  private final Study<?> study;
  private final Settings start;

  private final boolean escapes;

  private final List<Entries.Entry> tables;

  private LessonReader(Entries entries, Study<?> study, int format, List<Entries.Entry> tables) {
    this.tables = tables;
    escapes = format > 1;
    this.entries = entries;
    this.study = study;
    Settings preset =
        entries.one("preset", study::preset).map(Preset::settings).orElse(Settings.DEFAULTS);
    Settings seeded = entries.one("seed", Settings::parseSeed).map(preset::withSeed).orElse(preset);
    start = entries.one("set", text -> changed(seeded, text)).orElse(seeded);
  }

  public static Lesson read(String file, String text, Studies studies) {
    return read(file, text, Entries.split(file, text), studies);
  }

  static Lesson read(String file, String text, List<Entries> parts, Studies studies) {
    Entries head = parts.get(0);
    int format =
        head.one("format", version -> FormatVersion.check(version, FORMAT))
            .orElseThrow(() -> head.missing("format"));
    parts.forEach(Entries::checkKeys);
    if (head.text("title").isEmpty() || parts.size() == 1) {
      throw head.missing(parts.size() == 1 ? "step" : "title");
    }
    if (parts.size() - 1 > MOST_STEPS) {
      throw new BadInput(file + " has more than the limit of " + MOST_STEPS + " steps.");
    }
    Set<String> names = new HashSet<>();
    for (Entries.Entry table : head.all("table")) {
      if (table.rows().isEmpty() || !names.add(table.value())) {
        throw head.refusal(
            table, "a table needs a name of its own, and under it lines that start with '| '.");
      }
    }
    List<Lesson.Step> steps = new ArrayList<>();
    for (Entries step : parts.subList(1, parts.size())) {
      Study<?> study =
          step.<Study<?>>one("model", studies::find)
              .or(
                  () ->
                      steps.isEmpty()
                          ? Optional.empty()
                          : Optional.of(steps.get(steps.size() - 1).study()))
              .orElseThrow(() -> step.missing("model"));
      steps.add(new LessonReader(step, study, format, head.all("table")).step());
    }
    OptionalInt minutes =
        head.one("minutes", MINUTES::parse).stream().mapToInt(Double::intValue).findFirst();
    return new Lesson(head.text("title"), minutes, List.copyOf(steps), text);
  }

  private Lesson.Step step() {
    List<Entries.Entry> choices = entries.all("choice", "answer");
    if (choices.size() > MOST_CHOICES) {
      throw entries.refusal(
          choices.get(MOST_CHOICES), "a step may have " + MOST_CHOICES + " choices at most.");
    }
    for (Entries.Entry entry :
        entries.all("step", "question", "choice", "answer", "try", "reason")) {
      if (figures().matcher(entry.value()).find()) {
        throw entries.refusal(
            entry, "figures in braces are computed only in 'scene' and 'explain'.");
      }
    }
    Optional<Settings> goal = entries.one("goal", text -> changed(start, text));
    Optional<ChartSpec<?>> chart =
        entries.one("chart", id -> Ids.find("chart", id, study.charts(), ChartSpec::id));
    // The chart decides, since a release may move it to another page.
    Page page =
        entries
            .one("page", study::page)
            .filter(each -> each.charts().containsAll(chart.stream().toList()))
            .or(() -> chart.map(study::pageOf))
            .orElse(study.pages().get(0));
    return new Lesson.Step(
        plain(entries.text("step")),
        study,
        page,
        start,
        entries.one("sliders", this::sliders).orElse(List.of()),
        entries.one("scene", text -> terms(text, goal)).orElse(List.of()),
        plain(entries.text("question")),
        choices.stream().map(Entries.Entry::value).map(this::plain).toList(),
        choices.stream().map(Entries.Entry::key).toList().indexOf("answer"),
        plain(entries.text("try")),
        goal,
        entries.one("explain", text -> terms(text, goal)).orElse(List.of()),
        entries.each("claim", text -> claim(text, goal)),
        chart,
        entries.one("number", text -> estimate(text, goal)),
        entries.one("reason", text -> text.isEmpty() ? USUAL_REASON : plain(text)).orElse(""),
        entries.one("focus", id -> Ids.find("chart", id, page.charts(), ChartSpec::id)),
        entries
            .one(
                "show",
                word ->
                    Ids.find("thing to show", word, Lesson.Glimpse.of(page), Lesson.Glimpse::word))
            .orElse(Lesson.Glimpse.NOTHING));
  }

  private Pattern figures() {
    return escapes ? UNESCAPED_FIGURE : FIGURE;
  }

  private String plain(String text) {
    return escapes ? text.replace("\\{", "{") : text;
  }

  private Lesson.Estimate estimate(String text, Optional<Settings> goal) {
    String[] sides = text.split("(?i)\\s+within\\s+", 2);
    OptionalDouble within = OptionalDouble.empty();
    if (sides.length == 2) {
      double tolerance = Numbers.parse(sides[1].replaceFirst("%$", "")).orElse(-1);
      if (tolerance < 0) {
        throw new BadInput(
            BadInput.quote(sides[1])
                + " is not a tolerance. Write a number, as in 'within 0.01' or 'within 2%'.");
      }
      within = OptionalDouble.of(sides[1].endsWith("%") ? tolerance / 100 : tolerance);
    }
    Lesson.Computed figure = figure(words(sides[0]), goal);
    if (text.endsWith("%") && !figure.measure().format().isPercent()) {
      throw new BadInput(
          figure.measure().id()
              + " is not shown as a percentage, so its tolerance takes no % sign.");
    }
    return new Lesson.Estimate(figure, within);
  }

  private List<Parameter<?>> sliders(String text) {
    return words(text.replace(',', ' ')).stream()
        .<Parameter<?>>map(study::parameter)
        .distinct()
        .toList();
  }

  /** Split at spaces, but not inside quotation marks. */
  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    for (char letter : (text + " ").toCharArray()) {
      quoted ^= letter == '"';
      if (quoted || !Character.isWhitespace(letter)) {
        word.append(letter);
      } else if (word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    if (quoted) {
      throw new BadInput("a quotation mark in " + BadInput.quote(text) + " is not closed.");
    }
    return words;
  }

  private Settings changed(Settings settings, String assignments) {
    Settings changed = settings;
    // Only an equals sign outside quotation marks has an even number of them after it.
    String joined = assignments.replaceAll("\\s*=\\s*(?=[^\"]*(\"[^\"]*\"[^\"]*)*$)", "=");
    for (String assignment : words(joined)) {
      String[] sides = assignment.split("=", 2);
      String value =
          sides.length == 2 && sides[1].matches("\".*\"")
              ? sides[1].substring(1, sides[1].length() - 1).replace("\"\"", "\"")
              : sides[sides.length - 1];
      changed =
          study.parameter(sides[0]) instanceof FileParameter<?> file && sides.length == 2
              ? withTable(changed, file, value)
              : study.assign(changed, sides.length == 2 ? sides[0] + "=" + value : assignment);
    }
    return changed;
  }

  /** A lesson reads no file: it may come from anyone, and must open anywhere. */
  private Settings withTable(Settings settings, FileParameter<?> file, String name) {
    Optional<Entries.Entry> table =
        tables.stream().filter(each -> each.value().equals(name)).findFirst();
    if (table.isEmpty() && FileParameter.namesOne(name)) {
      throw new BadInput(
          file.id()
              + " is a file, and a lesson cannot read files. Put the table into the lesson, under"
              + " 'table: "
              + name
              + "'.");
    }
    return table
        .map(found -> settings.withFile(file, name, String.join("\n", found.rows()) + "\n"))
        .orElse(settings.without(file));
  }

  private List<Lesson.Term> terms(String text, Optional<Settings> goal) {
    List<Lesson.Term> terms = new ArrayList<>();
    Matcher figure = figures().matcher(text);
    int end = 0;
    while (figure.find()) {
      terms.add(new Lesson.Written(plain(text.substring(end, figure.start()))));
      terms.add(figure(words(figure.group(1)), goal));
      end = figure.end();
    }
    terms.add(new Lesson.Written(plain(text.substring(end))));
    return terms;
  }

  private Lesson.Computed figure(List<String> words, Optional<Settings> goal) {
    if (words.isEmpty() || (words.size() > 1 && !words.get(1).equalsIgnoreCase("with"))) {
      throw new BadInput(
          BadInput.quote(String.join(" ", words))
              + " is not a figure. Write MEASURE, MEASURE with goal, or MEASURE with ID=VALUE.");
    }
    Settings settings = start;
    for (String word : words.subList(Math.min(2, words.size()), words.size())) {
      settings =
          word.equalsIgnoreCase("goal")
              ? goal.orElseThrow(() -> new BadInput("this step has no 'goal:'."))
              : changed(settings, word);
    }
    return new Lesson.Computed(
        Ids.find("measure", words.get(0), study.measures(), Measure::id), settings);
  }

  private Lesson.Claim claim(String text, Optional<Settings> goal) {
    List<String> words = words(text);
    int sign = Stream.of("<", ">", "=").mapToInt(words::indexOf).max().orElseThrow();
    boolean equal = sign > 0 && words.get(sign).equals("=");
    int end = equal ? words.size() - 2 : words.size();
    double within =
        equal && words.get(end).equalsIgnoreCase("within")
            ? Numbers.parse(words.get(end + 1)).orElse(-1)
            : -1;
    if (sign <= 0 || end <= sign + 1 || (equal && within < 0)) {
      throw new BadInput(
          BadInput.quote(text) + " is not a claim. Write A < B, A > B or A = B within 0.01.");
    }
    Lesson.Term left = side(words.subList(0, sign), goal);
    Lesson.Term right = side(words.subList(sign + 1, end), goal);
    return switch (words.get(sign)) {
      case "<" -> new Lesson.Claim(text, left, right, Double.NEGATIVE_INFINITY, 0);
      case ">" -> new Lesson.Claim(text, left, right, 0, Double.POSITIVE_INFINITY);
      default -> new Lesson.Claim(text, left, right, Math.nextDown(-within), Math.nextUp(within));
    };
  }

  private Lesson.Term side(List<String> words, Optional<Settings> goal) {
    return words.size() == 1 && Numbers.parse(words.get(0)).isPresent()
        ? new Lesson.Written(words.get(0))
        : figure(words, goal);
  }
}
