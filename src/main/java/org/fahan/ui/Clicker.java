package org.fahan.ui;

import java.util.List;
import java.util.stream.IntStream;
import org.fahan.study.ChartSpec;
import org.fahan.study.TabPages;
import org.fahan.ui.pages.PageView;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Workspace;

/** Page Down and Page Up on the stage: through Watch's time, then each chart of each page. */
record Clicker(Desk desk, PageView view) {
  void click(int steps) {
    Workspace workspace = desk.workspace();
    List<ChartSpec<?>> charts = workspace.page().charts();
    int at = view.enlarged().map(charts::indexOf).orElse(steps > 0 ? -1 : 0);
    if (at <= 0 && desk.player().clock().canStep(steps)) {
      desk.player().clock().step(steps);
    } else if (at + steps >= 0 && at + steps < charts.size()) {
      view.showOnStage(charts.get(at + steps));
    } else {
      turn(steps);
    }
  }

  /** The class view keeps to its front pages. A page that is none of them leads to the nearest. */
  private void turn(int steps) {
    Workspace workspace = desk.workspace();
    TabPages pages = workspace.explorer().pages();
    int here = pages.stops().indexOf(pages.find(workspace.study(), workspace.page()));
    IntStream.rangeClosed(1, pages.stops().size())
        .mapToObj(i -> pages.stops().get(Math.floorMod(here + steps * i, pages.stops().size())))
        .filter(stop -> stop.isInFront() || (desk.showsEverything() && !stop.page().isCommon()))
        .findFirst()
        .ifPresent(
            stop -> {
              workspace.show(stop.study(), stop.page());
              List<ChartSpec<?>> charts = stop.page().charts();
              if (!charts.isEmpty()) {
                view.showOnStage(charts.get(steps > 0 ? 0 : charts.size() - 1));
              }
            });
  }
}
