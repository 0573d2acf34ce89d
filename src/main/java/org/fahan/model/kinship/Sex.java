package org.fahan.model.kinship;

/** In the order of SOCSIM's codes. */
public enum Sex {
  MALE,
  FEMALE;

  public Sex other() {
    return this == MALE ? FEMALE : MALE;
  }
}
