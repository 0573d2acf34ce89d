package org.fahan.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fahan.text.Internal;

/**
 * The pages of a tab in order of depth: at most four in view, Watch first, and the rest in menus.
 * Sweep, Data and About are those of the study on show, or its host's if it has none.
 */
@Internal
public record TabPages(List<Stop> stops) {
  private static final int MOST_IN_VIEW = 4;

  /** A page, its study, and where it is offered. */
  public record Stop(Study<?> study, Page page, Page.Depth depth) {
    public boolean isAbout() {
      return page.text().isPresent();
    }
  }

  public static TabPages of(Studies studies, Study<?> shown) {
    List<Stop> all = new ArrayList<>();
    for (Study<?> study : studies.inTab(shown.tab())) {
      study.pages().stream()
          .filter(page -> !page.isCommon())
          .forEach(page -> all.add(new Stop(study, page, page.depth())));
    }
    all.sort(Comparator.comparing(stop -> !stop.page().id().equals(Page.WATCH)));
    int inView = 0;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).depth() == Page.Depth.MAIN && ++inView > MOST_IN_VIEW) {
        all.set(i, new Stop(all.get(i).study(), all.get(i).page(), Page.Depth.TOOLS));
      }
    }
    Set<String> common = new HashSet<>();
    for (Study<?> study : List.of(shown, shown.tab())) {
      study.pages().stream()
          .filter(page -> page.isCommon() && common.add(page.id()))
          .forEach(page -> all.add(new Stop(study, page, page.depth())));
    }
    all.sort(Comparator.comparing(Stop::isAbout).thenComparing(Stop::depth));
    return new TabPages(List.copyOf(all));
  }

  public List<Stop> at(Page.Depth depth) {
    return stops.stream().filter(stop -> stop.depth() == depth && !stop.isAbout()).toList();
  }

  public Stop find(Study<?> study, Page page) {
    return stops.stream()
        .filter(stop -> stop.study().equals(study) && stop.page().equals(page))
        .findFirst()
        .orElseThrow();
  }
}
