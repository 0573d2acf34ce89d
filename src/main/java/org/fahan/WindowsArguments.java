package org.fahan;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The arguments as they were typed. On Windows, Java reads them in the system's code page, which
 * turns Łódź into Lódz, and 日本 into a wildcard that may match another file.
 */
final class WindowsArguments {
  private WindowsArguments() {}

  static String[] restore(String[] given) {
    if (given.length == 0 || File.separatorChar != '\\') {
      return given;
    }
    try {
      return restore(
              List.of(given),
              own(commandLine(), System.getProperty("jpackage.app-path") != null),
              Charset.forName(System.getProperty("sun.jnu.encoding")))
          .toArray(String[]::new);
    } catch (LinkageError | RuntimeException e) {
      // A computer may forbid libraries in its temporary folder. Most arguments are right as given.
      return given;
    }
  }

  private static List<String> commandLine() {
    Pointer line = Function.getFunction("kernel32", "GetCommandLineW").invokePointer(new Object[0]);
    IntByReference count = new IntByReference();
    return List.of(
        Function.getFunction("shell32", "CommandLineToArgvW")
            .invokePointer(new Object[] {line, count})
            .getWideStringArray(0, count.getValue()));
  }

  /** Without the program's name, and the options of Java where that is the program. */
  static List<String> own(List<String> line, boolean packaged) {
    for (int i = 0; i < line.size(); i++) {
      if (packaged
          || line.get(i).equals(Fahan.class.getName())
          || (i > 0 && line.get(i - 1).equals("-jar"))) {
        return line.subList(i + 1, line.size());
      }
    }
    return List.of();
  }

  static List<String> restore(List<String> given, List<String> typed, Charset codePage) {
    List<String> safe =
        typed.stream()
            .filter(each -> codePage.newEncoder().canEncode(each) && !hasWildcard(each))
            .toList();
    // The second holds where another program has called Fahan's main with words of its own.
    if (safe.size() == typed.size() || !given.containsAll(safe)) {
      return given;
    }
    List<String> restored = new ArrayList<>();
    for (String each : typed) {
      // Java leaves a wildcard alone if it was quoted, or matches nothing.
      List<String> files = hasWildcard(each) && !given.contains(each) ? matches(each) : List.of();
      restored.addAll(files.isEmpty() ? List.of(each) : files);
    }
    return restored;
  }

  private static boolean hasWildcard(String argument) {
    return argument.contains("*") || argument.contains("?");
  }

  private static List<String> matches(String pattern) {
    int name = Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf('\\')) + 1;
    String folder = pattern.substring(0, name);
    Pattern wanted =
        Pattern.compile(
            Pattern.quote(pattern.substring(name)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    return Stream.of(Objects.requireNonNullElse(new File(folder + ".").list(), new String[0]))
        .filter(wanted.asMatchPredicate())
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .map(file -> folder + file)
        .toList();
  }
}
