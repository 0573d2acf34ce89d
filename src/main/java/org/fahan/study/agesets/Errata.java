package org.fahan.study.agesets;

import org.fahan.study.Paper.Finding;
import org.fahan.study.audit.agesets.Misprints;
import org.fahan.study.audit.agesets.Readings;

/** Two of the paper's slips. It stays for programs written against release 1.0.0. */
public final class Errata {
  private Errata() {}

  public static Finding sampledSets() {
    return new Readings().sampledSets();
  }

  public static Finding repeatedPX() {
    return new Misprints().repeatedPX();
  }
}
