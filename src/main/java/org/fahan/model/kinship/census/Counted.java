package org.fahan.model.kinship.census;

/** Whether kin who have died are counted too. */
public enum Counted {
  LIVING,
  BORN;

  public boolean includes(boolean alive) {
    return alive || this == BORN;
  }
}
