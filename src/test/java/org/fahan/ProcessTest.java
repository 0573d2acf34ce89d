package org.fahan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * What shows only in a process of its own: the locale, the libraries at hand, the classes loaded.
 */
class ProcessTest {
  private static final List<String> PATH =
      Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(entry -> Path.of(entry).toAbsolutePath().toString())
          .toList();

  @TempDir Path folder;

  private static String run(
      Path in, Map<String, String> environment, List<String> path, String line, int code)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(line.split(" ")));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(in.toFile()).redirectErrorStream(true);
    builder.environment().remove("DISPLAY");
    builder.environment().put("CLASSPATH", String.join(File.pathSeparator, path));
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(code);
    return output;
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theCLocaleIsNamedAsTheCause() throws Exception {
    Path accented = Files.createDirectory(folder.resolve("été"));
    Files.writeString(accented.resolve("s.json"), "{\"model\": \"lineage\"}");
    assertThat(
            run(
                accented,
                Map.of("LC_ALL", "C"),
                PATH,
                "org.fahan.Fahan run lineage --scenario s.json",
                2))
        .contains("current folder", "LC_ALL=C.UTF-8");
    assertThat(
            run(
                folder,
                Map.of("LC_ALL", "C"),
                PATH,
                "org.fahan.Fahan run lineage --scenario été/s.json",
                2))
        .contains("LC_ALL=C.UTF-8");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aJarFromAnotherSystemIsToldFromAMissingDisplay() throws Exception {
    List<String> without =
        PATH.stream().filter(entry -> !entry.contains("javafx-graphics")).toList();
    assertThat(run(folder, Map.of(), without, "org.fahan.Fahan", 2))
        .contains("no JavaFX for Linux")
        .hasLineCount(2);
    assertThat(run(folder, Map.of(), PATH, "org.fahan.Fahan", 2))
        .containsAnyOf("there is no display", "GTK 3 is not installed")
        .hasLineCount(2);
  }

  @Test
  void oneModelLoadsNoOther() throws Exception {
    assertThat(
            run(
                folder,
                Map.of(),
                PATH,
                "-verbose:class org.fahan.Fahan run lineage --set pX=0.2 --format json",
                0))
        .contains("org.fahan.study.lineage.")
        .doesNotContainPattern("org\\.fahan\\.[a-z.]*(herds|kinship)\\.(?!\\w+Listing)");
  }
}
