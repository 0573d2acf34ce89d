package org.fahan.model.herds;

/** A person as seen in one year: whether they were born or married in, and whether they die. */
public record Member(Kin kin, int age, boolean arrives, boolean dies) {
  /** How a person stands to the manager. Grandchildren include all later generations. */
  public enum Kin {
    MANAGER,
    WIFE,
    SON,
    DAUGHTER,
    SONS_WIFE,
    GRANDSON,
    GRANDDAUGHTER;

    public boolean isMale() {
      return this == MANAGER || this == SON || this == GRANDSON;
    }
  }
}
