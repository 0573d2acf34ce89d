package org.fahan.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;

/** Fahan's own files, from the {@code resources} folder. */
public final class Resources {
  private Resources() {}

  public static URL url(String path) {
    return requireNonNull(Resources.class.getResource("/org/fahan/" + path), path);
  }

  public static byte[] bytes(String path) {
    try (InputStream in = url(path).openStream()) {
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
