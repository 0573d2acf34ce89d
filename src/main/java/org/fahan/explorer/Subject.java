package org.fahan.explorer;

import org.fahan.files.Json;
import org.fahan.files.PlainJson;

/**
 * One thing of which states are stored: a study's settings, say, or one student's work in a lesson.
 */
record Subject(Kind kind, String id) {
  /** Each is the first word of a record's name. */
  enum Kind {
    SETTINGS("settings"),
    /** Settings that were changed while a lesson was open. */
    TRIAL("trial"),
    ANSWERS("answers"),
    /** A reader's notes on someone else's hand-in. */
    NOTES("notes"),
    /** A lesson that is being written. */
    DRAFT("draft"),
    /** All the marks and comments that a teacher has given. */
    MARKS("marks"),
    /** What Reset returns to. */
    HANDOUT("handout"),
    /** The page and the lesson that are open. */
    PLACE("place");

    private final String word;

    Kind(String word) {
      this.word = word;
    }

    String word() {
      return word;
    }

    /** Of the others only the newest state matters, and its loss is not worth a warning. */
    boolean isTyped() {
      return this != HANDOUT && this != PLACE;
    }
  }

  Subject {
    id = id.replaceAll("[^A-Za-z0-9_-]", "_");
  }

  /** A short name for a content, by which it is known again. */
  static String fingerprint(Json json) {
    String text = PlainJson.write(json);
    // FNV-1a, of 64 bits.
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return Long.toString(hash >>> 1, Character.MAX_RADIX);
  }
}
