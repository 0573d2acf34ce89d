package org.fahan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.fahan.model.Cancellation;
import org.fahan.study.Work;
import org.fahan.text.Markup;

/** Where a command writes. Progress is shown only to a person, never to a log. */
public final class Terminal {
  private static final long PAUSE_NANOS = 200_000_000;

  private final Writer out;
  private final PrintWriter err;
  private final boolean interactive;
  private long lastShown = System.nanoTime();
  private int shownLength;

  public Terminal(Writer out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  synchronized Writer out() {
    showProgress("");
    return out;
  }

  void line(String markup) throws IOException {
    out().write(Markup.plain(markup).stripTrailing() + "\n");
  }

  /** Rows with their columns lined up. */
  void columns(List<List<String>> rows) throws IOException {
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder("  ");
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width =
            rows.stream().mapToInt(each -> Markup.plain(each.get(column)).length()).max().orElse(0);
        String cell = Markup.plain(row.get(i));
        text.append(cell).append(" ".repeat(width - cell.length() + 2));
      }
      line(text.toString());
    }
  }

  /** For a person, and not for a script's log. */
  void advise(String message) {
    if (interactive) {
      complain(message);
    }
  }

  void warn(String message) {
    complain("warning: " + message);
  }

  synchronized void complain(String message) {
    showProgress("");
    err.println("fahan: " + Markup.plain(message));
    err.flush();
  }

  <R> Work<R> work(int threads) {
    return new Work<>(threads, Cancellation.NEVER, this::progress, partial -> {});
  }

  private synchronized void progress(Work.Progress progress) {
    if (interactive && System.nanoTime() - lastShown > PAUSE_NANOS) {
      lastShown = System.nanoTime();
      showProgress(progress.text());
    }
  }

  private void showProgress(String text) {
    if (shownLength > 0 || !text.isEmpty()) {
      err.print("\r" + " ".repeat(shownLength) + "\r" + text);
      err.flush();
      shownLength = text.length();
    }
  }
}
