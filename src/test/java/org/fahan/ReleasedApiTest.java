package org.fahan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The first promise: what a release offered stays as it is. */
class ReleasedApiTest {
  private static final List<String> RELEASES = List.of("1.0.0", "1.1.0");
  private static final List<Class<?>> TYPES = Signatures.publicTypes();

  private static List<String> lines(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/api", name + ".txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  @ParameterizedTest
  @FieldSource("RELEASES")
  void everyOfferedClassAndMemberRemains(String release) throws IOException {
    Set<String> now = TYPES.stream().flatMap(Signatures::of).collect(Collectors.toSet());
    assertThat(lines(release)).hasSizeGreaterThan(100);
    assertThat(lines(release).stream().filter(line -> !now.contains(line)))
        .as("gone or changed")
        .isEmpty();
  }

  @Test
  void everyCommandFlagIdAndOutputFieldRemains() throws IOException {
    Set<String> now = Set.copyOf(OfferedIds.all());
    assertThat(lines("1.1.0-ids")).hasSizeGreaterThan(500);
    assertThat(lines("1.1.0-ids").stream().filter(line -> !now.contains(line)))
        .as("gone")
        .isEmpty();
  }

  @Test
  void aNewPublicClassIsInternalUnlessItIsMeantForWritersOfModels() throws IOException {
    Set<String> promised = new HashSet<>(lines("for-writers-of-models"));
    for (String release : RELEASES) {
      lines(release).forEach(line -> promised.add(Signatures.owner(line)));
    }
    assertThat(
            TYPES.stream()
                .filter(type -> !Signatures.isInternal(type))
                .map(Signatures::name)
                .filter(name -> !promised.contains(name)))
        .as("mark these @Internal, or list them in api/for-writers-of-models.txt")
        .isEmpty();
  }
}
