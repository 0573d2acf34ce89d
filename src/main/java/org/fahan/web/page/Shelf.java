package org.fahan.web.page;

import java.util.List;

/** The browser's storage, in which a student's work outlasts the page. */
public interface Shelf {
  /** Empty if nothing is kept under this name. */
  String recall(String name);

  /** False if the browser keeps nothing for this page. */
  boolean keep(String name, String text);

  List<String> names();
}
