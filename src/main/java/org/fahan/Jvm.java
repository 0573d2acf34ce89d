package org.fahan;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts another JVM like this one. */
final class Jvm {
  private Jvm() {}

  static List<String> command(List<String> arguments) {
    // On Windows, java would open a console beside the window.
    String program = File.separatorChar == '\\' ? "javaw" : "java";
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", program).toString());
    return command;
  }

  /** It holds none of this one's streams, so a script that reads them does not wait for it. */
  static Process quietly(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
