package org.fahan.files;

import java.nio.file.Path;
import org.fahan.text.Internal;

/** Where each system keeps what a program stores for its user. */
@Internal
public final class UserFolders {
  private UserFolders() {}

  /** For settings; FAHAN_HOME names another place. */
  public static Path settings() {
    String named = variable("FAHAN_HOME", "");
    return named.isEmpty()
        ? usual("APPDATA", "Application Support", "XDG_CONFIG_HOME", ".config")
        : Path.of(named);
  }

  /** For what can be made again. */
  public static Path cache() {
    return usual("LOCALAPPDATA", "Caches", "XDG_CACHE_HOME", ".cache");
  }

  private static Path usual(String onWindows, String onMac, String onLinux, String inHome) {
    String home = System.getProperty("user.home");
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return Path.of(variable(onWindows, home), "Fahan");
    }
    return system.startsWith("Mac")
        ? Path.of(home, "Library", onMac, "Fahan")
        : Path.of(variable(onLinux, variable("HOME", home) + "/" + inHome), "fahan");
  }

  private static String variable(String name, String otherwise) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? otherwise : value;
  }
}
