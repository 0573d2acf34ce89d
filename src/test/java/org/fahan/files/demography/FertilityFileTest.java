package org.fahan.files.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.model.kinship.Societies;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FertilityFileTest {
  private static final String CLEAN =
      "age,asfr\n10,0.008\n15,0.151\n20,0.275\n25,0.298\n30,0.318\n35,0.279\n40,0.219\n45,0.069\n";
  private static final String PER_THOUSAND = CLEAN.replaceAll("0\\.0*", "");

  static Stream<String> sameTable() {
    return Stream.of(
        CLEAN,
        PER_THOUSAND,
        PER_THOUSAND.replace("asfr", "\"Births per 1,000 women\""),
        PER_THOUSAND.replace("asfr", "ASFR (‰)") + "TFR,8.085\n",
        CLEAN
            .replace(',', ';')
            .replace('.', ',')
            .replace("asfr", "Geburtenziffer")
            .replace("age", "Alter"),
        CLEAN.replace(',', '\t').replace("age", "Age of mother").replace("asfr", "m(x)"),
        CLEAN.replaceAll("(?m)^(\\d)0,", "$10-$14,").replaceAll("(?m)^(\\d)5,", "$15-$19,"),
        CLEAN.replace("10,", "<15,").replace("45,", "45+,"),
        CLEAN.replace("asfr\n", "asfr\n0,0\n5,0\n") + "50,0\n55,\n",
        CLEAN.replace("asfr", "women,men").replaceAll("(?m)\\d$", "$0,0.1"),
        CLEAN
            .replace("age,asfr", "sex,age,births per woman")
            .replaceAll("(?m)^(\\d\\d),.*", "male,$1,0.1\nfemale,$0"),
        "Aché fertility\n\n"
            + CLEAN.replace("age,", "age,births,").replaceAll("(?m)^\\d+", "$0,77"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("sameTable")
  void everyWayOfSavingATableGivesTheSameRates(String text) {
    FertilityFile file = FertilityFile.read("file", text);
    for (int age = 0; age < 70; age++) {
      assertThat(file.women().rate(age)).isCloseTo(Societies.ACHE.rate(age), within(1e-12));
    }
    assertThat(file.men().map(men -> men.rate(30)))
        .isEqualTo(Optional.of(0.1).filter(rate -> text.matches("(?s).*(,men|male).*")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "age,asfr/20,27.5/25,29.8|line 3: '29.8' under 'asfr' is too high for a rate per person",
        "age,asfr/20,1375/25,1490|line 3: '1490' under 'asfr' is more than one birth a year",
        "age,asfr per 1000/20,0.2/25,0.3|line 3: '0.3' under 'asfr per 1000' is the highest rate",
        "age,asfr/15,NA/20,0.2/25,0.3|line 2: the rate at age 15 is missing",
        "age,asfr/20,0/25,0|line 2: a schedule needs",
        "age,asfr/0,0.1/5,0.1|line 2: '0.1' under 'asfr' gives births at age 0",
        "age,asfr/15-19,0.1/25-29,0.1|line 3: age 25 does not follow on",
        "age,asfr/15,0.1/25,0.1/30,0.1|line 3: age 25 does not follow on",
        "age,asfr/17.5,0.1/22.5,0.1|line 2: '17.5' is not an age",
        "age,births/20,120/25,130|line 1: no column says",
        "sex,age,asfr/male,20,0.1/male,25,0.1|line 1: there are no rates for women"
      })
  void whatIsAmbiguousOrImpossibleIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> FertilityFile.read("file", text.replace('/', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void damagedTablesAreReadSoundlyOrRefused() {
    Mangler.fuzz(
        sameTable().toList(),
        damaged ->
            assertThat(FertilityFile.read("file", damaged).women().smoothed(0.4).total())
                .isBetween(0.0, 131.0));
  }
}
