package org.fahan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real archives of a small jar, in real JVMs with the window's options. */
@Tag("slow")
class ClassArchiveTest {
  @TempDir Path folder;
  private Path jar;
  private Path cache;
  private ClassArchive archive;

  static final class Probe {
    public static void main(String[] args) {
      System.out.print(System.getProperty("java.vm.info"));
    }
  }

  @BeforeEach
  void pack() throws IOException {
    jar = folder.resolve("probe.jar");
    String name = Probe.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        InputStream in = ClassLoader.getSystemResourceAsStream(name)) {
      out.putNextEntry(new JarEntry(name));
      in.transferTo(out);
    }
    cache = Files.createDirectory(folder.resolve("cache"));
    archive = new ClassArchive(jar, cache);
  }

  private String start() throws Exception {
    List<String> command = Jvm.command(List.of("@resources/jvm/window.txt", "-Xlog:disable"));
    if (OS.LINUX.isCurrentOs()) {
      command.add("@resources/jvm/linux.txt");
    }

    command.addAll(archive.options());
    command.addAll(List.of("-cp", jar.toString(), Probe.class.getName()));
    Process process = new ProcessBuilder(command).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  private Path list(String name, String classes) throws IOException {
    return Files.writeString(cache.resolve(name), "java/lang/Object\n" + classes + "\nhalf/a/li");
  }

  private List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      return files.filter(file -> file.toString().endsWith(".jsa")).toList();
    }
  }

  @Test
  void anArchiveReplacesOlderOnesAndIsDroppedOnceDamaged() throws Exception {
    Path old = Files.createFile(cache.resolve("classes-0.jsa"));
    assertThat(old.toFile().setReadOnly()).isTrue();
    // Of two first starts, one ended before it had a chart.
    Path whole = list("two.list", ClassArchive.LANDMARK);
    archive.makeFrom(list("one.list", "java/lang/String"));
    assertThat(archives()).containsExactly(old);
    archive.makeFrom(whole);
    assertThat(archives()).hasSize(1).doesNotContain(old);
    Path made = archives().get(0);
    assertThat(archive.options()).containsExactly("-XX:SharedArchiveFile=" + made);
    assertThat(start()).contains("sharing");
    archive.keepUp();
    assertThat(made).exists();

    assertThat(made.toFile().setWritable(true)).isTrue();
    try (FileChannel file = FileChannel.open(made, StandardOpenOption.WRITE)) {
      file.write(ByteBuffer.allocate((int) file.size() / 2), file.size() / 4);
    }
    assertThat(start()).as("it runs, without the archive").doesNotContain("sharing");
    archive.keepUp();
    assertThat(archives()).isEmpty();
    assertThat(archive.options().get(0)).startsWith("-XX:DumpLoadedClassList=");
  }

  @Test
  void theLandmarkIsAClassOfTheWindow() {
    assertThat(ClassLoader.getSystemResource(ClassArchive.LANDMARK + ".class")).isNotNull();
  }
}
