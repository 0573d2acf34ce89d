package org.fahan.web.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fahan.explorer.Storage;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.text.BadInput;

/** Work in the browser's own storage, which all pages from one site may share. */
public record BrowserStorage(Keys keys) implements Storage {
  private static final String PREFIX = "fahan-work-";

  /** Browsers give a site about 5 MB. */
  private static final long ROOM = 2L << 20;

  /** The browser's side of it. */
  public interface Keys {
    /** A line for each key: the length of its text, a space and its name. */
    String list();

    /** Empty if nothing is kept under this name. */
    String get(String name);

    /** Empty if it is kept, and otherwise the name of the browser's error. */
    String set(String name, String text);

    void remove(String name);
  }

  private Map<String, Long> all() {
    Map<String, Long> sizes = new TreeMap<>();
    for (String line : keys.list().split("\n", -1)) {
      int space = line.indexOf(' ');
      if (space > 0) {
        sizes.put(line.substring(space + 1), Long.parseLong(line.substring(0, space)));
      }
    }
    return sizes;
  }

  @Override
  public Map<String, Long> sizes() {
    return all().entrySet().stream()
        .filter(each -> each.getKey().startsWith(PREFIX))
        .collect(
            Collectors.toMap(
                each -> each.getKey().substring(PREFIX.length()), Map.Entry::getValue));
  }

  @Override
  public Optional<Json.Members> read(String name) {
    return Optional.of(keys.get(PREFIX + name))
        .filter(text -> !text.isEmpty())
        .map(PlainJson::read);
  }

  @Override
  public void write(String name, Json json) {
    String error = keys.set(PREFIX + name, PlainJson.write(json));
    if (!error.isEmpty()) {
      throw new BadInput(
          error.contains("Quota")
              ? "This browser has no room left for the page."
              : "This browser keeps nothing for the page.");
    }
  }

  @Override
  public void remove(String name) {
    keys.remove(PREFIX + name);
  }

  @Override
  public long room() {
    return ROOM;
  }

  @Override
  public List<Older> older() {
    return all().keySet().stream()
        .filter(name -> name.startsWith("fahan-lesson-"))
        .map(name -> new Older(Older.Kind.PROGRESS, name, 0, () -> PlainJson.read(keys.get(name))))
        .toList();
  }
}
