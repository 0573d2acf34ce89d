package org.fahan.files.demography;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.RandomStreams;
import org.fahan.text.BadInput;

/** Seeded damage to a text, for fuzzing the readers. */
public final class Mangler {
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          "\n",
          ",",
          ";",
          "\t",
          " ",
          "\"",
          "-",
          "+",
          "<",
          ".",
          "0",
          "1",
          "9",
          "00",
          "1e308",
          "1e-320",
          "-1",
          "NaN",
          "NA",
          "%",
          "99999999999999999999",
          "2147483647",
          "male",
          "female",
          "age",
          "qx",
          "lx",
          "mx",
          "per 1000",
          "٣",
          "İ",
          "\ud83d",
          "Oct-14",
          "130");

  private Mangler() {}

  private static String mangle(String text, UniformRandomProvider random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(damaged.length() + 1);
      int to = Math.min(damaged.length(), from + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
      int copied = random.nextInt(text.length());
      damaged.replace(
          from,
          to,
          random.nextInt(6) == 0
              ? text.substring(copied, Math.min(text.length(), copied + 30))
              : PIECES.get(random.nextInt(PIECES.size())));
    }
    return damaged.toString();
  }

  /** Each damaged text must be read soundly or refused by name; both must happen. */
  public static void fuzz(List<String> texts, Consumer<String> read) {
    fuzz(texts, 2000, read);
  }

  static void fuzz(List<String> texts, int usualTimes, Consumer<String> read) {
    int times = Integer.getInteger("fahan.fuzz", usualTimes);
    UniformRandomProvider random = RandomStreams.forRun(1, 0);
    int refused = 0;
    for (int i = 0; i < times; i++) {
      String damaged = mangle(texts.get(i % texts.size()), random);
      try {
        read.accept(damaged);
      } catch (BadInput refusal) {
        assertThat(refusal.getMessage()).matches("(?s)file(, line \\d+:)? .*").doesNotContain("\n");
        refused++;
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("On this text:\n" + damaged, failure);
      }
    }
    assertThat(refused).isStrictlyBetween(0, times);
  }
}
