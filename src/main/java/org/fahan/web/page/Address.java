package org.fahan.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fahan.explorer.Explorer;
import org.fahan.study.FileParameter;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.web.wire.Contents;

/**
 * The part of a page's address after the #, as in {@code model=lineage&page=overview&pX=0.2}. It
 * names what differs from the handout. A value that is refused gets a message and is passed over.
 */
final class Address {
  static final String START = "start";

  private static final Set<String> OWN_KEYS =
      Set.of("model", "page", "lesson", "step", "preset", "pin", "pinName");
  private static final String NO_PINS = "none";

  /** A table longer than this is only named: chat programs cut long links short. */
  private static final int LONGEST_TABLE = 6000;

  private static final String TEXT = ".text";
  private static final String NAME = ".name";

  private final Explorer explorer;
  private final Contents contents;
  private final List<Map.Entry<String, String>> pairs = new ArrayList<>();

  Address(Explorer explorer, Contents contents, String text) {
    this.explorer = explorer;
    this.contents = contents;
    for (String pair : text.split("&", -1)) {
      int equals = pair.indexOf('=');
      if (equals >= 0) {
        pairs.add(
            Map.entry(decoded(pair.substring(0, equals)), decoded(pair.substring(equals + 1))));
      } else if (!pair.isEmpty()) {
        passOver(BadInput.quote(decoded(pair)) + " has no value. Write ID=VALUE.");
      }
    }
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** Whether it says more than which lesson to open, or to open the Start screen. */
  boolean namesSettings() {
    return pairs.stream()
        .anyMatch(
            pair ->
                !List.of("lesson", "step").contains(pair.getKey())
                    && !pair.equals(Map.entry("page", START)));
  }

  /** Reads the last value of a key. */
  <T> Optional<T> read(String key, Function<String, T> reading) {
    return all(key).stream()
        .reduce((first, second) -> second)
        .flatMap(text -> attempt(() -> reading.apply(text)));
  }

  private List<String> all(String key) {
    return pairs.stream()
        .filter(pair -> pair.getKey().equals(key))
        .map(Map.Entry::getValue)
        .toList();
  }

  private <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadInput refusal) {
      passOver(refusal.getMessage());
      return Optional.empty();
    }
  }

  private void passOver(String cause) {
    explorer.tell("A part of the address was passed over, and its default used. " + cause);
  }

  /** What an address leaves unsaid: the teacher's settings, or a step's start. */
  private static Scenario base(Explorer explorer, Contents contents) {
    return explorer
        .handout()
        .filter(start -> explorer.lessons().isOpen())
        .orElse(contents.scenario());
  }

  /** Goes to the page that it names. False if the rest of it was meant for another model. */
  boolean show() {
    Scenario usual = base(explorer, contents);
    boolean fixed = contents.scope() instanceof Contents.OneChart;
    Optional<Study<?>> named =
        read(
            "model",
            id ->
                fixed
                    ? Ids.find("model", id, List.of(usual.study()), Study::id)
                    : explorer.studies().find(id));
    Study<?> study = named.orElse(usual.study());
    explorer.show(
        study,
        read(
                "page",
                id -> Ids.find("page", id, fixed ? List.of(usual.page()) : study.pages(), Page::id))
            .orElse(study.equals(usual.study()) ? usual.page() : study.openingPage()));
    return named.isPresent() || all("model").isEmpty();
  }

  /** Shows its page, at its settings. What the reader has done in other tabs stays. */
  void apply() {
    if (!show()) {
      return;
    }
    Study<?> study = explorer.study();
    Settings base = base(explorer, contents).settings(study);
    Viewing viewing = base(explorer, contents).viewing(study);
    viewing = all("pin").isEmpty() ? viewing : viewing.withPins(List.of());
    for (String pin : all("pin").stream().filter(each -> !each.equals(NO_PINS)).toList()) {
      Address its = new Address(explorer, contents, pin);
      Viewing before = viewing;
      viewing =
          attempt(
                  () ->
                      before.plus(
                          new Viewing.Pin(
                              its.read("pinName", name -> name).orElse(""),
                              study.withoutControls(its.settings(study, base)))))
              .orElse(before);
    }
    Settings settings = settings(study, base);
    // After a reload it says what is there already, which has the charts' views too.
    if (!settings.equals(explorer.settings())
        || !viewing.pins().equals(explorer.scenario().viewing().pins())) {
      explorer.open(explorer.scenario().with(study, settings).viewed(study, viewing).alone());
    }
  }

  /** A table that was too long for the address is looked for among the reader's own. */
  private Settings withTable(Study<?> study, Settings settings, String id, String name) {
    if (!(study.parameter(id) instanceof FileParameter<?> file)) {
      throw new BadInput(id + " is not a table.");
    }
    Optional<String> text = read(id + TEXT, each -> each);
    if (text.isPresent()) {
      return study.settled(settings, settings.withFile(file, name, text.get()));
    }
    Stream<Settings> known =
        Stream.concat(
            Stream.of(explorer.settings(), Settings.DEFAULTS),
            explorer.scenario().viewing().pins().stream().map(Viewing.Pin::settings));
    return study.settled(
        settings,
        settings.withCopy(
            file,
            known
                .filter(each -> each.text(file).equals(name))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInput(
                            "The table "
                                + BadInput.quote(name)
                                + " is too long for a link. Ask for the scenario as a file."))));
  }

  private Settings settings(Study<?> study, Settings base) {
    Settings settings =
        read("preset", study::preset)
            .map(preset -> preset.settings().withSeed(base.seed()))
            .orElse(base);
    for (Map.Entry<String, String> pair : pairs) {
      Settings before = settings;
      String key = pair.getKey();
      if (key.endsWith(NAME)) {
        settings =
            attempt(
                    () ->
                        withTable(
                            study,
                            before,
                            key.substring(0, key.length() - NAME.length()),
                            pair.getValue()))
                .orElse(before);
      } else if (!OWN_KEYS.contains(key) && !key.endsWith(TEXT)) {
        settings =
            attempt(() -> assigned(study, before, pair.getKey(), pair.getValue())).orElse(before);
      }
    }
    return settings;
  }

  /** An empty value puts a parameter back at its default, or has it follow its leader. */
  static Settings assigned(Study<?> study, Settings settings, String id, String typed) {
    if (id.equals("seed")) {
      return settings.withSeed(Settings.parseSeed(typed));
    }
    Parameter<?> parameter = study.parameter(id);
    if (typed.isEmpty()) {
      return study.settled(settings, settings.without(parameter));
    }
    if (parameter instanceof FileParameter<?>) {
      throw new BadInput(id + " is a file, and a web page opens none.");
    }
    return study.settled(settings, settings.withTyped(study.existing(parameter, settings), typed));
  }

  /** The address of what is on show. */
  static String of(Explorer explorer, Contents contents) {
    Scenario scenario = explorer.scenario();
    Study<?> study = scenario.study();
    Settings base = base(explorer, contents).settings(study);
    List<String> parts =
        new ArrayList<>(List.of(pair("model", study.id()), pair("page", scenario.page().id())));
    parts.addAll(differences(study, base, scenario.settings()));
    List<Viewing.Pin> pins = scenario.viewing().pins();
    if (!pins.equals(base(explorer, contents).viewing(study).pins())) {
      for (Viewing.Pin pin : pins) {
        List<String> its = differences(study, study.withoutControls(base), pin.settings());
        if (!pin.name().isEmpty()) {
          its.add(pair("pinName", pin.name()));
        }
        parts.add(pair("pin", String.join("&", its)));
      }
      parts.addAll(pins.isEmpty() ? List.of(pair("pin", NO_PINS)) : List.of());
    }
    return String.join("&", parts);
  }

  private static List<String> differences(Study<?> study, Settings handout, Settings now) {
    List<String> parts = new ArrayList<>();
    // A table that a preset brought goes by that preset's name.
    Optional<Preset> preset =
        sameTables(study, handout, now)
            ? Optional.empty()
            : study.presets().stream()
                .filter(each -> sameTables(study, each.settings(), now))
                .findFirst();
    preset.ifPresent(each -> parts.add(pair("preset", each.id())));
    Settings base = preset.map(Preset::settings).orElse(handout);
    for (Parameter<?> each : study.parameters()) {
      if (each instanceof FileParameter<?> file && !base.get(file).equals(now.get(file))) {
        parts.add(pair(file.id() + NAME, now.text(file)));
        now.get(file)
            .map(FileParameter.Imported::text)
            .filter(text -> text.length() <= LONGEST_TABLE)
            .ifPresent(text -> parts.add(pair(file.id() + TEXT, text)));
        base = study.settled(base, base.withCopy(file, now));
      }
    }
    for (Parameter<?> each :
        Stream.concat(study.parameters().stream(), study.membersSet(base, now).stream()).toList()) {
      if (!(each instanceof FileParameter<?>)
          && (base.isSet(each) || now.isSet(each))
          && !base.withCopy(each, now).equals(base)) {
        parts.add(pair(each.id(), now.isFollowing(each) ? "" : now.text(each)));
        base = study.settled(base, base.withCopy(each, now));
      }
    }
    if (study.isRandom() || now.seed() != handout.seed()) {
      parts.add(pair("seed", Long.toString(now.seed())));
    }
    return parts;
  }

  private static boolean sameTables(Study<?> study, Settings a, Settings b) {
    return study.parameters().stream()
        .filter(each -> each instanceof FileParameter<?>)
        .allMatch(each -> a.get(each).equals(b.get(each)));
  }

  private static String pair(String key, String value) {
    StringBuilder text = new StringBuilder(key).append('=');
    for (byte each : value.getBytes(UTF_8)) {
      if (each > 0 && (Character.isLetterOrDigit((char) each) || "-._~:,".indexOf(each) >= 0)) {
        text.append((char) each);
      } else {
        text.append('%')
            .append(
                Integer.toHexString(0x100 | (each & 0xff)).substring(1).toUpperCase(Locale.ROOT));
      }
    }
    return text.toString();
  }

  /** A per cent sign that starts no escape stands for itself, as in pX=31%. */
  private static String decoded(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int at = 0;
    while (at < bytes.length) {
      int high =
          bytes[at] == '%' && at + 2 < bytes.length
              ? Character.digit((char) (bytes[at + 1] & 0xff), 16)
              : -1;
      int low = high < 0 ? -1 : Character.digit((char) (bytes[at + 2] & 0xff), 16);
      out.write(low < 0 ? bytes[at] : 16 * high + low);
      at += low < 0 ? 1 : 3;
    }
    return new String(out.toByteArray(), UTF_8);
  }
}
