package org.fahan.cli;

import java.util.Optional;
import org.fahan.study.Studies;

/**
 * Reads the plainest forms of {@code list} and {@code run}, since loading the full parser takes
 * longer than they do. It reports no mistakes: whatever is unusual is left to that parser.
 */
final class PlainArguments {
  private PlainArguments() {}

  /** Takes one flag and its value, or declines it. */
  interface Flags {
    boolean take(String flag, String value);
  }

  static Optional<Task> read(Studies studies, String... args) {
    boolean named = args.length > 1 && !args[1].startsWith("-") && !args[1].contains("=");
    if (args[0].equals("list")) {
      ListCommand list = new ListCommand(named ? args[1] : null);
      return flags(args, named ? 2 : 1, list) ? Optional.of(list) : Optional.empty();
    }
    if (args[0].equals("run") && named) {
      RunCommand run = new RunCommand();
      return flags(args, 2, run.plainly(args[1], studies)) ? Optional.of(run) : Optional.empty();
    }
    return Optional.empty();
  }

  private static boolean flags(String[] args, int first, Flags flags) {
    String flag = "";
    for (int at = first; at < args.length; at++) {
      // Only --set takes several values.
      if (!flag.equals("--set") || args[at].startsWith("-") || !args[at].contains("=")) {
        flag = args[at++];
      }
      if (at == args.length || args[at].startsWith("-") || !flags.take(flag, args[at])) {
        return false;
      }
    }
    return true;
  }
}
