package org.fahan.files.demography;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.fahan.files.tabular.TableFile;
import org.fahan.files.tabular.TableSource;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real downloads, with the values that they print or that were computed apart from Fahan. */
@EnabledIfSystemProperty(named = "fahan.samples", matches = ".+")
class DownloadsTest {
  private static TableSource file(String name) {
    return TableFile.open(Path.of(System.getProperty("fahan.samples"), "downloads", name));
  }

  @ParameterizedTest(name = "{0} {2}")
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
          hmd_USA_fltper_1x1.txt|LIFE|2019|''|81.48|0.01|''
          hmd_USA_mltper_1x1.txt|LIFE|USA;2019|''|76.46|0.01|''
          hmd_Ontario_Mx_1x1.txt|LIFE|2005|''|82.5 78.3|0.05|''
          bssd_ASFRFrance2015.txt|FERTILITY|''|''|1.9254|0.00005|''
          hfd_USAasfrRR.txt|FERTILITY|1960|''|3.6673|0.00005|''
          who_nigeria_2019.csv|LIFE|''|''|64.10 61.20|0.05|''
          wpp2017_asfr.csv|FERTILITY|2012;KENYA|''|4.10|0.005|''
          wpp2017_asfr.csv|FERTILITY|404;2010-15;estimates|''|4.10|0.005|''
          wpp2019_mxF_Kenya.txt|LIFE|Kenya;2015|''|68.5|0.06|says that the figures are mx
          wpp2019_percentASFR_Kenya.txt|FERTILITY|2017|tfr=3.52|3.52|1e-9|''
          un_mlt_CDWest_e40.csv|LIFE|West;40|''|40 40|0.06|''
          ons_sheet_saved_as.csv|LIFE|''|''|83.06 79.37|0.02|''
          cdc_lifetable.xlsx|LIFE|lifetable|''|78.71|0.01|''
          cdc_lifetable.xlsx|LIFE|lifetable-male-2010|''|75.40|0.01|''
          us_female_2010_rounded.csv|LIFE|''|''|79.95|0.01|qx disagrees with lx
          us_2011_prob_death.csv|LIFE|''|''|80.95 76.18|0.01|''
          ssa_by_decade.csv|LIFE|1900|''|48.96 46.41|0.02|lx
          us_age_M_F.csv|LIFE|''|qx|80.81 75.90|0.01|''
          us_male_0_1.csv|LIFE|''|''|81.1 76.3|0.06|''
          mse14.csv|LIFE|''|''|80.35|0.01|''
          abs_state_fertility.csv|FERTILITY|Australia|''|1.7485|0.00005|''
          demokin_fra_asfr_sex.csv|FERTILITY|''|''|1.9925|0.00005|''
          demokin_fra_surv_sex.csv|LIFE|''|''|80.7 75.6|0.05|''
          SWEfert2022|FERTILITY|''|''|1.860|0.0005|''
          SWEmort2022|LIFE|''|''|84.8 81.6|0.05|''
          ../life-tables/coale-demeny-west-11-qx.csv|LIFE|''|''|45.0 42.1|0.1|''
          ../life-tables/ache-single-years.csv|LIFE|''|''|37.1 37.8|0.1|''
          """)
  void eachOpensAsItIs(
      String name,
      Subject subject,
      String choice,
      String columns,
      String expected,
      double tolerance,
      String warning) {
    Opened.of(file(name), subject, choice, columns).check(expected, tolerance, warning);
  }

  @ParameterizedTest(name = "{0} {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cdc_lifetable.xlsx|LIFE|''|Sheet: lifetable; lifetable-male-2010; lifetable-female-2010
          us_age_M_F.csv|LIFE|''|Set lifeTableColumns to qx, mx
          wpp2019_percentASFR_Kenya.txt|FERTILITY|2017|hold no level of fertility. Set fertilityTableColumns
          wpp2017_asfr.csv|FERTILITY|2012|country or area: WORLD;
          wpp2017_asfr.csv|FERTILITY|Keny|Like it: Kenya
          abs_state_fertility.csv|FERTILITY|''|Region: Australia; New South Wales
          hmd_Ontario_Mx_1x1.txt|LIFE|2010|has no year '2010'. On offer: 2005; 2019.
          """)
  void whatIsAmbiguousIsRefusedWithTheSettingThatResolvesIt(
      String name, Subject subject, String choice, String message) {
    assertThatThrownBy(() -> Opened.of(file(name), subject, choice, ""))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
