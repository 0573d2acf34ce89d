package org.fahan.ui;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Why JavaFX cannot start here, in words. It uses no class of JavaFX, which may be absent. */
final class ToolkitCheck {
  private static final int HEADER = 20;

  private ToolkitCheck() {}

  /** Known before trying, which matters since JavaFX would print its own stack traces. */
  static Optional<String> missing() {
    String system = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
    String library = System.mapLibraryName("glass");
    boolean fits;
    try (InputStream bundled = ToolkitCheck.class.getResourceAsStream("/" + library)) {
      fits =
          bundled == null
              ? isInstalled(library)
              : suits(bundled.readNBytes(HEADER), System.getProperty("os.arch"));
    } catch (IOException e) {
      fits = false;
    }
    fits &= ToolkitCheck.class.getResource("/javafx/application/Platform.class") != null;
    return (fits || ModuleLayer.boot().findModule("javafx.graphics").isPresent())
        ? Optional.empty()
        : Optional.of(
            "this jar has no JavaFX for "
                + system
                + ", as when it was built on another system. Build it here with 'mvn package', or"
                + " use this system's installer");
  }

  private static boolean isInstalled(String library) {
    return Arrays.stream(System.getProperty("java.library.path", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, library).isFile());
  }

  /** False only if the header of an ELF or Mach-O library names the other family of processors. */
  static boolean suits(byte[] header, String processor) {
    if (header.length < HEADER) {
      return false;
    }
    boolean elf = header[0] == 0x7f && header[1] == 'E';
    boolean machO = header[0] == (byte) 0xcf && header[1] == (byte) 0xfa;
    boolean arm = elf ? header[18] == (byte) 0xb7 : header[4] == 0x0c;
    return !(elf || machO) || arm == processor.equals("aarch64");
  }

  static String cause(Throwable failure) {
    String words =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .reduce((outer, inner) -> inner)
            .map(Throwable::getMessage)
            .orElse("");
    if (words.contains("DISPLAY")) {
      return Optional.ofNullable(System.getenv("DISPLAY"))
          .filter(name -> !name.isEmpty())
          .map(name -> "the display " + name + " does not answer")
          .orElse("there is no display");
    }
    return words.toLowerCase(Locale.ROOT).contains("gtk")
        ? "GTK 3 is not installed (libgtk-3-0 on Debian and Ubuntu)"
        : "JavaFX did not start (" + words.replaceAll("\\s+", " ") + ")";
  }
}
