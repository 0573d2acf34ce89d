package org.fahan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fahan.marks.Course;
import org.fahan.web.wire.Contents;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A package, played in a frame under a SCORM 1.2 runtime: scorm-again where {@code -Dfahan.scorm}
 * names its script, and otherwise one that only keeps values. Neither holds the standard's limits,
 * so the test does.
 */
class CourseSystemTest extends InBrowser {
  private static final String PLAIN_RUNTIME =
      """
      function Scorm12API() {
        const values = {};
        return {LMSInitialize: () => 'true', LMSCommit: () => 'true', LMSFinish: () => 'true', LMSGetValue: name => values[name] ?? '',
          LMSSetValue: (name, value) => (values[name] = value, 'true'),
          loadFromFlattenedJSON: given => Object.assign(values, given)};
      }
      """;
  private static final String PLAYER =
      """
      <!doctype html><meta charset="utf-8"><script src="runtime.js"></script><script>
      const runtime = new Scorm12API({}), kept = {}, refused = [];
      runtime.loadFromFlattenedJSON({'cmi.core.student_name': 'Ó, Ada', 'cmi.core.student_id': 's7', 'cmi.suspend_data': decodeURIComponent(location.hash.slice(1))});
      window.seen = {refused, committed: {}};
      window.API = {LMSInitialize: () => runtime.LMSInitialize(''), LMSGetValue: name => runtime.LMSGetValue(name),
        LMSSetValue(name, value) { const taken = runtime.LMSSetValue(name, value); taken === 'true' ? kept[name] = value : refused.push(name); return taken; },
        LMSCommit() { if (window.offline) return 'false'; seen.committed = {...kept}; return runtime.LMSCommit(''); },
        LMSFinish() { seen.finished = true; return runtime.LMSFinish(''); }};
      </script><iframe src="lesson.html" style="width:1200px;height:690px"></iframe>
      """;

  private final Map<String, byte[]> files = new HashMap<>();
  private HttpServer server;

  @BeforeEach
  void upload() throws IOException {
    Path file = folder.resolve("package.zip");
    WebPage.write(Contents.of("A <b> & c", Course.lesson(Course.TEXT)), STUDIES, WORK, file);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        files.put("/" + entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    String runtime = System.getProperty("fahan.scorm", "");
    files.put(
        "/runtime.js",
        runtime.isEmpty() ? PLAIN_RUNTIME.getBytes(UTF_8) : Files.readAllBytes(Path.of(runtime)));
    files.put("/player.html", PLAYER.getBytes(UTF_8));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          byte[] body = files.getOrDefault(exchange.getRequestURI().getPath(), new byte[1]);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  private void launch(String suspended) {
    browser.visit(
        "http://127.0.0.1:"
            + server.getAddress().getPort()
            + "/player.html#"
            + URLEncoder.encode(suspended, UTF_8).replace("+", "%20"));
    browser.post("/frame", Map.of("id", 0));
    browser.settle();
  }

  private JsonNode committed() {
    return browser.run("return parent.seen.committed");
  }

  @Test
  void itReportsEachAnswerAndResumesOnAnotherDevice() throws Exception {
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(files.get("/imsmanifest.xml")))
                .getElementsByTagName("title")
                .item(0)
                .getTextContent())
        .isEqualTo("A <b> & c");
    launch("");
    assertThat(
            browser
                .run(
                    "return document.body.textContent.includes('16.4%') ||"
                        + " !!document.querySelector('#app canvas')")
                .asBoolean())
        .as("the answer is hidden")
        .isFalse();
    assertThat(committed().get("cmi.core.lesson_status").asText()).isEqualTo("incomplete");
    browser.click("label.choice:nth-child(2) input");
    String reason = "Fewer <births> ".repeat(20) + "ü";
    browser.type("#lesson-reason", reason);
    browser.next(() -> browser.click("#lesson-next"));
    browser.click("#lesson-next");
    JsonNode first = committed();
    assertThat(first.get("cmi.core.score.raw").asText()).isEqualTo("50");
    assertThat(
            first.get("cmi.interactions.0.student_response").asText()
                + first.get("cmi.interactions.0.result").asText())
        .isEqualTo("bcorrect");
    assertThat(
            first.get("cmi.interactions.1.student_response").asText()
                + first.get("cmi.interactions.2.student_response").asText())
        .isEqualTo(reason);
    assertThat(browser.run("return localStorage.length + parent.seen.refused.length").asInt())
        .isZero();

    launch(first.get("cmi.suspend_data").asText());
    assertThat(browser.text("#lesson h2")).isEqualTo("How much");
    browser.type("#lesson-number", "9");
    browser.next(() -> browser.click("#lesson-next"));
    browser.run(
        "const notes = document.getElementById('lesson-notes'); notes.value = 'ж'.repeat(3000)");
    browser.type("#lesson-notes", "!");
    browser.click("#lesson-next");
    JsonNode last = committed();
    assertThat(browser.text("#messages")).contains("step 2 will be shortened");
    assertThat(browser.value("#lesson-student")).isEqualTo("Ó, Ada");
    assertThat(browser.text(".recap")).contains("Your reason: " + reason);
    assertThat(
            last.get("cmi.core.lesson_status").asText() + last.get("cmi.core.score.raw").asText())
        .isEqualTo("completed100");
    assertThat(
            last.get("cmi.interactions.0.id").asText()
                + last.get("cmi.interactions.0.result").asText())
        .isEqualTo("step-2-numberwrong");
    last.fields()
        .forEachRemaining(
            each ->
                assertThat(each.getValue().asText().getBytes(UTF_8))
                    .as(each.getKey())
                    .hasSizeLessThanOrEqualTo(each.getKey().endsWith("suspend_data") ? 4096 : 255));
    assertThat(
            last.toString()
                .replace(last.get("cmi.suspend_data").toString(), "")
                .chars()
                .filter(letter -> letter == 'ж')
                .count())
        .isEqualTo(3000);

    browser.run("parent.offline = true");
    browser.click("#lesson-back");
    assertThat(browser.text("#messages")).contains("did not take your latest work");
    browser.run("parent.offline = false");
    browser.post("/frame/parent", Map.of());
    browser.run("document.querySelector('iframe').src = 'runtime.js'");
    browser.until(
        "the end of the visit", () -> browser.run("return seen.finished === true").asBoolean());
    assertThat(browser.run("return seen.refused").isEmpty()).isTrue();
  }
}
