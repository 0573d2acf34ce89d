package org.fahan.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fahan.Small;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Data page shows words, and keeps ids for files and scripts. */
class HeadingsTest {
  static Stream<Study<?>> studies() {
    return Studies.builtIn().all().stream()
        .filter(study -> study.id().matches(System.getProperty("fahan.model", ".*")));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void everyColumnHasAHeadingInWords(Study<?> study) {
    Evaluation evaluation = new Evaluation(study, Small.settings(study), Work.unattended(2));
    List<String> bare = new ArrayList<>();
    for (TableSpec<?> table : study.tables()) {
      evaluation.table(table).columns().stream()
          .filter(
              column ->
                  table.heading(column).matches("[a-z][A-Za-z0-9]*")
                      && !table.headings().containsKey(column))
          .forEach(column -> bare.add(table.id() + "." + column));
    }
    assertThat(bare).as("columns shown by their ids").isEmpty();
  }
}
