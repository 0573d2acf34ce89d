package org.fahan.study.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.fahan.chart.export.FigureFormat;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.files.TextFiles;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** Reads a scenario, or the one in an exported figure. What it leaves out stays as it was. */
public final class ScenarioReader {
  /** Room for the largest imports, even if each of their letters is written as an escape of six. */
  private static final int MOST_MEGABYTES = 1200;

  private static final int SNIFFED = 64;

  private ScenarioReader() {}

  public static Scenario open(Path file, Studies studies) {
    return open(file, studies, notice -> {});
  }

  /** The same, with word of each page or view that was passed over. */
  @Internal
  public static Scenario open(Path file, Studies studies, Consumer<String> notices) {
    return ScenarioJson.read(TextFiles.name(file), json(file), studies, Settings.DEFAULTS, notices);
  }

  /** The file's settings for one study, laid over {@code base}. */
  public static Settings over(Settings base, Study<?> study, Path file, Studies studies) {
    return of(study, base, file, studies, notice -> {}).settings();
  }

  /** The same with its pins and views. */
  @Internal
  public static Scenario of(
      Study<?> study, Settings base, Path file, Studies studies, Consumer<String> notices) {
    Scenario scenario = ScenarioJson.read(TextFiles.name(file), json(file), studies, base, notices);
    if (!scenario.all().containsKey(study)) {
      throw new BadInput(
          TextFiles.name(file)
              + " is a scenario of the model '"
              + scenario.study().id()
              + "', not of '"
              + study.id()
              + "'.");
    }
    return scenario.showing(study, study.pages().get(0)).alone();
  }

  public static Scenario read(String name, String text, Studies studies) {
    return ScenarioJson.read(name, JsonText.read(name, text), studies, Settings.DEFAULTS);
  }

  /** Whether a file is a picture or a drawing, and not a scenario alone. */
  @Internal
  public static boolean isFigure(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = TextFiles.open(file, MOST_MEGABYTES)) {
      return format(in).isPresent();
    } catch (IOException e) {
      throw TextFiles.cannotRead(file, e);
    }
  }

  private static Optional<FigureFormat> format(InputStream in) throws IOException {
    in.mark(SNIFFED);
    byte[] start = in.readNBytes(SNIFFED);
    in.reset();
    return FigureFormat.sniff(start);
  }

  private static Json.Members json(Path file) {
    String name = TextFiles.name(file);
    try (InputStream in = TextFiles.open(file, MOST_MEGABYTES);
        InputStream text =
            format(in).map(format -> format.openScenario(name, in, MOST_MEGABYTES)).orElse(in)) {
      return JsonText.read(name, TextFiles.reader(name, text));
    } catch (IOException e) {
      throw TextFiles.cannotRead(file, e);
    }
  }
}
