package org.fahan.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.Viewing;
import org.fahan.web.wire.Contents;
import org.junit.jupiter.api.Test;

class AddressTest {
  private static final Studies STUDIES = Studies.builtIn();

  private static Session session(Scenario handout) {
    return new Session(STUDIES, new Contents("", handout, new Contents.Explorer(false)));
  }

  private static Settings shaken(Study<?> study, Settings from, Random random) {
    Settings settings = from.withSeed(random.nextLong());
    for (Parameter<?> each : study.parameters(from)) {
      if (random.nextInt(4) == 0 && each instanceof Quantity quantity && quantity.hasSlider()) {
        settings =
            random.nextBoolean()
                ? settings.without(each)
                : settings.with(
                    quantity,
                    quantity.snap(
                        quantity.slider().min()
                            + random.nextDouble()
                                * (quantity.slider().max() - quantity.slider().min())));
      }
    }
    return settings;
  }

  @Test
  void anyStateComesBackFromItsAddressOverAnyHandout() {
    Random random = new Random(16);
    for (Study<?> study : STUDIES.all()) {
      for (Preset preset : study.presets()) {
        Scenario handout =
            Scenario.of(study, shaken(study, Settings.DEFAULTS, random))
                .viewed(study, Viewing.PLAIN.plus(new Viewing.Pin("Hers", Settings.DEFAULTS)));
        Session first = session(handout);
        first.show(study, study.pages().get(random.nextInt(study.pages().size())));
        first.jump(shaken(study, preset.settings(), random));
        first.view(
            viewing ->
                viewing.withPins(
                    random.nextBoolean()
                        ? List.of()
                        : List.of(
                            new Viewing.Pin(
                                "é & 100% #=",
                                study.withoutControls(shaken(study, preset.settings(), random))))));
        Session second = session(handout);
        new Address(second, Address.of(first)).apply();
        assertThat(second.takeMessages()).isEmpty();
        assertThat(second.scenario().alone())
            .as(Address.of(first))
            .isEqualTo(first.scenario().alone());
      }
    }
  }

  @Test
  void everyKeyOfALinkFromRelease110StillSaysWhatItSaid() {
    Study<?> study = STUDIES.find("herds");
    Session session = session(Scenario.of(STUDIES.find("lineage"), Settings.DEFAULTS));
    new Address(
            session,
            "model=herds&page=overview&preset=loans&calving=0.7&seed=9"
                + "&pin=calving%3D0.5%26seed%3D9%26pinName%3DDry%2520years")
        .apply();
    assertThat(session.takeMessages()).isEmpty();
    assertThat(session.scenario().page()).isEqualTo(study.page("overview"));
    assertThat(session.settings())
        .isEqualTo(study.assign(study.preset("loans").settings(), "calving=0.7").withSeed(9));
    assertThat(session.scenario().viewing().pins())
        .containsExactly(
            new Viewing.Pin(
                "Dry years", study.assign(Settings.DEFAULTS, "calving=0.5").withSeed(9)));
    new Address(session, "model=herds&pin=none").apply();
    assertThat(session.scenario().viewing().pins()).isEmpty();
  }

  @Test
  void whatIsRefusedIsNamedAndTheRestIsKept() {
    Study<?> study = STUDIES.find("kinship");
    Session session = session(Scenario.of(study, Settings.DEFAULTS));
    new Address(session, "model=kinship&lifeTable=table.csv&seed=x&runs&e0=%zz&years=90").apply();
    assertThat(String.join("\n", session.takeMessages()))
        .contains("lifeTable is a file", "seed: 'x'", "'runs' has no value", "e0: '%zz'");
    assertThat(session.settings()).isEqualTo(study.assign(Settings.DEFAULTS, "years=90"));
  }
}
