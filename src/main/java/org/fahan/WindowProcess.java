package org.fahan;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Opens the window in a second JVM, since a {@link ClassArchive} and the options in resources/jvm
 * can only be given as flags. Whatever fails, the window opens in this one. FAHAN_ARCHIVE=off turns
 * it off.
 */
final class WindowProcess {
  /** Set in the second JVM, and by a package that brings its own archive and options. */
  private static final String INSIDE = "fahan.archived";

  private static final String FOLLOWER = "fahan.follower";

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
      if (!isPlain(path) || (args.length == 1 && !isPlain(args[0]))) {
        return OptionalInt.empty();
      }
      List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
      for (String option : options) {
        if (meansThisJvm(option)) {
          return OptionalInt.empty();
        }
      }
      return OptionalInt.of(launch(Path.of(path).toAbsolutePath(), options, args));
    } catch (IOException | RuntimeException e) {
      return OptionalInt.empty();
    }
  }

  private static boolean isPlain(String text) {
    return "UTF-8".equals(System.getProperty("sun.jnu.encoding"))
        || StandardCharsets.US_ASCII.newEncoder().canEncode(text + System.getProperty("user.dir"));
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

  private static int launch(Path jar, List<String> options, String[] args) throws IOException {
    ClassArchive archive = new ClassArchive(jar);
    List<String> command = ClassArchive.java(options);
    addOptions("window", command);
    if ("Linux".equals(System.getProperty("os.name"))) {
      addOptions("linux", command);
    }
    command.addAll(List.of("-Xlog:disable", "-D" + INSIDE + "=true", "-D" + FOLLOWER + "=true"));
    command.addAll(archive.options());
    command.addAll(List.of("-jar", jar.toString()));
    command.addAll(List.of(args));
    Process window = new ProcessBuilder(command).inheritIO().start();
    try {
      archive.makeFrom(window);
      return window.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return 1;
    }
  }

  private static void addOptions(String file, List<String> command) throws IOException {
    try (InputStream in = WindowProcess.class.getResourceAsStream("jvm/" + file + ".txt")) {
      for (String line :
          new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
              .split("\n", -1)) {
        if (line.startsWith("-")) {
          command.add(line.strip());
        }
      }
    }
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
