package org.fahan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.LessonReader;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.Viewing;
import org.fahan.web.wire.Contents;
import org.junit.jupiter.api.Test;

/** The page as a file that is handed round: safe, alone, and open to all. */
class HandoutTest extends InBrowser {
  private static final String HOSTILE =
      "</title></script><img src=x onerror=alert(1)> {{script}} $1 \\ \"&amp;";
  private static final Study<?> LINEAGE = STUDIES.find("lineage");
  private static final Settings TEACHERS = LINEAGE.assign(Settings.DEFAULTS, "pX=0.2");

  private static Path oneChart() {
    Page page = LINEAGE.page("overview");
    Scenario scenario =
        Scenario.of(LINEAGE, TEACHERS)
            .showing(LINEAGE, page)
            .viewed(LINEAGE, Viewing.PLAIN.plus(new Viewing.Pin(HOSTILE, Settings.DEFAULTS)));
    return page(
        "chart",
        new Contents(
            HOSTILE,
            scenario,
            new Contents.OneChart(page.charts().get(0), List.of(LINEAGE.parameter("pX")))));
  }

  @Test
  void oneChartWorksInASandboxedFrameAndMakesNoRequest() throws IOException {
    byte[] page = Files.readAllBytes(oneChart());
    assertThat(page.length).isLessThan(5_000_000);
    byte[] course =
        "<link rel=icon href=data:,><iframe sandbox=allow-scripts width=900 height=600 src=/page></iframe>"
            .getBytes(UTF_8);
    List<String> requests = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          byte[] body = exchange.getRequestURI().getPath().equals("/page") ? page : course;
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      browser.visit("http://127.0.0.1:" + server.getAddress().getPort() + "/course");
      browser.post("/frame", Map.of("id", 0));
      browser.settle();
      assertThat(browser.text("#sentence")).isEqualTo(sentence(LINEAGE, TEACHERS));
      assertThat(browser.text("#title")).isEqualTo(HOSTILE);
      assertThat(browser.text(".pin th")).contains(HOSTILE);
      assertThat(
              browser
                  .run(
                      "return ['.card', '[type=range]', '#app img'].map(each =>"
                          + " document.querySelectorAll(each).length)")
                  .toString())
          .isEqualTo("[1,1,0]");
      browser.drag("[name=pX]", "mouse", 0.2, 0.8);
      assertThat(browser.text("#sentence")).isNotEqualTo(sentence(LINEAGE, TEACHERS));
      browser.click("#reset");
      assertThat(browser.text("#sentence")).isEqualTo(sentence(LINEAGE, TEACHERS));
      assertThat(
              browser
                  .run("return fetch('/forbidden').then(() => 'sent', () => 'refused')")
                  .asText())
          .isEqualTo("refused");
      assertThat(requests).containsExactly("/course", "/page");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aTeachersLessonStaysText() {
    String words = "<img src=x onerror=alert(1)> & </script>";
    Lesson lesson =
        LessonReader.read(
            "mine",
            "format: 2\ntitle: %1$s\nstep: %1$s\nmodel: lineage\nscene: %1$s\nquestion: %1$s\nanswer: %1$s\nexplain: %1$s"
                .formatted(words),
            STUDIES);
    browser.open(page("own", Contents.of("", lesson)), "");
    assertThat(browser.text("#title, #lesson h2, #lesson p, .choice").lines())
        .filteredOn(line -> !line.equals("A"))
        .hasSize(5)
        .containsOnly(words);
    browser.click(".choice input");
    browser.click("#lesson-next");
    assertThat(browser.text("#lesson-explanation")).isEqualTo(words);
    browser.click("#lesson-next");
    assertThat(browser.text(".recap")).contains(words);
    assertThat(browser.run("return document.querySelectorAll('#app img').length").asInt()).isZero();
  }

  @Test
  void aBrowserThatCannotRunItShowsAStillAndSaysWhy() throws IOException {
    assumeFalse(Browser.FIREFOX, "only Chromium can be made to lack things");
    Path cut = folder.resolve("cut.html");
    Files.writeString(
        cut, Browser.read(explorer).replaceFirst("(id=\"cargo-module\">.{1000}).{1000}", "$1"));
    browser.open(cut, "");
    assertStill("could not start");

    browser.devtools("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    browser.visit(explorer.toUri().toString());
    browser.devtools("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    assertStill("scripts are off");

    Runnable restore = browser.before("delete globalThis.DecompressionStream");
    browser.open(explorer, "");
    restore.run();
    assertStill("this browser is too old");
  }

  private static void assertStill(String reason) {
    assertThat(browser.text("#why")).contains("still picture", reason);
    assertThat(browser.run("return document.querySelector('#still img').naturalWidth").asInt())
        .isPositive();
    assertThat(List.of(browser.has("#still img"), browser.has("#app")))
        .containsExactly(true, false);
  }

  @Test
  void axeFindsNothingSerious() throws IOException {
    String axe;
    try (InputStream in = HandoutTest.class.getResourceAsStream("/axe.min.js")) {
      axe = new String(in.readAllBytes(), UTF_8);
    }
    for (boolean phone : List.of(false, true)) {
      browser.screen(phone ? 390 : 1280, phone ? 844 : 720, phone);
      browser.open(explorer, "");
      browser.run(axe);
      audit("start");
      for (String state :
          List.of(
              "model=herds&page=watch&runs=4",
              "model=lineage&page=about",
              "model=lineage&page=data",
              "lesson=sepaade&step=2",
              "model=lineage&page=overview&pin=pX%3D0.4")) {
        browser.go(state);
        audit(state);
      }
      browser.click(".more");
      audit("a chart's table");
      browser.click("#sheet-close");
      browser.click("#menu");
      audit("the menu");
    }
  }

  private static void audit(String where) {
    assertThat(
            browser
                .run(
                    """
                    return axe.run({preload: false, resultTypes: ['violations']}).then(found => found.violations
                      .filter(each => ['serious', 'critical'].includes(each.impact))
                      .map(each => each.id + ': ' + each.nodes.map(node => node.target)).join('; '))\
                    """)
                .asText())
        .as(where)
        .isEmpty();
  }
}
