package org.fahan.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.BadInput;

/**
 * A student's answers in the 4,096 characters that a course system keeps for her. They are counted
 * as bytes, since some systems do. Steps and choices go by hashes, and so survive a corrected
 * package.
 */
record SuspendData(String text, String notice) {
  static final int MOST = 4096;
  private static final String CUT = "[…]";

  static SuspendData of(Workbook book) {
    List<String> ids = Revision.stepIds(book.lesson());
    String whole = text(book, ids, Integer.MAX_VALUE);
    if (bytes(whole) <= MOST) {
      return new SuspendData(whole, "");
    }
    int fits = 0;
    for (int stride = MOST / 2; stride > 0; stride /= 2) {
      fits += bytes(text(book, ids, fits + stride)) <= MOST ? stride : 0;
    }
    int each = fits;
    String steps =
        IntStream.range(0, ids.size())
            .filter(
                i ->
                    Stream.of(book.answers().get(i).reason(), book.answers().get(i).notes())
                        .anyMatch(words -> bytes(words) > each))
            .mapToObj(i -> Integer.toString(i + 1))
            .collect(Collectors.joining(", "));
    return new SuspendData(
        text(book, ids, each),
        "Your teacher gets all that you wrote, but the course system cannot give all of it back to"
            + " you: if you leave and return, your text in step "
            + steps
            + " will be shortened. Save to hand in, at the end, keeps it whole.");
  }

  private static int bytes(String text) {
    return text.getBytes(UTF_8).length;
  }

  /** As much of its start as fits in so many bytes, in whole letters. */
  static String start(String text, int most) {
    int end = 0;
    for (int used = 0; end < text.length(); ) {
      int letter = text.codePointAt(end);
      used += letter < 0x80 ? 1 : letter < 0x800 ? 2 : letter < 0x10000 ? 3 : 4;
      if (used > most) {
        break;
      }
      end += Character.charCount(letter);
    }
    return text.substring(0, end);
  }

  private static String hash(String text) {
    return Integer.toString(Math.floorMod(text.hashCode(), 1_679_609), Character.MAX_RADIX);
  }

  private static String asked(Lesson.Step step) {
    return hash(
        step.question() + step.estimate().map(each -> each.figure().measure().id()).orElse(""));
  }

  private static String text(Workbook book, List<String> ids, int each) {
    UnaryOperator<String> cut =
        words -> bytes(words) <= each ? words : start(words, each) + (each == 0 ? "" : CUT);
    List<Json> steps = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      Answer answer = book.answers().get(i);
      Lesson.Step step = book.lesson().steps().get(i);
      if (answer.isBegun() || answer.phase() != Answer.Phase.PREDICT) {
        String head =
            String.join(
                " ",
                hash(ids.get(i)),
                asked(step),
                answer.choice() < 0 ? "" : hash(step.choices().get(answer.choice())),
                Integer.toString(answer.phase().ordinal()));
        steps.add(
            Json.array(
                List.of(
                    head,
                    cut.apply(answer.number()),
                    cut.apply(answer.reason()),
                    cut.apply(answer.notes())),
                Json.Words::new));
      }
    }
    return PlainJson.write(
        Json.object().with("at", book.step()).with("steps", new Json.Items(steps)));
  }

  /** Figures have no place in it. */
  static Workbook read(String text, Lesson lesson) {
    Workbook book = Workbook.blank(lesson);
    if (text.isBlank()) {
      return book;
    }
    Json.Members json = PlainJson.read(text);
    List<String> ids =
        new ArrayList<>(Revision.stepIds(lesson).stream().map(SuspendData::hash).toList());
    for (Json.Member item : json.need("steps").items()) {
      List<String> parts = item.items().stream().map(Json.Member::text).toList();
      String[] head = parts.size() == 4 ? parts.get(0).split(" ", -1) : new String[0];
      if (head.length != 4 || !head[3].matches("[012]")) {
        throw new BadInput("They are not in the form that this page writes.");
      }
      int at = ids.indexOf(head[0]);
      if (at >= 0) {
        ids.set(at, "");
        Lesson.Step step = lesson.steps().get(at);
        int choice = step.choices().stream().map(SuspendData::hash).toList().indexOf(head[2]);
        boolean same = asked(step).equals(head[1]) && (choice >= 0 || head[2].isEmpty());
        book =
            book.with(
                at,
                new Answer(
                    choice,
                    parts.get(1),
                    parts.get(2),
                    same ? Answer.Phase.values()[Integer.parseInt(head[3])] : Answer.Phase.PREDICT,
                    parts.get(3),
                    List.of(),
                    same ? "" : "This question has changed since you answered."));
      }
    }
    return book.at((int) Math.max(0, Math.min(lesson.steps().size(), json.need("at").number())));
  }
}
