package org.fahan.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fahan.explorer.Explorer;
import org.fahan.explorer.Journal;
import org.fahan.study.FileParameter;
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

  private Contents contents;

  private Explorer explorer(Scenario handout) {
    contents = new Contents("", handout, new Contents.Explorer(false));
    return new Explorer(STUDIES, new Journal(), Optional.of(handout));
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
        Explorer first = explorer(handout);
        first.show(study, study.pages().get(random.nextInt(study.pages().size())));
        first.open(first.scenario().with(study, shaken(study, preset.settings(), random)).alone());
        first.view(
            study,
            viewing ->
                viewing.withPins(
                    random.nextBoolean()
                        ? List.of()
                        : List.of(
                            new Viewing.Pin(
                                "é & 100% #=",
                                study.withoutControls(shaken(study, preset.settings(), random))))));
        Explorer second = explorer(handout);
        new Address(second, contents, Address.of(first, contents)).apply();
        assertThat(second.takeNotices()).isEmpty();
        assertThat(second.scenario().alone())
            .as(Address.of(first, contents))
            .isEqualTo(first.scenario().alone());
      }
    }
  }

  @Test
  void everyKeyOfALinkFromRelease110StillSaysWhatItSaid() {
    Study<?> study = STUDIES.find("herds");
    Explorer explorer = explorer(Scenario.of(STUDIES.find("lineage"), Settings.DEFAULTS));
    new Address(
            explorer,
            contents,
            "model=herds&page=overview&preset=loans&calving=0.7&seed=9"
                + "&pin=calving%3D0.5%26seed%3D9%26pinName%3DDry%2520years")
        .apply();
    assertThat(explorer.takeNotices()).isEmpty();
    assertThat(explorer.scenario().page()).isEqualTo(study.page("overview"));
    assertThat(explorer.settings())
        .isEqualTo(study.assign(study.preset("loans").settings(), "calving=0.7").withSeed(9));
    assertThat(explorer.scenario().viewing().pins())
        .containsExactly(
            new Viewing.Pin(
                "Dry years", study.assign(Settings.DEFAULTS, "calving=0.5").withSeed(9)));
    new Address(explorer, contents, "model=herds&pin=none").apply();
    assertThat(explorer.scenario().viewing().pins()).isEmpty();
  }

  @Test
  void whatIsRefusedIsNamedAndTheRestIsKept() {
    Study<?> study = STUDIES.find("kinship");
    Explorer explorer = explorer(Scenario.of(study, Settings.DEFAULTS));
    new Address(explorer, contents, "model=kinship&lifeTable=table.csv&seed=x&runs&e0=%zz&years=90")
        .apply();
    assertThat(String.join("\n", explorer.takeNotices()))
        .contains("lifeTable is a file", "seed: 'x'", "'runs' has no value", "e0: '%zz'");
    assertThat(explorer.settings()).isEqualTo(study.assign(Settings.DEFAULTS, "years=90"));
  }

  @Test
  void aMatrixOfOnesOwnTravelsInTheAddressUnlessItIsTooLong() {
    Study<?> study = STUDIES.find("matrix");
    FileParameter<?> matrix = (FileParameter<?>) study.parameter("matrix");
    for (String text : List.of("0,2\n0.5,0.1\n", "0,2\n0.5,0.1\n# " + "a".repeat(7000))) {
      Explorer first = explorer(Scenario.of(study, Settings.DEFAULTS));
      first.change(study, settings -> settings.withFile(matrix, "mine & yours.csv", text));
      first.change(study, settings -> study.assign(settings, "a2_1=0.7"));
      Settings sent = first.settings();
      Explorer second = explorer(Scenario.of(study, Settings.DEFAULTS));
      new Address(second, contents, Address.of(first, contents)).apply();
      new Address(first, contents, Address.of(first, contents)).apply();
      assertThat(first.settings()).isEqualTo(sent);
      if (text.length() < 100) {
        assertThat(second.settings()).isEqualTo(sent);
      } else {
        assertThat(second.takeNotices().get(0)).contains("too long for a link");
      }
    }
  }
}
