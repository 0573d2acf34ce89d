package org.fahan.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.Formulas;
import org.fahan.chart.paint.Java2dSurface;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Resources;
import org.fahan.web.page.CourseReport;
import org.fahan.web.wire.CarriedTypeface;
import org.fahan.web.wire.Contents;

/** The files that the studies, lessons and painters read, as a page carries them. */
final class PageResources {
  /** The script does not read these, or gets them in another way. */
  private static final Pattern LEFT_BEHIND =
      Pattern.compile("(fonts|icons|report|style|web)/.*|.*\\.class");

  private static final String LANDMARK = "glossary.txt";

  private PageResources() {}

  /** One JSON object, with each file's text under its path. */
  static String files(Contents contents, Studies studies, Work<?> work, boolean course) {
    Map<String, String> files = new TreeMap<>();
    resources().stream()
        .filter(path -> !LEFT_BEHIND.matcher(path).matches())
        .forEach(path -> files.put(path, Resources.text(path)));
    files.put(Contents.FILE, PlainJson.write(contents.json()));
    files.put(CarriedTypeface.WIDTHS, CarriedTypeface.widths(Java2dSurface.TYPEFACE));
    files.put(
        CarriedTypeface.EQUATIONS,
        CarriedTypeface.equations(Java2dSurface.TYPEFACE, equations(contents, studies, work)));
    if (course && contents.scope() instanceof Contents.OneLesson one) {
      files.put(CourseReport.FILE, CoursePackage.keys(one.lesson(), work));
    }
    files.put("worker.js", Resources.text("web/worker.js"));
    files.put(
        "licences.txt",
        Stream.of(
                "web/licences.txt",
                WebPage.COMPILED + "LICENSE",
                "fonts/OFL.txt",
                WebPage.COMPILED + "Apache-2.0.txt")
            .map(Resources::text)
            .collect(Collectors.joining("\n\n")));
    return PlainJson.write(
        Json.object(files.entrySet(), Map.Entry::getKey, file -> new Json.Words(file.getValue())));
  }

  /** The path of every resource, in a jar or in a folder of classes. */
  private static List<String> resources() {
    URL landmark = Resources.url(LANDMARK);
    try {
      if (landmark.openConnection() instanceof JarURLConnection inJar) {
        String root = inJar.getEntryName().replace(LANDMARK, "");
        return inJar.getJarFile().stream()
            .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(root))
            .map(entry -> entry.getName().substring(root.length()))
            .toList();
      }
      Path root = requireNonNull(Path.of(landmark.toURI()).getParent());
      try (Stream<Path> all = Files.walk(root)) {
        return all.filter(Files::isRegularFile)
            .map(file -> root.relativize(file).toString().replace('\\', '/'))
            .toList();
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * The equations on the pages of mathematics that are quick to compute. A page writes any other in
   * plain text.
   */
  private static Set<String> equations(Contents contents, Studies studies, Work<?> work) {
    Set<String> latex = new TreeSet<>();
    for (Study<?> study :
        contents.scope() instanceof Contents.OneChart
            ? List.<Study<?>>of(contents.scenario().study())
            : studies.all()) {
      Evaluation evaluation = new Evaluation(study, Settings.DEFAULTS, work.quiet());
      study.pages().stream()
          .filter(page -> page.depth() == Page.Depth.MATHEMATICS && !study.isRandom())
          .flatMap(page -> page.charts().stream())
          .filter(spec -> spec.source().equals(study.main()))
          .map(evaluation::chart)
          .forEach(
              chart -> {
                if (chart instanceof Formulas formulas) {
                  formulas.equations().forEach(each -> latex.add(each.latex()));
                }
              });
    }
    return latex;
  }
}
