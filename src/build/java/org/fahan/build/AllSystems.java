package org.fahan.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Adds the other systems' JavaFX to the jar. The classes that they share are the same, and only the
 * two Macs' libraries have the same names. The build runs this file as it is.
 */
public final class AllSystems {
  private static final List<String> MODULES = List.of("base", "graphics", "controls");

  /** Arm libraries start on a page of 2^14 bytes. */
  private static final int ALIGNMENT = 14;

  private AllSystems() {}

  /** The jar, and the folder of JavaFX's jars. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[1]);
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      Map<String, byte[]> intel = entries(folder, "mac");
      for (String system : List.of("linux", "win", "mac-aarch64")) {
        for (Map.Entry<String, byte[]> entry : entries(folder, system).entrySet()) {
          Path path = jar.getPath("/", entry.getKey());
          Files.createDirectories(path.getParent());
          if (entry.getKey().endsWith(".dylib")) {
            Files.write(path, universal(intel.get(entry.getKey()), entry.getValue()));
          } else if (!Files.exists(path)) {
            Files.write(path, entry.getValue());
          }
        }
      }
    }
  }

  private static Map<String, byte[]> entries(Path folder, String system) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    for (String module : MODULES) {
      try (ZipFile zip =
          new ZipFile(folder.resolve("javafx-" + module + "-" + system + ".jar").toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (!entry.isDirectory() && !entry.getName().matches("META-INF/.*|module-info.class")) {
            try (InputStream in = zip.getInputStream(entry)) {
              entries.put(entry.getName(), in.readAllBytes());
            }
          }
        }
      }
    }
    return entries;
  }

  /** What Apple's lipo makes (mach-o/fat.h): each library whole, and so still signed. */
  private static byte[] universal(byte[] intel, byte[] arm) {
    int page = 1 << ALIGNMENT;
    int second = page * (2 + intel.length / page);
    ByteBuffer fat = ByteBuffer.allocate(second + arm.length).putInt(0xcafebabe).putInt(2);
    add(fat, intel, page);
    add(fat, arm, second);
    return fat.array();
  }

  private static void add(ByteBuffer fat, byte[] library, int offset) {
    ByteBuffer header = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
    int processor = header.getInt(4);
    int variety = header.getInt(8);
    fat.putInt(processor).putInt(variety).putInt(offset).putInt(library.length).putInt(ALIGNMENT);
    fat.put(offset, library);
  }
}
