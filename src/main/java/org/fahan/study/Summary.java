package org.fahan.study;

import java.util.List;
import org.fahan.text.Format;
import org.fahan.text.Internal;

/** What stands above the charts: three headlines, one sentence, and any warnings. */
public record Summary(List<Headline> headlines, String sentence, List<String> warnings) {
  /**
   * While runs are still coming in. A verdict on the first few might be the opposite of the last.
   */
  @Internal
  public Summary unfinished() {
    return new Summary(
        headlines, "**First runs only.** These numbers will change as the rest come in.", warnings);
  }

  /** A large number or word over a label of about 22 characters at most. */
  public record Headline(String label, String text, Reading reading, Format format) {
    public static Headline of(String label, Reading reading, Format format) {
      return new Headline(label, reading.shown(format), reading, format);
    }

    public static <R> Headline of(String label, Measure<R> measure, R result) {
      return of(label, measure.read().apply(result), measure.format());
    }

    public static Headline word(String label, String word) {
      return new Headline(label, word, new Reading.Undefined(""), Format.fixed(0));
    }

    /** As it reads in the column of another: with its own label, if that names another quantity. */
    @Internal
    public String under(Headline other) {
      // What follows in brackets is the same fact in other terms.
      String brackets = " \\(.*\\)$";
      return label.replaceFirst(brackets, "").equals(other.label.replaceFirst(brackets, ""))
          ? text
          : text + " " + label;
    }

    /** How it differs from a pinned headline. */
    public String changeFrom(Headline pinned) {
      if (reading instanceof Reading.Value now
          && pinned.reading instanceof Reading.Value then
          && Double.compare(now.value(), then.value()) != 0) {
        return format.change(now.value() - then.value());
      }
      return text.equals(pinned.text) ? "no change" : "was " + pinned.text;
    }
  }
}
