package org.fahan.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fahan.text.Internal;

/**
 * The pages of a tab in order of depth: at most four in view, Watch first, and the rest in menus.
 * Sweep, Data and About are those of the study on show, or its host's if it has none. An unlisted
 * page is among them only while it is on show.
 */
@Internal
public record TabPages(List<Stop> stops) {
  private static final int MOST_IN_VIEW = 4;
  private static final String MORE = "More";

  /** A page, its study, and where it is offered. */
  public record Stop(Study<?> study, Page page, Page.Depth depth) {
    public boolean isAbout() {
      return page.text().isPresent();
    }

    public boolean isInFront() {
      return depth == Page.Depth.MAIN && !isAbout();
    }

    /** Where a tab has two models, Sweep and Data say whose they are. */
    public String title() {
      return page.isCommon() && !study.tab().equals(study)
          ? page.title() + " of " + study.title()
          : page.title();
    }

    /** The menu that holds it; empty if it is in view. The class view has one menu. */
    public String menu(boolean everything) {
      if (isInFront() || (everything && isAbout())) {
        return "";
      }
      if (!everything) {
        return MORE;
      }
      return depth == Page.Depth.CHECK ? "Check " + paper() : depth.title();
    }

    public String paper() {
      return study.papers().stream().findFirst().map(Paper::shortly).orElse("the paper");
    }
  }

  public static TabPages of(Studies studies, Study<?> shown, Page here, Settings settings) {
    List<Stop> all = new ArrayList<>();
    for (Study<?> study : studies.inTab(shown.tab())) {
      study.pages().stream()
          .filter(page -> !page.isCommon())
          .forEach(
              page ->
                  all.add(
                      new Stop(
                          study,
                          page,
                          study.equals(shown) ? study.depth(page, settings) : page.depth())));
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
    all.replaceAll(
        stop ->
            stop.depth() == Page.Depth.UNLISTED
                    && stop.study().equals(shown)
                    && stop.page().equals(here)
                ? new Stop(shown, here, here.isCommon() ? Page.Depth.TOOLS : Page.Depth.MATHEMATICS)
                : stop);
    all.removeIf(stop -> stop.depth() == Page.Depth.UNLISTED);
    all.sort(Comparator.comparing(Stop::isAbout).thenComparing(Stop::depth));
    return new TabPages(List.copyOf(all));
  }

  public Stop find(Study<?> study, Page page) {
    return stops.stream()
        .filter(stop -> stop.study().equals(study) && stop.page().equals(page))
        .findFirst()
        .orElseThrow();
  }
}
