package org.fahan.model.kinship.expected;

/** The fourteen kinds of kin of Caswell (2019): women, linked to ego through women. */
public enum Kin {
  DAUGHTERS("d"),
  GRANDDAUGHTERS("gd"),
  GREAT_GRANDDAUGHTERS("ggd"),
  MOTHER("m"),
  GRANDMOTHER("gm"),
  GREAT_GRANDMOTHER("ggm"),
  OLDER_SISTERS("os"),
  YOUNGER_SISTERS("ys"),
  NIECES_BY_OLDER_SISTERS("nos"),
  NIECES_BY_YOUNGER_SISTERS("nys"),
  AUNTS_OLDER_THAN_MOTHER("oa"),
  AUNTS_YOUNGER_THAN_MOTHER("ya"),
  COUSINS_BY_OLDER_AUNTS("coa"),
  COUSINS_BY_YOUNGER_AUNTS("cya");

  private final String code;

  Kin(String code) {
    this.code = code;
  }

  /** As in the R package DemoKin. */
  public String code() {
    return code;
  }

  public KinGroup group() {
    return switch (this) {
      case DAUGHTERS -> KinGroup.DAUGHTERS;
      case GRANDDAUGHTERS -> KinGroup.GRANDDAUGHTERS;
      case GREAT_GRANDDAUGHTERS -> KinGroup.GREAT_GRANDDAUGHTERS;
      case MOTHER -> KinGroup.MOTHER;
      case GRANDMOTHER -> KinGroup.GRANDMOTHER;
      case GREAT_GRANDMOTHER -> KinGroup.GREAT_GRANDMOTHER;
      case OLDER_SISTERS, YOUNGER_SISTERS -> KinGroup.SISTERS;
      case NIECES_BY_OLDER_SISTERS, NIECES_BY_YOUNGER_SISTERS -> KinGroup.NIECES;
      case AUNTS_OLDER_THAN_MOTHER, AUNTS_YOUNGER_THAN_MOTHER -> KinGroup.AUNTS;
      case COUSINS_BY_OLDER_AUNTS, COUSINS_BY_YOUNGER_AUNTS -> KinGroup.COUSINS;
    };
  }
}
