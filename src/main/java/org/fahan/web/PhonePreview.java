package org.fahan.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fahan.files.AtomicFile;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.text.BadInput;
import org.fahan.web.wire.Contents;

/** A lesson's own web page in a frame the size of a phone, in files that go when Fahan ends. */
public final class PhonePreview {
  private PhonePreview() {}

  public static Path write(Lesson lesson, int step, Studies studies, Work<?> work) {
    Path folder;
    try {
      folder = Files.createTempDirectory("fahan-preview");
    } catch (IOException e) {
      throw new BadInput(
          "Cannot make the preview: the system's temporary folder cannot be written to.");
    }
    Path page = folder.resolve("lesson.html");
    Path frame = folder.resolve("phone.html");
    Stream.of(folder, page, frame).forEach(each -> each.toFile().deleteOnExit());
    WebPage.write(Contents.of("", lesson), studies, work, page);
    // By the frame's name the page knows to store nothing.
    AtomicFile.writeText(
        frame,
        out ->
            out.write(
                "<!doctype html><meta charset=\"utf-8\"><title>On a phone</title><body"
                    + " style=\"background:#57606a;text-align:center\"><iframe"
                    + " name=\"fahan-preview\" title=\"The lesson on a phone\""
                    + " src=\"lesson.html#step="
                    + (step + 1)
                    + "\" style=\"width:390px;height:min(844px,94vh);border:8px solid"
                    + " #1f2328;border-radius:18px\"></iframe>"));
    return frame;
  }
}
