package org.fahan;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.fahan.files.UserFolders;

/**
 * Opens the window in a second JVM, since a {@link ClassArchive} and the options in resources/jvm
 * can only be given as flags. Whatever fails, the window opens in this one. FAHAN_ARCHIVE=off turns
 * it off.
 */
final class WindowProcess {
  /** Set in the second JVM, and by a package that brings its own archive and options. */
  private static final String INSIDE = "fahan.archived";

  private static final String FOLLOWER = "fahan.follower";

  private static final String TOOL_OPTIONS = "JAVA_TOOL_OPTIONS";

  /** By then the window is open and every tab has been warmed. */
  private static final long START_SECONDS = 20;

  /** How a JVM ends when it refuses its options or crashes. */
  private static final List<Integer> CRASHES = List.of(1, 134);

  private static final List<String> TUNED_OR_WATCHED =
      List.of("-agent", "-javaagent", "-verbose", "-Xshare", "-Xlog:", "-XX:");

  private WindowProcess() {}

  /** The exit code of the JVM that showed the window; empty if this one is to show it. */
  static OptionalInt relaunch(String[] args) {
    if (Boolean.getBoolean(FOLLOWER)) {
      followParent();
    }
    String path = System.getProperty("java.class.path");
    if (Boolean.getBoolean(INSIDE)
        || "off".equals(System.getenv("FAHAN_ARCHIVE"))
        || !path.endsWith(".jar")
        || path.contains(File.pathSeparator)) {
      return OptionalInt.empty();
    }
    try {
      // An accent might not survive the way to another process.
      if (!isPlain(path + UserFolders.cache()) || (args.length == 1 && !isPlain(args[0]))) {
        return OptionalInt.empty();
      }
      List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
      for (String option : options) {
        if (meansThisJvm(option)) {
          return OptionalInt.empty();
        }
      }
      return launch(Path.of(path).toAbsolutePath(), options, args);
    } catch (IOException | RuntimeException e) {
      return OptionalInt.empty();
    }
  }

  private static boolean isPlain(String text) {
    return Charset.forName(System.getProperty("sun.jnu.encoding"))
        .newEncoder()
        .canEncode(text + System.getProperty("user.dir"));
  }

  /** Someone who tunes or watches this JVM means this one. */
  private static boolean meansThisJvm(String option) {
    // No stream or pattern, since all that is loaded here delays the window.
    for (String start : TUNED_OR_WATCHED) {
      if (option.startsWith(start)) {
        return !option.equals("-Xlog:disable") && !option.startsWith("-XX:MaxRAM");
      }
    }
    return false;
  }

  /** Whether the first JVM will open the window itself, if this one ends with that code. */
  static boolean isTriedAgain(int code) {
    return Boolean.getBoolean(FOLLOWER) && CRASHES.contains(code);
  }

  private static OptionalInt launch(Path jar, List<String> inherited, String[] args)
      throws IOException {
    ClassArchive archive = new ClassArchive(jar, UserFolders.cache());
    List<String> options = optionsIn("window");
    if ("Linux".equals(System.getProperty("os.name"))) {
      options.addAll(optionsIn("linux"));
    }
    options.addAll(List.of("-Xlog:disable", "-D" + INSIDE + "=true", "-D" + FOLLOWER + "=true"));
    options.addAll(archive.options());
    ProcessBuilder second = starter(jar, inherited, options);
    second.command().addAll(List.of(args));
    Process window = second.inheritIO().start();
    try {
      boolean crashed =
          window.waitFor(START_SECONDS, TimeUnit.SECONDS) && CRASHES.contains(window.exitValue());
      archive.keepUp();
      return crashed ? OptionalInt.empty() : OptionalInt.of(window.waitFor());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return OptionalInt.of(1);
    }
  }

  /** A package's own launcher keeps its name and icon, and takes options from the environment. */
  private static ProcessBuilder starter(Path jar, List<String> inherited, List<String> options) {
    String launcher = System.getProperty("jpackage.app-path");
    if (launcher == null) {
      List<String> command = Jvm.command(inherited);
      command.addAll(options);
      command.addAll(List.of("-jar", jar.toString()));
      return new ProcessBuilder(command);
    }
    ProcessBuilder packaged = new ProcessBuilder(launcher);
    packaged
        .environment()
        .put(
            TOOL_OPTIONS,
            System.getenv().getOrDefault(TOOL_OPTIONS, "")
                + " \""
                + String.join("\" \"", options)
                + "\"");
    return packaged;
  }

  private static List<String> optionsIn(String file) throws IOException {
    List<String> options = new ArrayList<>();
    try (InputStream in = WindowProcess.class.getResourceAsStream("jvm/" + file + ".txt")) {
      for (String line :
          new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
              .split("\n", -1)) {
        if (line.startsWith("-")) {
          options.add(line.strip());
        }
      }
    }
    return options;
  }

  /** Whoever stops the process that they started means to stop the window. */
  private static void followParent() {
    Thread watch =
        new Thread("fahan-parent") {
          @Override
          public void run() {
            Optional<ProcessHandle> parent = ProcessHandle.current().parent();
            while (parent.isEmpty()
                || (parent.get().isAlive() && parent.equals(ProcessHandle.current().parent()))) {
              LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
            }
            System.exit(1);
          }
        };
    watch.setDaemon(true);
    watch.start();
  }
}
