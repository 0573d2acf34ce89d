package org.fahan.web.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fahan.study.Group;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** Which parameters a page can offer. */
public final class Sliders {
  private Sliders() {}

  /**
   * The side panel's groups at some settings, on which a matrix's entries depend. The class view
   * folds all but its few.
   */
  public static List<Group> groups(Study<?> study, Settings settings, boolean everything) {
    List<String> front = study.front(settings).stream().map(Parameter::id).toList();
    List<Group> shown = new ArrayList<>();
    List<Group> folded = new ArrayList<>();
    for (Group group : study.groups()) {
      List<Parameter<?>> all = study.sliders(group, settings);
      Predicate<Parameter<?>> inView =
          each -> everything ? !group.advanced() : front.contains(each.id());
      shown.add(new Group(group.title(), false, all.stream().filter(inView).toList()));
      folded.add(new Group(group.title(), true, all.stream().filter(inView.negate()).toList()));
    }
    shown.addAll(folded);
    return shown;
  }

  /** As their controls show them at these settings. */
  public static List<Parameter<?>> at(List<Parameter<?>> parameters, Settings settings) {
    return parameters.stream().<Parameter<?>>map(each -> each.at(settings)).toList();
  }

  /** The time of a page that plays has the play bar. */
  public static List<Parameter<?>> withoutTime(Page page, List<Parameter<?>> parameters) {
    return parameters.stream()
        .filter(each -> page.playback().filter(playback -> playback.time().equals(each)).isEmpty())
        .toList();
  }
}
