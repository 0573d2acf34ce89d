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

  private final Session session;
  private final List<Map.Entry<String, String>> pairs = new ArrayList<>();

  Address(Session session, String text) {
    this.session = session;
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

  /** The study that it names, if there is such a one. */
  Optional<Study<?>> study() {
    return session.studies().entries().stream()
        .filter(entry -> all("model").stream().anyMatch(entry.id()::equalsIgnoreCase))
        .findFirst()
        .map(entry -> entry.study().get());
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
    session.tell("A part of the address was passed over, and its default used. " + cause);
  }

  /** Lays the address over what is on show. */
  void apply() {
    Scenario shown = session.scenario();
    boolean fixed = session.contents().scope() instanceof Contents.OneChart;
    Optional<Study<?>> named =
        read(
            "model",
            id ->
                fixed
                    ? Ids.find("model", id, List.of(shown.study()), Study::id)
                    : session.studies().find(id));
    Study<?> study = named.orElse(shown.study());
    session.show(
        study,
        read(
                "page",
                id -> Ids.find("page", id, fixed ? List.of(shown.page()) : study.pages(), Page::id))
            .orElse(study.equals(shown.study()) ? shown.page() : study.openingPage()));
    if (named.isEmpty() && !all("model").isEmpty()) {
      // The rest was meant for another model.
      return;
    }
    Settings base = session.handout().settings(study);
    session.jump(settings(study, base));
    if (!all("pin").isEmpty()) {
      session.view(viewing -> viewing.withPins(List.of()));
      for (String pin : all("pin").stream().filter(each -> !each.equals(NO_PINS)).toList()) {
        Address its = new Address(session, pin);
        Viewing.Pin read =
            new Viewing.Pin(
                its.read("pinName", name -> name).orElse(""),
                study.withoutControls(its.settings(study, base)));
        attempt(() -> session.scenario().viewing().plus(read))
            .ifPresent(more -> session.view(viewing -> more));
      }
    }
  }

  private Settings settings(Study<?> study, Settings base) {
    Settings settings =
        read("preset", study::preset)
            .map(preset -> preset.settings().withSeed(base.seed()))
            .orElse(base);
    for (Map.Entry<String, String> pair : pairs) {
      Settings before = settings;
      if (!OWN_KEYS.contains(pair.getKey())) {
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
  static String of(Session session) {
    Scenario scenario = session.scenario();
    Study<?> study = scenario.study();
    Settings base = session.handout().settings(study);
    List<String> parts =
        new ArrayList<>(List.of(pair("model", study.id()), pair("page", scenario.page().id())));
    parts.addAll(differences(study, base, scenario.settings()));
    List<Viewing.Pin> pins = scenario.viewing().pins();
    if (!pins.equals(session.handout().viewing(study).pins())) {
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
    // No address holds a table, so it names the preset that brought one.
    Optional<Preset> preset =
        sameTables(study, handout, now)
            ? Optional.empty()
            : study.presets().stream()
                .filter(each -> sameTables(study, each.settings(), now))
                .findFirst();
    preset.ifPresent(each -> parts.add(pair("preset", each.id())));
    Settings base = preset.map(Preset::settings).orElse(handout);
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
