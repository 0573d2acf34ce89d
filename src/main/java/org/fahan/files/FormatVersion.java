package org.fahan.files;

import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** The version number that each of Fahan's own files starts with. */
public final class FormatVersion {
  private FormatVersion() {}

  /** The version, if it is one from 1 to {@code newest}. */
  public static int check(String typed, int newest) {
    double version = Numbers.parse(typed).orElse(0);
    if (version < 1 || version != Math.rint(version)) {
      throw new BadInput(
          "format: " + BadInput.quote(typed) + " is not a version. Write " + newest + ".");
    }
    if (version > newest) {
      throw new BadInput(
          "this file is from a newer version of Fahan: its format is "
              + Numbers.exact(version)
              + ", and this version reads up to "
              + newest
              + ". Update Fahan to open it.");
    }
    return (int) version;
  }
}
