package org.teavm.classlib.java.text;

import org.fahan.web.module.Patches;

/** {@code java.text.Normalizer}, which TeaVM's library lacks and looks for under this name. */
public final class TNormalizer {
  /** The forms of Unicode's annex 15. */
  public enum Form {
    NFD,
    NFC,
    NFKD,
    NFKC
  }

  private TNormalizer() {}

  public static String normalize(CharSequence text, Form form) {
    return Patches.normalized(text.toString(), form.name());
  }
}
