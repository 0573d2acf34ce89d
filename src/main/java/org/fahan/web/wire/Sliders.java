package org.fahan.web.wire;

import java.util.List;
import org.fahan.study.Group;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** Which parameters a page can offer. */
public final class Sliders {
  private Sliders() {}

  /** The side panel's groups at some settings, on which a matrix's entries depend. */
  public static List<Group> groups(Study<?> study, Settings settings) {
    return study.groups().stream()
        .map(group -> new Group(group.title(), group.advanced(), study.sliders(group, settings)))
        .toList();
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
