package org.fahan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fahan.study.Studies;
import org.junit.jupiter.api.Test;

class GlossaryTest {
  private static List<String> marked(String tab, String text) {
    return Glossary.of(tab).in(text).stream()
        .map(each -> text.substring(each.start(), each.end()))
        .toList();
  }

  @Test
  void wholeTermsAreMarkedOnceAndOnlyWhereTheyApply() {
    assertThat(marked("lineage", "Age sets under Sepaade: r* per fahan, two fahans, rooted"))
        .containsExactly("Age sets", "Sepaade", "r*", "fahan");
    assertThat(marked("herds", "A heifer in each run, and Sepaade"))
        .containsExactly("heifer", "run");
    assertThat(marked("lineage", "in the long run")).isEmpty();
  }

  @Test
  void noSpellingHasTwoMeaningsInOneTab() {
    for (Studies.Entry tab : Studies.builtIn().entries()) {
      assertThat(
              Glossary.all().stream()
                  .filter(term -> term.tabs().isEmpty() || term.tabs().contains(tab.tab()))
                  .flatMap(term -> term.spellings().stream()))
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }
}
