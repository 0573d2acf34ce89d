package org.fahan.files.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.fahan.files.tabular.TableFile;
import org.fahan.text.BadInput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Invented tables in the layouts of real downloads. Their values were computed apart from Fahan.
 */
class InventedDownloadsTest {
  static final Path FOLDER = Path.of("src/test/resources/tables");

  @ParameterizedTest(name = "{0} {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          silent-qx-rounded-to-2-decimals.csv|LIFE|''|''|75.26|0.01|qx disagrees with lx
          silent-qx-rounded-to-2-decimals.csv|LIFE|''|qx|77.43|0.01|but the table prints 75.26
          silent-r-row-names-tab.tsv|FERTILITY|''|''|1.8401|0.00005|''
          silent-only-person-years-Lx.csv|LIFE|''|''|67.38|0.01|''
          silent-percent-distribution-of-births.csv|FERTILITY|''|tfr=4.2|4.2|1e-9|''
          silent-socsim-rates-with-added-header.txt|FERTILITY|''|''|1.8401|0.0002|taken as monthly
          silent-e0-above-100.csv|LIFE|''|''|112.2|0.05|the last group, from age 80
          hfd-age-12-minus.txt|FERTILITY|''|''|1.8401|0.00005|''
          hfd-two-years.txt|FERTILITY|2000|''|1.8401|0.00005|''
          hfd-two-years.txt|FERTILITY|exland;2001|''|1.6561|0.00005|''
          hmd-two-years.txt|LIFE|2000|''|64.08|0.01|''
          hmd-two-years.txt|LIFE|2001|''|67.38|0.01|''
          hmd-mx-dot-between-old-ages.txt|LIFE|''|''|67.38 64.08|0.02|''
          who-measures-in-rows.csv|LIFE|''|''|67.38 64.08|0.1|''
          un-model-table-names-qxn.csv|LIFE|''|''|67.38 64.08|0.1|''
          names-male-prob-death.csv|LIFE|''|''|67.38 64.08|0.01|''
          demokin-px.csv|LIFE|''|''|67.38|0.01|''
          deaths-and-population.csv|LIFE|''|''|67.38|0.15|''
          wpp-column-named-by-period.txt|LIFE|''|mx|67.38|0.15|''
          wpp-ages-across-columns.csv|FERTILITY|''|''|4|1e-9|''
          socsim-fertility-rates|FERTILITY|''|''|4|0.001|''
          """)
  void eachGivesItsValue(
      String name,
      Subject subject,
      String choice,
      String columns,
      String expected,
      double tolerance,
      String warning) {
    Opened.of(TableFile.open(FOLDER.resolve(name)), subject, choice, columns)
        .check(expected, tolerance, warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sex-as-male-0-1.csv", "workbook.xlsx"})
  void theseAreThePlainTableAgain(String name) {
    assertThat(Opened.of(TableFile.open(FOLDER.resolve(name)), Subject.LIFE, "", ""))
        .isEqualTo(Opened.of(TableFile.open(FOLDER.resolve("life.csv")), Subject.LIFE, "", ""));
  }

  @ParameterizedTest(name = "{0} {2} {3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          silent-percent-distribution-of-births.csv|FERTILITY|``|``|sum to 100: they are shares of births
          wpp-column-named-by-period.txt|LIFE|``|``|no column says whether it holds qx, mx or lx. Set lifeTableColumns
          hmd-two-years.txt|LIFE|``|``|holds several years. On offer: 2000; 2001. Set lifeTableChoice, as in "2001".
          hmd-two-years.txt|LIFE|2000;2001|``|has no year
          hmd-two-years.txt|LIFE|Kenya;2001|``|has no 'Kenya'
          life.csv|LIFE|2001|``|names no years
          life.csv|LIFE|``|rate=mx|has no column 'rate'
          life.csv|LIFE|``|qx=chance|'chance' is not allowed
          life.csv|LIFE|``|lx|there are no figures of lx
          life.csv|FERTILITY|``|``|no column says that it holds rates of fertility
          socsim-fertility-rates|LIFE|``|``|none of death
          """)
  void whatIsAmbiguousIsRefusedWithItsCause(
      String name, Subject subject, String choice, String columns, String message) {
    assertThatThrownBy(
            () -> Opened.of(TableFile.open(FOLDER.resolve(name)), subject, choice, columns))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
