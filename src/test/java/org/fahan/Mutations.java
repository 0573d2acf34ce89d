package org.fahan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.fahan.text.BadInput;

/** Seeded damage to a file, for fuzzing its reader. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          "[",
          "]",
          "\"",
          ":",
          ",",
          "\n",
          " ",
          "=",
          "<",
          ">",
          "-",
          "null",
          "1e999",
          "NaN",
          "\\",
          "\0",
          "é",
          " with ",
          " within ",
          "goal",
          "99999999999999999999",
          "#");

  private Mutations() {}

  public static byte[] of(byte[] file, Random random) {
    String text = new String(file, StandardCharsets.ISO_8859_1);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(24));
      text =
          switch (random.nextInt(9)) {
            case 0 -> text.substring(0, from);
            case 1, 2 -> text.substring(0, from) + text.substring(to);
            case 3 -> text.substring(0, to) + text.substring(from);
            case 4 ->
                text.substring(0, from) + (char) random.nextInt(256) + text.substring(from + 1);
            default ->
                text.substring(0, from)
                    + PIECES.get(random.nextInt(PIECES.size()))
                    + text.substring(random.nextBoolean() ? from : to);
          };
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /**
   * Reads many damaged copies; each must open or be refused in words. Tells how many were refused.
   */
  public static int refusals(byte[] file, int copies, Consumer<byte[]> reader) {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < copies; i++) {
      try {
        reader.accept(of(file, random));
      } catch (BadInput e) {
        assertThat(e.getMessage())
            .doesNotContain("Exception", "java.", "jackson", "Feature")
            .hasSizeLessThan(1200);
        refused++;
      }
    }
    return refused;
  }
}
