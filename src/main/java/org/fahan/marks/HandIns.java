package org.fahan.marks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.fahan.files.PlainJson;
import org.fahan.files.TextFiles;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.HandInText;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * Reads hand-ins from files, folders and zips. Nothing is unpacked to the disk, and of a page only
 * its head is read.
 */
public final class HandIns {
  public static final int MOST_FILES = 5000;
  private static final int MOST_MEGABYTES_EACH = 20;

  /** Of answers, without their pictures; and of all that is read. */
  private static final int MOST_MEGABYTES_KEPT = 120;

  private static final int MOST_MEGABYTES_READ = 2000;
  private static final int DEEPEST_ZIP = 3;
  private static final int HEAD = 1 << 15;
  private static final Charset OLD_ZIP = Charset.forName("IBM437");
  private static final Pattern LITTER =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

  private final Studies studies;
  private final Work<?> work;
  private final List<HandIn> found = new ArrayList<>();
  private final List<String> strays = new ArrayList<>();
  private final Map<String, Lesson> lessons = new HashMap<>();
  private int total;
  private int done;
  private long read;
  private long kept;

  private record Named(String name, Path file) {}

  /** A limit on the whole pile, which no single file is to be blamed for. */
  private static final class TooMuch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooMuch(BadInput refusal) {
      super(refusal.getMessage());
    }
  }

  private HandIns(Studies studies, Work<?> work) {
    this.studies = studies;
    this.work = work;
  }

  public static Pile read(List<Path> places, Studies studies, Work<?> work) {
    HandIns reader = new HandIns(studies, work);
    try {
      List<Named> files = new ArrayList<>();
      places.forEach(place -> reader.list(place, places.size() > 1, files));
      files.forEach(reader::read);
    } catch (TooMuch limit) {
      throw new BadInput(String.valueOf(limit.getMessage()));
    }
    return Pile.EMPTY.plus(new Pile(reader.found, reader.strays));
  }

  /** Work that came as text, in a message. */
  public static Pile pasted(String text, Studies studies, Work<?> work) {
    HandIns reader = new HandIns(studies, work);
    reader.take("pasted text", text);
    return new Pile(reader.found, reader.strays);
  }

  /** Refuses to let a report take the place of a student's work. */
  public static void spare(Path target) {
    if (Files.isRegularFile(target)) {
      try (InputStream in = Files.newInputStream(target)) {
        if (new String(in.readNBytes(HEAD), ISO_8859_1).contains(Sheets.MARK)) {
          throw new BadInput(
              "Cannot write " + target + ": it is a student's hand-in. Choose another name.");
        }
      } catch (IOException e) {
        throw TextFiles.cannotRead(target, e);
      }
    }
  }

  public static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  static BadInput tooMany() {
    return new BadInput(
        "There are more than "
            + Numbers.fixed(MOST_FILES, 0)
            + " files, which is the limit. Mark one class at a time.");
  }

  private void count(long files) {
    work.cancellation().check();
    if (total + files > MOST_FILES) {
      throw new TooMuch(tooMany());
    }
    total += (int) files;
  }

  /** All files are counted before any is read, so that too many are refused at once. */
  private void list(Path place, boolean amongOthers, List<Named> files) {
    if (!Files.exists(place)) {
      throw new BadInput("Cannot read " + place + ": no such file or folder.");
    }
    String name = TextFiles.name(place.toAbsolutePath().normalize());
    // A student's own folder from Moodle says who she is.
    boolean named = amongOthers || !Files.isDirectory(place) || Sender.of(name + "/").isPresent();
    Path parent = place.toAbsolutePath().normalize().getParent();
    String above =
        parent != null && Sender.of(TextFiles.name(parent) + "/").isPresent()
            ? TextFiles.name(parent) + "/"
            : "";
    list(place, named ? above + name : "", files, new HashSet<>());
  }

  private void list(Path place, String name, List<Named> files, Set<Path> seen) {
    try {
      if (LITTER.matcher(name).matches()) {
        return;
      } else if (!Files.isDirectory(place)) {
        count(isZip(name) && Files.isRegularFile(place) ? filesIn(place) : 1);
        files.add(new Named(name, place));
      } else if (seen.add(place.toRealPath())) {
        if (seen.size() > 2 * MOST_FILES) {
          throw new TooMuch(tooMany());
        }
        try (Stream<Path> inside = Files.list(place)) {
          for (Path each : inside.limit(3L * MOST_FILES).sorted().toList()) {
            list(each, (name.isEmpty() ? "" : name + "/") + TextFiles.name(each), files, seen);
          }
        }
      }
    } catch (IOException e) {
      strays.add(TextFiles.cannotRead(place, e).getMessage());
    }
  }

  private static long filesIn(Path file) {
    try (ZipFile zip = zip(file)) {
      return entries(zip).count();
    } catch (IOException | IllegalArgumentException damaged) {
      return 1;
    }
  }

  private static ZipFile zip(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUnicode) {
      return new ZipFile(file.toFile(), OLD_ZIP);
    }
  }

  private static Stream<? extends ZipEntry> entries(ZipFile zip) {
    return zip.stream().filter(HandIns::matters);
  }

  private static boolean matters(ZipEntry entry) {
    return !entry.isDirectory() && !LITTER.matcher(entry.getName()).matches();
  }

  private void read(Named named) {
    attempt(
        named.name(),
        () -> {
          if (!Files.isRegularFile(named.file())) {
            throw new BadInput(named.name() + " is not an ordinary file.");
          } else if (!isZip(named.name())) {
            try (InputStream in = Files.newInputStream(named.file())) {
              read(named.name(), in, 0);
            }
            return;
          }
          try (ZipFile zip = zip(named.file())) {
            for (ZipEntry entry :
                entries(zip).sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
              String name = named.name() + "/" + entry.getName();
              attempt(
                  name,
                  () -> {
                    try (InputStream in = zip.getInputStream(entry)) {
                      read(name, in, 1);
                    }
                  });
            }
          }
        });
  }

  private interface Reading {
    void run() throws IOException;
  }

  private void attempt(String name, Reading reading) {
    try {
      reading.run();
    } catch (BadInput refusal) {
      strays.add(refusal.getMessage());
    } catch (ZipException | EOFException | IllegalArgumentException damaged) {
      strays.add(
          name + " cannot be unpacked: the zip is damaged, cut off or locked with a password.");
    } catch (IOException e) {
      strays.add(
          name
              + " cannot be read ("
              + e.getClass().getSimpleName().replace("Exception", "")
              + ").");
    }
  }

  private void read(String name, InputStream in, int depth) throws IOException {
    work.cancellation().check();
    work.progress(done++, total, "files");
    if (!isZip(name)) {
      take(name, text(name, in));
      return;
    }
    if (depth == DEEPEST_ZIP) {
      throw new BadInput(name + " lies inside too many other zips. Unpack it first.");
    }
    // Unpacked from memory, and within the limit, since skipping an entry would unpack all of it.
    ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(whole(name, in, new byte[0])), OLD_ZIP);
    int before = done;
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      String inner = name + "/" + entry.getName();
      InputStream content = new ByteArrayInputStream(whole(inner, zip, new byte[0]));
      if (matters(entry)) {
        count(1);
        attempt(inner, () -> read(inner, content, depth + 1));
      }
    }
    if (done == before) {
      throw new BadInput(name + " holds no file, or is no zip.");
    }
  }

  private byte[] more(InputStream in, byte[] start, int bytes) throws IOException {
    work.cancellation().check();
    byte[] rest = in.readNBytes(bytes);
    read += rest.length;
    if (read > (long) MOST_MEGABYTES_READ << 20) {
      throw tooLarge(MOST_MEGABYTES_READ, "files");
    }
    byte[] all = Arrays.copyOf(start, start.length + rest.length);
    System.arraycopy(rest, 0, all, start.length, rest.length);
    return all;
  }

  private static TooMuch tooLarge(int megabytes, String what) {
    return new TooMuch(
        new BadInput(
            "There are more than "
                + Numbers.fixed(megabytes, 0)
                + " MB of "
                + what
                + ", which is the limit. Mark one class at a time."));
  }

  private byte[] whole(String name, InputStream in, byte[] start) throws IOException {
    byte[] all = more(in, start, (MOST_MEGABYTES_EACH << 20) + 1 - start.length);
    if (all.length > MOST_MEGABYTES_EACH << 20) {
      throw new BadInput(name + " is larger than the limit of " + MOST_MEGABYTES_EACH + " MB.");
    }
    return all;
  }

  private String text(String name, InputStream in) throws IOException {
    byte[] head = more(in, new byte[0], HEAD);
    String start = new String(head, ISO_8859_1);
    int mark = start.indexOf(Sheets.MARK);
    if (mark >= 0 && start.indexOf('"', mark + Sheets.MARK.length()) >= 0) {
      return start;
    }
    if (start.contains("<meta name=\"generator\" content=\"Fahan")) {
      throw new BadInput(
          name
              + " is the lesson's own page, and holds no work. Ask for the file from Save to hand"
              + " in.");
    }
    if (mark < 0 && !start.contains(HandInText.BEGIN) && !name.matches("(?is).*\\.(html?|txt)")) {
      throw noHandIn(name);
    }
    byte[] all = whole(name, in, head);
    try {
      return TextFiles.decode(name, all);
    } catch (BadInput binary) {
      throw noHandIn(name);
    }
  }

  private static BadInput noHandIn(String name) {
    return new BadInput(name + " is no hand-in.");
  }

  private void take(String name, String text) {
    int mark = text.indexOf(Sheets.MARK);
    if (mark >= 0 && text.indexOf('"', mark + Sheets.MARK.length()) < 0) {
      throw new BadInput(name + " is cut off in the middle of its answers.");
    } else if (mark >= 0) {
      add(name, text);
    } else if (!text.contains(HandInText.BEGIN)) {
      throw noHandIn(name);
    } else {
      // One text may hold several students' work.
      Arrays.stream(text.split(Pattern.quote(HandInText.BEGIN), -1))
          .skip(1)
          .forEach(code -> attempt(name, () -> add(name, HandInText.BEGIN + code)));
    }
  }

  private void add(String name, String page) {
    Workbook book =
        Workbook.read(
            name, Sheets.json(name, page), studies, notice -> strays.add(name + ": " + notice));
    // Most hand-ins hold the same lesson, which is kept once.
    boolean known = lessons.containsKey(book.lesson().text());
    Lesson lesson = lessons.computeIfAbsent(book.lesson().text(), text -> book.lesson());
    byte[] json = PlainJson.write(book.at(0).json()).getBytes(UTF_8);
    kept += json.length - (known ? lesson.text().length() : 0);
    if (kept > (long) MOST_MEGABYTES_KEPT << 20) {
      throw tooLarge(MOST_MEGABYTES_KEPT, "answers");
    }
    // Only what she typed, so that a later release which stores figures otherwise finds her mark.
    String typed =
        book.answers().stream()
            .map(
                each ->
                    String.join(
                        "\0",
                        Integer.toString(each.choice()),
                        each.number(),
                        each.reason(),
                        each.notes(),
                        each.phase().name()))
            .collect(Collectors.joining("\0", lesson.text() + "\0" + book.signature() + "\0", ""));
    found.add(
        new HandIn(
            name,
            Sender.of(name),
            new Workbook(lesson, book.student(), book.studentId(), book.step(), book.answers()),
            UUID.nameUUIDFromBytes(typed.getBytes(UTF_8)).toString()));
  }
}
