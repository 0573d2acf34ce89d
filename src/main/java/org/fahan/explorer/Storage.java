package org.fahan.explorer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fahan.files.Json;

/**
 * Where work outlasts the program: a folder, or a browser's storage. Others may use it at the same
 * time.
 */
public interface Storage {
  /** Keeps nothing, and does not complain of it. */
  Storage NONE =
      new Storage() {
        @Override
        public Map<String, Long> sizes() {
          return Map.of();
        }

        @Override
        public Optional<Json.Members> read(String name) {
          return Optional.empty();
        }

        @Override
        public void write(String name, Json json) {}

        @Override
        public void remove(String name) {}

        @Override
        public long room() {
          return 0;
        }
      };

  /** Something that release 1.0.0 or 1.1.0 stored. {@code time} is 0 if it is not known. */
  record Older(Kind kind, String name, long time, Supplier<Json.Members> json) {
    /** What it holds. */
    public enum Kind {
      SETTINGS,
      PINS,
      HANDOUT,
      PROGRESS,
      OPEN_PROGRESS,
      HAND_IN
    }
  }

  /** The name of each record, and its size in bytes. */
  Map<String, Long> sizes();

  /** Empty if it has gone. Throws {@link BadInput} if it is damaged. */
  Optional<Json.Members> read(String name);

  /** Whole or not at all. Throws {@link BadInput} with the cause. */
  void write(String name, Json json);

  void remove(String name);

  /** The size past which the oldest states give way. */
  long room();

  /** These are read and never changed, so that the release which wrote them still finds them. */
  default List<Older> older() {
    return List.of();
  }
}
