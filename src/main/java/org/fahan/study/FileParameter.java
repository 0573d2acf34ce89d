package org.fahan.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fahan.files.TextFiles;
import org.fahan.files.tabular.TableFile;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A user's own table, opened or pasted. Its text travels with scenarios and figures. */
public final class FileParameter<T> implements Parameter<Optional<FileParameter.Imported<T>>> {
  private final Description description;
  private final int mostMegabytes;
  private final BiFunction<String, String, T> reader;
  private final Optional<TableImport> importing;
  private final Function<Path, String> loader;

  /** A file's name and text, and what was read from them. Equal texts are equal imports. */
  public record Imported<T>(String name, String text, T content) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Imported<?> that && name.equals(that.name) && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  /** The reader takes the name and the decoded text, and throws {@link BadInput} to refuse them. */
  public FileParameter(
      Description description, int mostMegabytes, BiFunction<String, String, T> reader) {
    this(description, mostMegabytes, reader, Optional.empty());
  }

  /** For a table of which the fronts store only the part that the user chooses. */
  @Internal
  public FileParameter(
      Description description,
      int mostMegabytes,
      BiFunction<String, String, T> reader,
      Optional<TableImport> importing) {
    this(
        description, mostMegabytes, reader, importing, file -> TextFiles.read(file, mostMegabytes));
  }

  private FileParameter(
      Description description,
      int mostMegabytes,
      BiFunction<String, String, T> reader,
      Optional<TableImport> importing,
      Function<Path, String> loader) {
    this.loader = loader;
    this.importing = importing;
    this.description = description;
    this.mostMegabytes = mostMegabytes;
    this.reader = reader;
  }

  /**
   * For files that are not all text, such as workbooks. The text that the loader gives is stored.
   */
  @Internal
  public FileParameter<T> loadedBy(Function<Path, String> other) {
    return new FileParameter<>(description, mostMegabytes, reader, importing, other);
  }

  @Internal
  public Optional<TableImport> importing() {
    return importing;
  }

  /** The settings without this file, and without what was chosen in it. */
  @Internal
  public Settings removedFrom(Settings settings) {
    return importing
        .map(table -> settings.without(table.choice(), table.columns()))
        .orElse(settings)
        .without(this);
  }

  /** Whether what a user typed names a file, and not the lack of one. */
  @Internal
  public static boolean namesOne(String typed) {
    return !typed.isBlank() && !typed.equals("none");
  }

  public Optional<Imported<T>> read(String name, String text) {
    if (text.length() > mostMegabytes << 20) {
      throw new BadInput(name + " is larger than the limit of " + mostMegabytes + " MB.");
    }
    String tidy = TextFiles.tidy(text);
    return Optional.of(new Imported<>(name, tidy, reader.apply(name, tidy)));
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public Optional<Imported<T>> defaultValue() {
    return Optional.empty();
  }

  @Override
  public Optional<Imported<T>> parse(String typed) {
    if (!namesOne(typed)) {
      return Optional.empty();
    }
    Path file = TextFiles.path(typed);
    return read(TextFiles.name(file), loader.apply(file));
  }

  @Override
  public String text(Optional<Imported<T>> value) {
    return value.map(Imported::name).orElse("none");
  }

  @Override
  public String allowed() {
    return importing.isPresent()
        ? "text, .xlsx, .gz or .zip of up to "
            + Numbers.fixed(TableFile.MOST_MEGABYTES, 0)
            + " MB unpacked, or 'none'"
        : "a file of up to " + mostMegabytes + " MB, or 'none'";
  }
}
