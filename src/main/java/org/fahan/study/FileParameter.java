package org.fahan.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fahan.files.TextFiles;
import org.fahan.text.BadInput;
import org.jspecify.annotations.Nullable;

/** A user's own table, opened or pasted. Its text travels with scenarios and figures. */
public final class FileParameter<T> implements Parameter<Optional<FileParameter.Imported<T>>> {
  private final Description description;
  private final int mostMegabytes;
  private final BiFunction<String, String, T> reader;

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
    this.description = description;
    this.mostMegabytes = mostMegabytes;
    this.reader = reader;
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
    if (typed.isBlank() || typed.equals("none")) {
      return Optional.empty();
    }
    Path file = TextFiles.path(typed);
    return read(TextFiles.name(file), TextFiles.read(file, mostMegabytes));
  }

  @Override
  public String text(Optional<Imported<T>> value) {
    return value.map(Imported::name).orElse("none");
  }

  @Override
  public String allowed() {
    return "a file of up to " + mostMegabytes + " MB, or 'none'";
  }
}
