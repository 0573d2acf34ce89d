package org.fahan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahan.cli.Cli;
import org.fahan.cli.Terminal;
import org.fahan.study.Choice;
import org.fahan.study.Evaluation;
import org.fahan.study.Parameter;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lessons;

/** The words that a script or a link may rely on: commands, flags, ids and output fields. */
public final class OfferedIds {
  private static final Studies STUDIES = Studies.builtIn();
  private static final Pattern FLAG = Pattern.compile("(?<=[\\s\\[])--?[a-zA-Z][\\w-]*");

  private OfferedIds() {}

  /** Prints the list of a release, with that release's jar on the class path. */
  public static void main(String[] args) throws JsonProcessingException {
    all().forEach(System.out::println);
  }

  static List<String> all() throws JsonProcessingException {
    List<String> ids = new ArrayList<>();
    String commands = printed("--help").split("Commands:", -1)[1];
    for (String command : found(Pattern.compile("(?m)(?<=^  )\\w+"), commands).toList()) {
      found(FLAG, printed(command, "--help"))
          .forEach(flag -> ids.add("command " + command + " " + flag));
    }
    new ObjectMapper()
        .readTree(printed("run", "lineage", "--format", "json"))
        .fieldNames()
        .forEachRemaining(field -> ids.add("command run prints " + field));
    Lessons.ids().forEach(id -> ids.add("lesson " + id));
    STUDIES.all().forEach(study -> of(study).forEach(id -> ids.add(study.id() + " " + id)));
    return ids.stream().distinct().sorted().toList();
  }

  private static List<String> of(Study<?> study) {
    List<String> ids = new ArrayList<>();
    for (Parameter<?> parameter : study.parameters()) {
      ids.add("parameter " + parameter.id());
      if (parameter instanceof Choice<?> choice) {
        choice.options().forEach(each -> ids.add("parameter " + choice.id() + "=" + each.id()));
      }
    }
    study.presets().forEach(preset -> ids.add("preset " + preset.id()));
    study.measures().forEach(measure -> ids.add("measure " + measure.id()));
    study.pages().forEach(page -> ids.add("page " + page.id()));
    study.charts().forEach(chart -> ids.add("chart " + chart.id()));
    study.bundles().forEach(bundle -> ids.add("bundle " + bundle.id()));
    Evaluation small = new Evaluation(study, Small.settings(study), Work.unattended(2));
    for (TableSpec<?> table : study.tables()) {
      ids.add("table " + table.id());
      if (!table.source().isSlow()) {
        small.table(table).columns().forEach(each -> ids.add("table " + table.id() + " " + each));
      }
    }
    return ids;
  }

  private static Stream<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group);
  }

  private static String printed(String... args) {
    StringWriter out = new StringWriter();
    new Cli(STUDIES, new Terminal(out, new PrintWriter(out), false), (all, file) -> {}).run(args);
    return out.toString();
  }
}
