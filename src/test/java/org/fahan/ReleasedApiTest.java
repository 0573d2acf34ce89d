package org.fahan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fahan.text.Internal;
import org.junit.jupiter.api.Test;

/** The first promise: what a release made public stays as it is. */
class ReleasedApiTest {
  private static final List<Class<?>> TYPES = Signatures.publicTypes();

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/api", file)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  @Test
  void everyPublicClassAndMemberOfTheFirstReleaseRemains() throws IOException {
    Set<String> now = TYPES.stream().flatMap(Signatures::of).collect(Collectors.toSet());
    List<String> released = lines("1.0.0.txt");
    assertThat(released).hasSizeGreaterThan(2000);
    assertThat(released.stream().filter(line -> !now.contains(line)))
        .as("gone or changed")
        .isEmpty();
  }

  @Test
  void aNewPublicClassIsInternalUnlessItIsMeantForWritersOfModels() throws IOException {
    Set<String> promised = new HashSet<>(lines("for-writers-of-models.txt"));
    lines("1.0.0.txt").forEach(line -> promised.add(line.substring(0, line.indexOf(' '))));
    assertThat(
            TYPES.stream()
                .filter(type -> !isInternal(type))
                .map(type -> type.getName().substring("org.fahan.".length()))
                .filter(name -> !promised.contains(name)))
        .as("mark these @Internal, or list them in api/for-writers-of-models.txt")
        .isEmpty();
  }

  private static boolean isInternal(Class<?> type) {
    return type.isAnnotationPresent(Internal.class)
        || type.getPackage().isAnnotationPresent(Internal.class)
        || (type.getEnclosingClass() != null && isInternal(type.getEnclosingClass()));
  }
}
