package org.fahan;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Opens the window sooner, from an archive of its classes. A JVM takes one only as a flag, so this
 * starts a second JVM that has it. The first start notes the classes instead, and the archive is
 * made in the background. Whatever fails, the window opens without it. FAHAN_ARCHIVE=off turns it
 * off.
 */
final class ClassArchive {
  /** Set in the JVM that has the archive, and by a package that brings its own. */
  private static final String INSIDE = "fahan.archived";

  private static final String FOLLOWER = "fahan.follower";

  /** By then the window is open and every tab has been warmed. */
  private static final long NOTING_SECONDS = 20;

  private final Path jar;
  private final Path list;
  private final Path archive;

  private ClassArchive(Path jar) throws IOException {
    this.jar = jar;
    String name =
        "classes-"
            + Integer.toHexString(
                Objects.hash(
                    jar.toString(),
                    Files.size(jar),
                    Files.getLastModifiedTime(jar).toMillis(),
                    System.getProperty("java.home"),
                    System.getProperty("java.vm.version")));
    list = cache().resolve(name + ".list");
    archive = cache().resolve(name + ".jsa");
  }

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
        // Someone who tunes or watches this JVM means this one.
        if (option.matches("-(agent|javaagent|verbose|Xshare|Xlog:(?!disable)|XX:(?!MaxRAM)).*")) {
          return OptionalInt.empty();
        }
      }
      return OptionalInt.of(new ClassArchive(Path.of(path).toAbsolutePath()).launch(options, args));
    } catch (IOException | RuntimeException e) {
      return OptionalInt.empty();
    }
  }

  private static boolean isPlain(String text) {
    return "UTF-8".equals(System.getProperty("sun.jnu.encoding"))
        || StandardCharsets.US_ASCII.newEncoder().canEncode(text + System.getProperty("user.dir"));
  }

  private int launch(List<String> options, String[] args) throws IOException {
    List<String> command = java(options);
    command.addAll(List.of("-Xlog:disable", "-D" + INSIDE + "=true", "-D" + FOLLOWER + "=true"));
    boolean noting = false;
    if (Files.exists(archive)) {
      command.add("-XX:SharedArchiveFile=" + archive);
    } else if (!Files.exists(list)) {
      Files.createDirectories(cache());
      Files.createFile(list);
      command.add("-XX:DumpLoadedClassList=" + list);
      noting = true;
    } else if (!Files.exists(Path.of(list + ".failed"))) {
      makeInBackground();
    }
    command.addAll(List.of("-jar", jar.toString()));
    command.addAll(List.of(args));
    Process window = new ProcessBuilder(command).inheritIO().start();
    try {
      if (noting && window.waitFor(NOTING_SECONDS, TimeUnit.SECONDS) && window.exitValue() != 0) {
        // Without a window there is nothing worth archiving.
        list.toFile().delete();
      } else if (noting) {
        makeInBackground();
      }
      return window.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return 1;
    }
  }

  /** In a process of its own, which outlives a window that is closed at once. */
  private void makeInBackground() {
    try {
      List<String> command = java(List.of());
      command.addAll(List.of("-cp", jar.toString(), ClassArchive.class.getName()));
      quietly(command);
    } catch (IOException e) {
      list.toFile().delete();
    }
  }

  /** Makes the archive from the list, and removes those of other versions. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ClassArchive wanted = new ClassArchive(Path.of(System.getProperty("java.class.path")));
    Path tried = Path.of(wanted.list + ".tried");
    // The lock goes with its process, so an attempt that was killed does not block the next.
    try (FileChannel lock =
        FileChannel.open(
            Path.of(wanted.list + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() != null && !Files.exists(wanted.archive)) {
        make(wanted, tried);
      }
    }
  }

  private static void make(ClassArchive wanted, Path tried)
      throws IOException, InterruptedException {
    Path draft = Path.of(wanted.archive + ".tmp");
    draft.toFile().delete();
    // The window may still be writing the last line.
    String noted = Files.readString(wanted.list, StandardCharsets.ISO_8859_1);
    Files.writeString(
        tried, noted.substring(0, noted.lastIndexOf('\n') + 1), StandardCharsets.ISO_8859_1);
    List<String> command = java(List.of());
    command.addAll(
        List.of(
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + tried,
            "-XX:SharedArchiveFile=" + draft,
            "-cp",
            wanted.jar.toString()));
    if (Runtime.version().feature() >= 25) {
      command.add("-XX:+AOTClassLinking");
    }
    if (quietly(command).waitFor() == 0) {
      Files.move(draft, wanted.archive, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.createFile(Path.of(wanted.list + ".failed"));
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(cache(), "classes-*")) {
      for (Path file : files) {
        if (!file.equals(wanted.archive) && !file.toString().startsWith(wanted.list.toString())) {
          file.toFile().delete();
        }
      }
    }
  }

  private static Process quietly(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static List<String> java(List<String> options) {
    // On Windows, java would open a console beside the window.
    boolean windowless = File.separatorChar == '\\';
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", windowless ? "javaw" : "java")
                    .toString()));
    command.addAll(options);
    return command;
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

  private static Path cache() {
    String home = System.getProperty("user.home");
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return Path.of(variable("LOCALAPPDATA", home), "Fahan");
    }
    return system.startsWith("Mac")
        ? Path.of(home, "Library", "Caches", "Fahan")
        : Path.of(variable("XDG_CACHE_HOME", variable("HOME", home) + "/.cache"), "fahan");
  }

  private static String variable(String name, String otherwise) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? otherwise : value;
  }
}
