package org.fahan.ui.state;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.fahan.explorer.Storage;
import org.fahan.files.AtomicFile;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.files.TextFiles;
import org.fahan.text.BadInput;

/** Work in the folder {@code work} of the window's home, a file for each record. */
record FolderStorage(Path home) implements Storage {
  private static final String ENDING = ".json";
  private static final long ROOM = 200L << 20;
  private static final int MOST_MEGABYTES = 1200;

  private Path file(String name) {
    return home.resolve("work").resolve(name + ENDING);
  }

  private static List<File> files(Path folder) {
    return Arrays.stream(
            Objects.requireNonNullElse(folder.toFile().listFiles(File::isFile), new File[0]))
        .sorted()
        .toList();
  }

  @Override
  public Map<String, Long> sizes() {
    return files(home.resolve("work")).stream()
        .filter(file -> file.getName().endsWith(ENDING))
        .collect(
            Collectors.toMap(
                file -> file.getName().substring(0, file.getName().length() - ENDING.length()),
                File::length));
  }

  @Override
  public Optional<Json.Members> read(String name) {
    try {
      return Optional.of(json(file(name)));
    } catch (BadInput refusal) {
      if (Files.exists(file(name))) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  private static Json.Members json(Path file) {
    String name = TextFiles.name(file);
    try (InputStream in = TextFiles.open(file, MOST_MEGABYTES)) {
      return JsonText.read(name, TextFiles.reader(name, in));
    } catch (IOException e) {
      throw TextFiles.cannotRead(file, e);
    } catch (OutOfMemoryError e) {
      throw new BadInput("There is not enough memory to read " + file + ".");
    }
  }

  @Override
  public void write(String name, Json json) {
    AtomicFile.createFolder(home.resolve("work"));
    AtomicFile.writeText(file(name), out -> JsonText.write(json, out));
  }

  @Override
  public void remove(String name) {
    try {
      Files.deleteIfExists(file(name));
    } catch (IOException e) {
      // It is one earlier state more, until it can be removed.
    }
  }

  @Override
  public long room() {
    return ROOM;
  }

  @Override
  public List<Older> older() {
    List<Older> all = new ArrayList<>();
    List.of(
            Map.entry("last.json.unread", Older.Kind.SETTINGS),
            Map.entry("last.json", Older.Kind.SETTINGS),
            Map.entry("pinned.json", Older.Kind.PINS),
            Map.entry("opened.json", Older.Kind.HANDOUT))
        .forEach(
            each -> {
              File file = home.resolve(each.getKey()).toFile();
              if (file.isFile()) {
                all.add(older(each.getValue(), file));
              }
            });
    files(home.resolve("lessons")).stream()
        .filter(file -> file.getName().matches("[0-9a-f-]{36}\\.json(\\.unread)?"))
        .forEach(file -> all.add(older(kind(file), file)));
    return all;
  }

  private static Older older(Older.Kind kind, File file) {
    return new Older(kind, file.getName(), file.lastModified(), () -> json(file.toPath()));
  }

  /**
   * Release 1.1.0 named one's own work after the lesson's text, and a hand-in after the whole of
   * it.
   */
  private Older.Kind kind(File file) {
    try {
      String key =
          UUID.nameUUIDFromBytes(
                  json(file.toPath()).need("lesson").text().getBytes(StandardCharsets.UTF_8))
              .toString();
      if (!file.getName().startsWith(key)) {
        return Older.Kind.HAND_IN;
      }
      return TextFiles.read(home.resolve("lessons/current.txt"), 1).strip().equals(key)
          ? Older.Kind.OPEN_PROGRESS
          : Older.Kind.PROGRESS;
    } catch (BadInput refusal) {
      return Older.Kind.PROGRESS;
    }
  }
}
