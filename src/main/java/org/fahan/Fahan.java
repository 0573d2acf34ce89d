package org.fahan;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.OptionalInt;
import org.fahan.cli.Cli;
import org.fahan.cli.ConsoleText;
import org.fahan.cli.Terminal;
import org.fahan.study.Studies;
import org.fahan.ui.Launcher;

/** Starts the window or the command line. It must not extend Application, or the jar won't run. */
public final class Fahan {
  private Fahan() {}

  @SuppressWarnings("SystemConsoleNull") // Its replacement, isTerminal, needs Java 22.
  public static void main(String[] given) {
    String[] args = WindowsArguments.restore(given);
    boolean window =
        args.length == 0
            || (args.length == 1 && args[0].contains(".") && new File(args[0]).isFile());
    OptionalInt shown = window ? WindowProcess.relaunch(args) : OptionalInt.empty();
    if (shown.isPresent()) {
      System.exit(shown.getAsInt());
    }
    // Java2D only paints into images; a real AWT toolkit would fight JavaFX on macOS.
    System.setProperty("java.awt.headless", "true");
    // Fahan's own code ignores the locale, but its libraries do not.
    Locale.setDefault(Locale.ROOT);
    // A command never loads the launcher, nor JavaFX with it.
    Launcher early = window ? new Launcher() : null;
    if (early != null) {
      early.prepare();
    }
    Writer out =
        new BufferedWriter(ConsoleText.of(new FileOutputStream(FileDescriptor.out), "stdout"));
    PrintWriter err =
        new PrintWriter(ConsoleText.of(new FileOutputStream(FileDescriptor.err), "stderr"), true);
    boolean console = System.console() != null;
    // Whoever started the window from a desktop would never see the error stream.
    boolean unseen =
        !console
            && (window || (args.length == 1 && args[0].contains(".") && !args[0].startsWith("-")));
    StringWriter said = new StringWriter();
    int code =
        new Cli(
                Studies.builtIn(),
                new Terminal(out, unseen ? new PrintWriter(said) : err, console),
                (studies, file) -> (early == null ? new Launcher() : early).open(studies, file))
            .run(args);
    err.print(said);
    err.flush();
    if (unseen && code != 0 && !WindowProcess.isTriedAgain(code)) {
      FailureDialog.show(said.toString().replaceFirst("^fahan: ", ""));
    }
    System.exit(code);
  }
}
