package org.fahan.ui.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fahan.files.AtomicFile;
import org.fahan.files.JsonText;
import org.fahan.files.TextFiles;
import org.fahan.study.Daemons;
import org.fahan.study.Studies;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** Students' work in lessons, kept in the window's folder so that it survives a restart. */
@Internal
public final class Workbooks {
  public static final int MOST_MEGABYTES = 200;
  private static final String CURRENT = "current.txt";

  private final ExecutorService saver = Daemons.queue("fahan-workbook");
  private final Path folder;
  private final Studies studies;
  private final Consumer<String> complaints;
  private final Map<String, Workbook> known = new HashMap<>();
  private final Map<String, Workbook> unsaved = new ConcurrentHashMap<>();

  /** {@code complaints} is told, on any thread, why work could not be kept. */
  public Workbooks(Memory memory, Studies studies, Consumer<String> complaints) {
    folder = memory.folder().resolve("lessons");
    this.studies = studies;
    this.complaints = complaints;
  }

  /** The name under which the work that came from this text is kept. */
  public static String key(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  public Optional<Workbook> find(String key) {
    Path file = folder.resolve(key + ".json");
    if (known.containsKey(key) || !Files.exists(file)) {
      return Optional.ofNullable(known.get(key));
    }
    try {
      return Optional.of(
          Workbook.read(
              TextFiles.name(file),
              JsonText.read(TextFiles.name(file), TextFiles.read(file, MOST_MEGABYTES)),
              studies));
    } catch (BadInput e) {
      complaints.accept(Memory.setAside(file, e));
      return Optional.empty();
    }
  }

  /** The newest work in any wording of this lesson. */
  public Optional<Workbook> findEarlier(Lesson lesson) {
    flush();
    return Arrays.stream(
            requireNonNullElse(
                folder.toFile().listFiles((in, name) -> name.endsWith(".json")), new File[0]))
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .map(file -> file.getName().replace(".json", ""))
        .flatMap(name -> find(name).filter(book -> name.equals(key(book.lesson().text()))).stream())
        .filter(book -> Revision.sameLesson(book.lesson(), lesson))
        .findFirst();
  }

  /** Writes in the background, and only the newest of several changes. */
  public void keep(String key, Workbook book) {
    known.put(key, book);
    if (!book.lesson().text().isEmpty() && unsaved.put(key, book) == null) {
      write(key + ".json", () -> JsonText.write(requireNonNull(unsaved.remove(key)).json()));
    }
  }

  /** The work that was open when the window closed. */
  public Optional<String> current() {
    try {
      return Optional.of(Files.readString(folder.resolve(CURRENT)).strip())
          .filter(key -> key.matches("[0-9a-f-]{36}"));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public void setCurrent(Optional<String> key) {
    write(CURRENT, () -> key.orElse(""));
  }

  private void write(String name, Supplier<String> content) {
    saver.execute(
        () -> {
          String text = content.get();
          try {
            AtomicFile.createFolder(folder);
            AtomicFile.writeText(folder.resolve(name), out -> out.write(text));
          } catch (BadInput e) {
            complaints.accept("Your answers will not survive a restart. " + e.getMessage());
          }
        });
  }

  /** Returns once all is written. */
  public void flush() {
    CompletableFuture.runAsync(() -> {}, saver).join();
  }
}
