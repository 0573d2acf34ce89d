package org.fahan.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StudiesTest {
  @Test
  void whatIsKnownOfAStudyBeforeItIsBuiltIsTrue() {
    for (Studies.Entry entry : Studies.builtIn().entries()) {
      Study<?> study = entry.study().get();
      assertThat(List.of(entry.id(), entry.tab(), entry.title(), entry.description()))
          .containsExactly(study.id(), study.tab().id(), study.title(), study.description());
    }
  }
}
