package org.fahan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.Fonts;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.study.ChartSpec;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.scenario.Composition;
import org.fahan.study.scenario.Figures;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Html;
import org.fahan.text.Numbers;
import org.fahan.text.Resources;
import org.fahan.web.wire.Contents;
import org.fahan.web.wire.Prose;

/** The one HTML file: a still picture, the module and its files, and the scripts that start it. */
public final class WebPage {
  public static final int MOST_MEGABYTES = 5;

  /** Where the build leaves the module, TeaVM's loader and the licences. */
  static final String COMPILED = "web/compiled/";

  private static final String MODULE = COMPILED + "fahan.wasm";
  private static final Size STILL = new Size(960, 600, 96);
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final List<String> STYLES =
      List.of("base", "frame", "controls", "charts", "lesson", "phone");
  private static final List<String> SCRIPTS =
      List.of(
          "dom",
          "host",
          "slices",
          "lane",
          "jobs",
          "replay",
          "bubble",
          "thumb",
          "controls",
          "panel",
          "headlines",
          "pointer",
          "pinch",
          "card",
          "tables",
          "details",
          "clock",
          "stage",
          "navigation",
          "start",
          "lesson",
          "recap",
          "scorm",
          "menu",
          "address",
          "main");

  /** What a teacher must know before she hands a page out. */
  public static final String ADVICE =
      "An iPhone runs no page from a file: post it, and send students its link. Safari may forget"
          + " work in a page that is framed by another site, so link to it rather than embed it.";

  private WebPage() {}

  /** False in a build that left the module out, as a quick one does. */
  public static boolean isAvailable() {
    return WebPage.class.getResource("/org/fahan/" + MODULE) != null;
  }

  /** A file that ends in .zip becomes a package for a course system, which only a lesson can be. */
  public static void write(Contents contents, Studies studies, Work<?> work, Path file) {
    boolean course = TextFiles.name(file).toLowerCase(Locale.ROOT).endsWith(".zip");
    if (course && !(contents.scope() instanceof Contents.OneLesson)) {
      throw new BadInput(
          "A package for a course system holds one lesson. Name it with --lesson, or write a page"
              + " that ends in .html.");
    }
    if (!isAvailable()) {
      throw new BadInput(
          "This build of Fahan cannot write web pages. Build it again without -Dquick.");
    }
    AtomicFile.checkWritable(file);
    String html = html(contents, studies, work, course);
    int bytes = html.getBytes(UTF_8).length;
    if (bytes > MOST_MEGABYTES * 1_000_000) {
      throw new BadInput(
          "With your imported tables the page would have "
              + Numbers.fixed(Math.ceil(bytes / 1e5) / 10, 1)
              + " MB, and the limit is "
              + MOST_MEGABYTES
              + " MB. Remove the largest table, or import only the part that you need.");
    }
    if (course) {
      CoursePackage.write(contents, html, file);
    } else {
      AtomicFile.writeText(file, out -> out.write(html));
    }
  }

  private static String html(Contents contents, Studies studies, Work<?> work, boolean course) {
    String style =
        ":root{"
            + Prose.inks(false)
            + "}:root.dark{"
            + Prose.inks(true)
            + "}\n"
            + joined(STYLES, ".css");
    String guard = joined(List.of("guard"), ".js");
    String runtime = joined(List.of("compiled/runtime", "loader"), ".js");
    String script = "(() => {\n'use strict';\n" + joined(SCRIPTS, ".js") + "})();\n";
    Map<String, String> parts =
        Map.of(
            "policy",
            policy(style, List.of(guard, runtime, script)),
            "version",
            Resources.version(),
            "title",
            Html.escaped(contents.heading()),
            "style",
            style,
            "guard",
            guard,
            "runtime",
            runtime,
            "script",
            script,
            "still",
            still(contents, work),
            "cargo",
            packed("module", Resources.bytes(MODULE))
                + packed("script", Resources.bytes(COMPILED + "fahan.js"))
                + packed(
                    "files", PageResources.files(contents, studies, work, course).getBytes(UTF_8))
                + packed("regular", Resources.bytes(Fonts.REGULAR_FILE))
                + packed("bold", Resources.bytes(Fonts.BOLD_FILE)));
    return SLOT.matcher(Resources.text("web/page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(parts.get(slot.group(1)))));
  }

  /** Without carriage returns, which a browser drops before it checks a hash. */
  private static String joined(List<String> names, String ending) {
    return names.stream()
        .map(name -> Resources.text("web/" + name + ending).replace("\r", ""))
        .collect(Collectors.joining("\n"));
  }

  /**
   * No request is allowed, and no script but these. TeaVM's loader needs eval for its glue, and the
   * JavaScript build to start.
   */
  private static String policy(String style, List<String> scripts) {
    return "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; worker-src"
        + " blob:; style-src "
        + hash(style)
        + "; script-src 'unsafe-eval' "
        + scripts.stream().map(WebPage::hash).collect(Collectors.joining(" "));
  }

  private static String hash(String text) {
    try {
      return "'sha256-"
          + Base64.getEncoder()
              .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)))
          + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String packed(String name, byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "<script type=\"application/gzip\" id=\"cargo-"
        + name
        + "\">"
        + Base64.getEncoder().encodeToString(packed.toByteArray())
        + "</script>\n";
  }

  /** The first chart that a reader would see, or on a page without one, the study's first. */
  private static String still(Contents contents, Work<?> work) {
    Scenario scenario = contents.scenario();
    Optional<ChartSpec<?>> chosen =
        contents.scope() instanceof Contents.OneChart one
            ? Optional.of(one.chart())
            : contents.scope() instanceof Contents.OneLesson one
                ? one.lesson().steps().get(0).chart()
                : Optional.empty();
    if (contents.scope() instanceof Contents.OneLesson one && one.lesson().steps().get(0).veils()) {
      Lesson.Step first = one.lesson().steps().get(0);
      chosen = first.glimpse().chart();
      if (chosen.isEmpty()) {
        return "<p>" + Html.rich(first.question()) + "</p>\n";
      }
    }
    ChartSpec<?> chart =
        chosen
            .or(() -> scenario.page().charts().stream().findFirst())
            .orElse(scenario.study().charts().get(0));
    Figure figure =
        Composition.figure(
            scenario,
            Optional.of(chart),
            new Composition.Words(Optional.empty(), true, false),
            work);
    return Html.image(figure.summary(), Figures.address(figure, STILL));
  }
}
