package org.fahan.explorer;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.Studies;
import org.fahan.text.BadInput;

/** Storage in memory, as text, which can be made to fail. */
final class Disk implements Storage {
  final Map<String, String> files = new TreeMap<>();
  BooleanSupplier fails = () -> false;
  long room = Long.MAX_VALUE;
  private long time = 1_800_000_000_000L;
  private long seed;

  /** Starts an explorer as the window does. Its clock is sometimes behind the last one's. */
  Explorer start(Studies studies) {
    seed++;
    long behind = seed % 3 * 5000;
    Explorer explorer =
        new Explorer(studies, new Journal(() -> ++time - behind, seed << 24), Optional.empty());
    explorer.work().restore(this);
    explorer.work().resumePage();
    explorer.work().resumeLesson();
    return explorer;
  }

  @Override
  public Map<String, Long> sizes() {
    return files.keySet().stream()
        .collect(Collectors.toMap(name -> name, name -> (long) files.get(name).length()));
  }

  @Override
  public Optional<Json.Members> read(String name) {
    return Optional.ofNullable(files.get(name)).map(PlainJson::read);
  }

  @Override
  public void write(String name, Json json) {
    if (fails.getAsBoolean()) {
      throw new BadInput("The disk is full.");
    }
    files.put(name, PlainJson.write(json));
  }

  @Override
  public void remove(String name) {
    files.remove(name);
  }

  @Override
  public long room() {
    return room;
  }
}
