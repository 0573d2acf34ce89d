package org.fahan.study.scenario;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fahan.chart.export.FigureFormat;
import org.fahan.files.FormatVersion;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.files.TextFiles;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Internal;

/** Reads a scenario, or the one in an exported figure. What it leaves out stays as it was. */
public final class ScenarioReader {
  /** Room for the largest imports, even if each of their letters is written as an escape of six. */
  private static final int MOST_MEGABYTES = 1200;

  private static final int SNIFFED = 64;

  private static final List<String> KEYS =
      List.of("format", "model", "seed", "parameters", "page", "others");

  /** Any other unknown key is refused, since it may be a misspelt setting. */
  private static final Pattern REMARK =
      Pattern.compile("(?i)(note|comment|remark|description|title|author)s?");

  private final Studies studies;
  private final String name;
  private final Settings base;

  private ScenarioReader(Studies studies, String name, Settings base) {
    this.studies = studies;
    this.name = name;
    this.base = base;
  }

  public static Scenario open(Path file, Studies studies) {
    return new ScenarioReader(studies, TextFiles.name(file), Settings.DEFAULTS).read(json(file));
  }

  /** The file's settings for one study, laid over {@code base}. */
  public static Settings over(Settings base, Study<?> study, Path file, Studies studies) {
    Scenario scenario = new ScenarioReader(studies, TextFiles.name(file), base).read(json(file));
    if (!scenario.all().containsKey(study)) {
      throw new BadInput(
          TextFiles.name(file)
              + " is a scenario of the model '"
              + scenario.study().id()
              + "', not of '"
              + study.id()
              + "'.");
    }
    return scenario.settings(study);
  }

  public static Scenario read(String name, String text, Studies studies) {
    return new ScenarioReader(studies, name, Settings.DEFAULTS).read(JsonText.read(name, text));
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
            format(in)
                .map(
                    format ->
                        (InputStream)
                            new ByteArrayInputStream(
                                format.scenario(
                                    name, TextFiles.bytes(file, MOST_MEGABYTES), MOST_MEGABYTES)))
                .orElse(in)) {
      return JsonText.read(name, TextFiles.reader(name, text));
    } catch (IOException e) {
      throw TextFiles.cannotRead(file, e);
    }
  }

  private Scenario read(Json.Members json) {
    // The version comes first: a newer file may have keys that would otherwise be mistakes.
    json.find("format")
        .ifPresent(
            format -> at(format, () -> FormatVersion.check(scalar(format), ScenarioWriter.FORMAT)));
    Study<?> study = study(json, 1);
    Scenario scenario = Scenario.of(study, settings(study, json));
    for (Json.Member others : json.find("others").stream().toList()) {
      if (!(others.value() instanceof Json.Items items)) {
        throw BadInput.at(name, others.line(), "others must be a list, in [ ].");
      }
      for (Json item : items.items()) {
        Json.Members other = at(others, () -> object("each of the others", item));
        Study<?> its = study(other, others.line());
        if (scenario.all().containsKey(its)) {
          throw BadInput.at(name, others.line(), "the model '" + its.id() + "' is given twice.");
        }
        scenario = scenario.with(its, settings(its, other));
      }
    }
    return scenario.showing(
        study,
        json.find("page")
            .map(page -> at(page, () -> study.page(scalar(page))))
            .orElse(scenario.page()));
  }

  private Study<?> study(Json.Members json, int line) {
    Json.Member model =
        json.find("model")
            .orElseThrow(
                () ->
                    BadInput.at(
                        name, line, "this is not a Fahan scenario: it names no \"model\"."));
    json.members().stream()
        .filter(member -> !REMARK.matcher(member.name()).matches())
        .forEach(member -> at(member, () -> Ids.find("key", member.name(), KEYS, key -> key)));
    return at(model, () -> studies.find(scalar(model)));
  }

  private Settings settings(Study<?> study, Json.Members json) {
    Settings settings =
        base.withSeed(
            json.find("seed")
                .map(seed -> at(seed, () -> Settings.parseSeed(scalar(seed))))
                .orElse(base.seed()));
    Json.Members parameters =
        json.find("parameters")
            .map(member -> at(member, () -> object(member.name(), member.value())))
            .orElseGet(Json::object);
    for (Json.Member member : parameters.members()) {
      Settings before = settings;
      settings = at(member, () -> with(before, study.parameter(member.name()), member));
    }
    return settings;
  }

  private static Settings with(Settings settings, Parameter<?> parameter, Json.Member member) {
    if (member.value() instanceof Json.Nothing) {
      return settings.without(parameter);
    }
    if (!(parameter instanceof FileParameter<?> file)) {
      return settings.withTyped(parameter, scalar(member));
    }
    // A path would let a shared scenario read a file of the machine that opens it.
    Json.Members table = member.value() instanceof Json.Members members ? members : Json.object();
    Json.Member text =
        table
            .find("text")
            .orElseThrow(
                () ->
                    new BadInput(
                        member.name()
                            + " must hold the table itself, as {\"name\": …, \"text\": …}, or be"
                            + " null."));
    return settings.withFile(
        file, table.find("name").map(ScenarioReader::scalar).orElse(member.name()), scalar(text));
  }

  private static String scalar(Json.Member member) {
    return member
        .value()
        .scalar()
        .orElseThrow(() -> new BadInput(member.name() + " must be a single number or word."));
  }

  private static Json.Members object(String what, Json value) {
    if (value instanceof Json.Members members) {
      return members;
    }
    throw new BadInput(what + " must be names and values, in { }.");
  }

  private <T> T at(Json.Member member, Supplier<T> reading) {
    return BadInput.locating(name, member.line(), reading);
  }
}
