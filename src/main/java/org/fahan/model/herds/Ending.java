package org.fahan.model.herds;

/** How a household's story ends. */
public enum Ending {
  /** The manager died, and his heirs founded households of their own. */
  INHERITED,
  /** The manager died without an heir: the paper's sloughed herd. */
  NO_HEIR,
  /** The last animal is gone: the paper's sloughed household. */
  NO_CATTLE,
  /** It was still there when the run stopped. */
  LIVING
}
