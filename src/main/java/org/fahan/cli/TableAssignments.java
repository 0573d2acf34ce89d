package org.fahan.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fahan.files.TextFiles;
import org.fahan.files.tabular.TableFile;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TableImport;
import org.fahan.study.Work;

/** Applies --set so that a table and what is chosen in it may come in any order. */
final class TableAssignments {
  private TableAssignments() {}

  static Settings apply(Study<?> study, Settings base, List<String> assignments, Work<?> work) {
    Map<FileParameter<?>, String> tables = new HashMap<>();
    List<String> others = new ArrayList<>();
    Settings settings = base;
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length == 2
          && study.parameter(sides[0]) instanceof FileParameter<?> file
          && file.importing().isPresent()) {
        tables.put(file, sides[1]);
        // What a scenario chose was chosen in another file.
        settings = file.removedFrom(settings);
      } else {
        others.add(assignment);
      }
    }
    for (String assignment : others) {
      settings = study.assign(settings, assignment);
    }
    for (Parameter<?> parameter : study.parameters()) {
      String typed = tables.getOrDefault(parameter, "");
      if (parameter instanceof FileParameter<?> file && FileParameter.namesOne(typed)) {
        TableImport table = file.importing().orElseThrow();
        settings =
            table
                .preview(table.reader(TableFile.open(TextFiles.path(typed))), settings, work)
                .require();
      }
    }
    return settings;
  }
}
