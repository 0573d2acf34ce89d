package org.fahan.model.matrix;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The reference matrices, with the values of R's popbio, popdemo and Rage and those of a 50-digit
 * check.
 */
public final class Samples {
  public static final Path FOLDER = Path.of("src/test/resources/matrices");
  public static final JsonNode REFERENCE = read();

  private Samples() {}

  private static JsonNode read() {
    try {
      return new ObjectMapper().readTree(FOLDER.resolve("reference.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<String> names() {
    List<String> names = new ArrayList<>();
    REFERENCE.get("matrices").fieldNames().forEachRemaining(names::add);
    return names;
  }

  public static JsonNode of(String name) {
    return REFERENCE.get("matrices").get(name);
  }

  public static Matrix matrix(String name) {
    return square(of(name).get("A"));
  }

  public static Matrix square(JsonNode rows) {
    return Matrix.of(rows.size(), (row, column) -> rows.get(row).get(column).asDouble());
  }

  /** All the numbers under a node, in order. */
  public static double[] numbers(JsonNode node) {
    return node.isArray()
        ? IntStream.range(0, node.size())
            .mapToObj(i -> numbers(node.get(i)))
            .flatMapToDouble(Arrays::stream)
            .toArray()
        : new double[] {node.asDouble()};
  }
}
