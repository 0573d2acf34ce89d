package org.fahan.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Fahan's own files, from the {@code resources} folder. */
public final class Resources {
  /** Where the files come from: the class path, or a web page that carries them. */
  @Internal
  @FunctionalInterface
  public interface Store {
    byte[] bytes(String path);
  }

  private static @Nullable Store store;

  private Resources() {}

  /** Called once, before any file is read, where there is no class path. */
  @Internal
  public static void use(Store other) {
    store = other;
  }

  /** For the desktop alone. */
  public static URL url(String path) {
    return requireNonNull(Resources.class.getResource("/org/fahan/" + path), path);
  }

  public static byte[] bytes(String path) {
    if (store != null) {
      return store.bytes(path);
    }
    try (InputStream in =
        requireNonNull(Resources.class.getResourceAsStream("/org/fahan/" + path), path)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String path) {
    return new String(bytes(path), UTF_8);
  }

  public static String version() {
    return text("version.txt").strip();
  }
}
