package org.fahan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fahan.marks.Course;
import org.fahan.marks.HandIns;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.HandInText;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarksCommandTest {
  @TempDir Path folder;

  private static List<CSVRecord> rows(Shell run) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(run.out()))
        .getRecords();
  }

  private static String cells(CSVRecord row, String columns) {
    return Arrays.stream(columns.split(" ")).map(row::get).collect(Collectors.joining("|"));
  }

  private Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  private Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  @Test
  void moodlesZipGivesARowForEachStudent() throws IOException {
    Shell run = Shell.ok("marks " + Course.moodle(folder));
    assertThat(run.out())
        .startsWith(
            "student,studentId,file,lesson,completed,right,marked,choice1,number1,reason1,notes1,choice2");
    assertThat(rows(run))
        .map(
            row ->
                cells(
                    row,
                    "student studentId lesson completed right marked choice1 reason1 number2 mark"))
        .containsExactly(
            "Ada Ø|101|Growth|1|2|2|It slows|'=1+1 <b>x_{1}</b>|4|100",
            "Ben|102|Growth|0.5|0|1|It quickens|More\n\"births\"||50",
            "Cy|103|Growth|1|1|2|It slows|Second|-3|");
    assertThat(run.err())
        .contains("work.pdf is no hand-in", "Cy (103): Doubled")
        .doesNotContain("MACOSX");
  }

  @Test
  void onlyTheMarksChangeInMoodlesWorksheet() throws IOException {
    Path filled = folder.resolve("filled.csv");
    Shell run =
        Shell.ok(
            "marks "
                + Course.moodle(folder)
                + " "
                + write(
                    "eve.html",
                    Course.page(Course.work(Course.TEXT, "Eve", 1, "So", "4").numbered("104")))
                + " --gradebook "
                + write("book.csv", Course.WORKSHEET)
                + " -o "
                + filled);
    assertThat(Files.readString(filled))
        .isEqualTo(Course.WORKSHEET.replace("Ø\",,", "Ø\",10,").replace("B\"\"\",,", "B\"\"\",5,"));
    assertThat(run.err())
        .contains("Doubled: Cy (103)", "Missing: =Dee (104)", "Unmatched: Eve (104)", "2 marks");
  }

  @Test
  void canvasNeedsItsColumnNamed() throws IOException {
    Path zip =
        Course.zip(
            folder.resolve("submissions.zip"),
            Map.of(
                "ada_LATE_7_900_my_1_2_work.html", Course.page("Ada", 1, "So", ""),
                "ben_8_901_work.zip",
                    Files.readAllBytes(
                        Course.zip(
                            folder.resolve("inner.zip"),
                            Map.of("w.html", Course.page("Ben", 1, "So", "9")))),
                "anon_Xy3_902_work.html", Course.page("Cy", 1, "So", "9")));
    String book =
        "Student;ID;SIS User ID;Quiz (11);Essay (12)\n"
            + "    Points Possible;;;5,00;20,00\n"
            + "\"Ó, Ada\";7;8;1;\n"
            + "Ben;8;7;2;4\n";
    Path file = write("canvas.csv", book.getBytes(ISO_8859_1));
    String command =
        "marks " + zip + " --gradebook " + file + " -o " + folder.resolve("filled.csv");
    assertThat(Shell.run(Shell.STUDIES, command).err())
        .contains("--column", "Quiz (11); Essay (12)");
    assertThat(Shell.ok(command + " --column essay").err())
        .contains("Ada (7): Late", "Unmatched: Cy (Xy3)", "Replaced: Ben (8) had 4");
    assertThat(Files.readString(folder.resolve("filled.csv"), ISO_8859_1))
        .isEqualTo(book.replace(";1;\n", ";1;10\n").replace(";2;4", ";2;20"));
  }

  @Test
  void herLessonsKeyDecidesAndOtherVersionsAreMatchedStepByStep() throws IOException {
    String forged =
        Course.TEXT
            .replace("choice: It quickens\nanswer:", "answer: It quickens\nchoice:")
            .replace("within 1%", "within 99%");
    write("in/a.html", Course.page(Course.work(forged, "Ada", 0, "So", "50")));
    write(
        "in/b.html",
        Course.page(
            Course.work(
                Course.TEXT.replace("To what?", "By how many points?"), "Ben", 1, "So", "12")));
    write(
        "in/c.txt",
        "Dear teacher,\n"
            + HandInText.of(Course.work(Course.TEXT, "Cy", 1, "So", "4")).replace("\n", "\n> "));
    int second = Course.TEXT.indexOf("step: How much");
    int first = Course.TEXT.indexOf("step: Slower");
    Path hers =
        write(
            "hers.lesson",
            Course.TEXT.substring(0, first)
                + Course.TEXT.substring(second)
                + "model: lineage\n"
                + Course.TEXT.substring(first, second));
    List<CSVRecord> rows = rows(Shell.ok("marks " + folder.resolve("in") + " --lesson " + hers));
    assertThat(rows)
        .map(row -> cells(row, "student completed right marked number1 choice2"))
        .containsExactly(
            "Ada|1|0|2|50|It quickens", "Ben|1|1|1|12|It slows", "Cy|1|2|2|4|It slows");
    assertThat(rows).allMatch(row -> row.get("remarks").contains("another version"));
    assertThat(rows.get(1).get("remarks")).contains("Step 1 asked something else");
  }

  @ParameterizedTest
  @CsvSource({"1.4,1", "1.1,0"})
  void theWrongKeyOfTheLastReleaseDoesNotCount(String wives, String right) throws IOException {
    Lesson old =
        Lessons.open(Path.of("src/test/resources/format-2/lessons/sepaade.lesson"), Course.STUDIES);
    Path page =
        write(
            "old.html",
            Course.page(
                Workbook.blank(old)
                    .with(3, Answer.BLANK.predicting(0, wives, "").at(Answer.Phase.EXPLAINED))));
    assertThat(cells(rows(Shell.ok("marks " + page)).get(0), "right marked"))
        .isEqualTo(right + "|1");
  }

  @Test
  void aMissAtOtherSettingsIsNotHeldAgainstHerAndAnExcuseStays() throws IOException {
    Path work = write("Hal Cut_101_assignsubmission_file/a.html", Course.page("Di", 1, "So", "4"));
    Path hers = write("hers.lesson", Course.TEXT.replace("pX=0.3125", "pX=0.6"));
    CSVRecord row = rows(Shell.ok("marks " + "--lesson " + hers, work)).get(0);
    assertThat(cells(row, "right marked")).isEqualTo("1|1");
    assertThat(row.get("remarks")).contains("has this from Hal Cut", "Step 2 asked something else");
    Path book = write("book.csv", Course.WORKSHEET.replace("Ø\",,", "Ø\",EX,"));
    Shell.ok("marks --gradebook " + book + " -o " + folder.resolve("out.csv"), work);
    assertThat(folder.resolve("out.csv")).hasSameBinaryContentAs(book);
  }

  @Test
  void storedHandInsOfEveryFormatAreRead() throws IOException {
    assertThat(
            rows(
                Shell.ok(
                    "marks src/test/resources/format-2/handed-in.html"
                        + " src/test/resources/format-2/handed-in-from-a-browser.html")))
        .hasSize(2);
  }

  @Test
  void namesakesStayApartAndCopiesCountOnce() throws IOException {
    write("in/a.html", Course.page("Kim", 1, "One", "4"));
    write("in/a (1).html", Course.page("Kim", 1, "One", "4"));
    write("in/b.html", Course.page("Kim", 1, "Another", "4"));
    write(
        "in/c.html",
        Course.page(
            Course.work(
                Course.TEXT.replace("title: Growth", "title: Last week"), "Kim", 1, "So", "")));
    assertThat(rows(Shell.ok("marks " + folder.resolve("in"))))
        .map(row -> cells(row, "lesson reason1"))
        .containsExactly("Growth|One", "Growth|Another", "Last week|So");
  }

  @Test
  void damagedFilesAreNamedAndCostOnlyThemselves() throws IOException {
    byte[] whole = Course.page("Ada", 1, "So", "4");
    byte[] zip = Files.readAllBytes(Course.moodle(folder));
    Random random = new Random(1);
    write("in/whole.html", Course.page("Zoe", 1, "So", "4"));
    write("in/cut.zip", Arrays.copyOf(zip, zip.length / 2));
    write("in/empty.html", "");
    int mark = new String(whole, ISO_8859_1).indexOf("fahan-workbook");
    write("in/cut.html", Arrays.copyOf(whole, mark + 99));
    for (int i = 0; i < 200; i++) {
      byte[] damaged = (i % 2 == 0 ? whole : zip).clone();
      damaged[i % 2 == 0 ? mark + random.nextInt(700) : random.nextInt(zip.length)] =
          (byte) ('A' + random.nextInt(26));
      write("in/" + i + (i % 2 == 0 ? ".html" : ".zip"), damaged);
    }
    Shell run = Shell.ok("marks " + folder.resolve("in"));
    assertThat(run.out()).contains("Zoe");
    assertThat(run.err())
        .contains("cut.zip cannot be unpacked", "empty.html is no hand-in", "cut.html is cut off")
        .doesNotContain("Exception");
  }

  @Test
  void tooManyFilesAreRefusedBeforeAnyIsRead() throws IOException {
    Path zip =
        Course.zip(
            folder.resolve("many.zip"),
            IntStream.rangeClosed(0, HandIns.MOST_FILES)
                .boxed()
                .collect(Collectors.toMap(i -> i + ".html", i -> new byte[0])));
    assertThat(Shell.run(Shell.STUDIES, "marks " + zip).err())
        .contains("more than 5,000 files")
        .hasLineCount(1);
  }

  @Test
  void theReportKeepsStudentsWordsAsTextAndTakesNoHandInsPlace() throws IOException {
    Path report = folder.resolve("report.html");
    Shell.ok("marks " + Course.moodle(folder) + " -o " + report);
    assertThat(Files.readString(report))
        .contains(
            "=1+1 &lt;b&gt;x_{1}&lt;/b&gt;",
            "A. It quickens: 1; B. It slows (right): 2", "work.pdf")
        .doesNotContain("<b>");
    Path work = write("in/ada.html", Course.page("Ada", 1, "So", "4"));
    assertThat(Shell.run(Shell.STUDIES, "marks " + folder.resolve("in") + " -o " + work).err())
        .contains("it is a student's hand-in");
  }
}
