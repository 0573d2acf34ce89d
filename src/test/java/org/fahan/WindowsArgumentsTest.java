package org.fahan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Java makes of each line was seen under Wine, with code page 1252. */
class WindowsArgumentsTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  @TempDir Path folder;

  private static List<String> restored(List<String> given, String... typed) {
    return WindowsArguments.restore(given, List.of(typed), WESTERN);
  }

  @Test
  void lettersOutsideTheCodePageComeBack() {
    assertThat(
            restored(
                List.of("--scenario", "Lódz.fahan", "--save", "Lódz.fahan"),
                "--scenario",
                "Lódz.fahan",
                "--save",
                "Łódź.fahan"))
        .containsExactly("--scenario", "Lódz.fahan", "--save", "Łódź.fahan");
    assertThat(restored(List.of("--save", "ab.fahan", "cd.fahan"), "--save", "日本.fahan"))
        .containsExactly("--save", "日本.fahan");
  }

  @Test
  void wildcardsFindFilesUnderTheirTrueNames() throws IOException {
    for (String name : List.of("Łukasz [1].html", "ada.HTML", "notes.txt")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + "/";
    assertThat(
            restored(
                List.of("marks", in + "ada.HTML", in + "Lukasz [1].html"), "marks", in + "*.html"))
        .containsExactly("marks", in + "ada.HTML", in + "Łukasz [1].html");
    assertThat(restored(List.of("--title", in + "*"), "--title", in + "*"))
        .as("a quoted one")
        .containsExactly("--title", in + "*");
  }

  @Test
  void anotherProgramsLineIsNotTaken() {
    assertThat(restored(List.of("list"), "--user", "Łukasz")).containsExactly("list");
    assertThat(WindowsArguments.own(List.of("java", "-cp", "x", "Other", "Ł"), false)).isEmpty();
  }

  @Test
  void javasOwnOptionsAreLeftOut() {
    assertThat(WindowsArguments.own(List.of("java", "-Xmx1g", "-jar", "f.jar", "list"), false))
        .containsExactly("list");
    assertThat(WindowsArguments.own(List.of("java", "-cp", "x", "org.fahan.Fahan", "list"), false))
        .containsExactly("list");
    assertThat(WindowsArguments.own(List.of("Fahan.exe", "a.fahan"), true))
        .containsExactly("a.fahan");
  }
}
