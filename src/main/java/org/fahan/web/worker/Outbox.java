package org.fahan.web.worker;

import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.web.wire.Recording;

/** Where a worker's messages to its page go. */
@FunctionalInterface
public interface Outbox {
  /** {@code numbers} are those of a {@link org.fahan.web.wire.Recording}, or none. */
  void send(String json, int[] numbers);

  default void send(Json message) {
    send(PlainJson.write(message), new int[0]);
  }

  default void send(Json.Members message, Recording drawing) {
    send(PlainJson.write(message.with("texts", drawing.texts())), drawing.numbers());
  }

  static Json.Members message(String kind) {
    return Json.object().with("kind", kind);
  }
}
