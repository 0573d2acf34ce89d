package org.fahan.marks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The hand-ins that were read, and a line on each file that was passed over or read only in part.
 */
public record Pile(List<HandIn> handIns, List<String> strays) {
  public static final Pile EMPTY = new Pile(List.of(), List.of());

  /** With late work. A file that was read before counts once. */
  public Pile plus(Pile more) {
    Set<String> seen = new HashSet<>();
    List<HandIn> all =
        Stream.concat(handIns.stream(), more.handIns.stream())
            .filter(each -> seen.add(each.file() + " " + each.print()))
            .toList();
    if (all.size() > HandIns.MOST_FILES) {
      throw HandIns.tooMany();
    }
    return new Pile(all, Stream.concat(strays.stream(), more.strays.stream()).distinct().toList());
  }
}
