package org.fahan.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.fahan.text.Internal;

/**
 * A folder in which Fahan writes files with fixed names, beside a user's own. It notes the digest
 * of each file that it writes, and so can tell them from files that someone else wrote or has
 * changed.
 */
@Internal
public record SharedFolder(Path folder) {
  private static final String LEDGER = ".fahan-files";

  /** A user's file that was in the way, and the name that it has now. */
  public record Kept(String name, String as) {}

  /** Those of the names under which the folder holds something that Fahan did not write. */
  public List<String> foreign(Collection<String> names) {
    try {
      List<String> ours = ledger();
      List<String> foreign = new ArrayList<>();
      for (String name : names) {
        Path file = folder.resolve(name);
        if (Files.isRegularFile(file) && !ours.contains(entry(file, name))) {
          foreign.add(name);
        }
      }
      return foreign;
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(folder, e);
    }
  }

  /** Nothing in the folder changes until every new file has been written in full. */
  public List<Kept> write(Map<String, AtomicFile.TextContent> files, boolean keepForeign) {
    AtomicFile.createFolder(folder);
    files.keySet().forEach(name -> AtomicFile.checkWritable(folder.resolve(name)));
    String prefix = ".fahan-" + UUID.randomUUID() + "-";
    try {
      try {
        files.forEach(
            (name, content) -> {
              folder.resolve(prefix + name).toFile().deleteOnExit();
              AtomicFile.writeText(folder.resolve(prefix + name), content);
            });
        return install(files.keySet(), prefix, keepForeign ? foreign(files.keySet()) : List.of());
      } finally {
        for (String name : files.keySet()) {
          Files.deleteIfExists(folder.resolve(prefix + name));
        }
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(folder, e);
    }
  }

  private List<Kept> install(Set<String> names, String prefix, List<String> foreign)
      throws IOException {
    List<Kept> kept = new ArrayList<>();
    List<String> ledger = new ArrayList<>(ledger());
    for (String name : names) {
      Path file = folder.resolve(name);
      Path draft = folder.resolve(prefix + name);
      if (foreign.contains(name) && Files.mismatch(file, draft) >= 0) {
        String spare = spare(name);
        AtomicFile.move(file, folder.resolve(spare));
        kept.add(new Kept(name, spare));
      }
      ledger.removeIf(line -> line.endsWith("  " + name));
      ledger.add(entry(draft, name));
      AtomicFile.move(draft, file);
    }
    AtomicFile.writeText(
        folder.resolve(LEDGER), out -> out.write(String.join("\n", ledger) + "\n"));
    return kept;
  }

  private String spare(String name) {
    return Stream.iterate(1, n -> n + 1)
        .map(n -> name + ".old" + (n == 1 ? "" : n))
        .filter(spare -> !Files.exists(folder.resolve(spare), LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }

  private List<String> ledger() throws IOException {
    Path file = folder.resolve(LEDGER);
    return Files.isRegularFile(file)
        ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
        : List.of();
  }

  /** A line as sha256sum prints it. */
  private static String entry(Path file, String name) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest()) + "  " + name;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
