package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Sheets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The page where it cannot have all that it would like. */
class ReachTest extends InBrowser {
  /** Canvas allows inline scripts and eval, but no script from a blob, and so no worker. */
  private static final String CANVAS =
      "default-src 'self' data:; style-src 'unsafe-inline'; script-src 'self' 'unsafe-eval'"
          + " 'unsafe-inline'";

  @BeforeEach
  void needsChromium() {
    assumeFalse(Browser.FIREFOX, "Only Chromium can be made to lack things");
  }

  private static String way() {
    return browser
        .run(
            "const {module, workers} = document.documentElement.dataset; return module + ' ' +"
                + " workers")
        .asText();
  }

  @Test
  void anOlderBrowserGetsTheSameNumbersFromJavaScript() throws IOException {
    Runnable restore = browser.before("WebAssembly.validate = () => false");
    browser.open(explorer, "");
    restore.run();
    assertThat(way()).isEqualTo("js true");
    SameAsDesktopTest.compareBriefly(browser);
  }

  @Test
  void withoutWorkersItComputesInSlicesAndStillAnswersASlider() throws IOException {
    byte[] page = Files.readAllBytes(explorer);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.getResponseHeaders().add("Content-Security-Policy", CANVAS);
          exchange.sendResponseHeaders(200, page.length);
          exchange.getResponseBody().write(page);
          exchange.close();
        });
    server.start();
    try {
      browser.visit(
          "http://127.0.0.1:"
              + server.getAddress().getPort()
              + "/#model=herds&page=overview&runs=100000");
      browser.until(
          "a partial picture", () -> browser.has("#progress") && browser.has(".card:not(.stale)"));
      assertThat(way()).isEqualTo("wasm false");
      browser.go("model=herds&page=overview");
      assertThat(browser.text("#sentence"))
          .isEqualTo(sentence(STUDIES.find("herds"), Settings.DEFAULTS));
      SameAsDesktopTest.compareBriefly(browser);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void safarisEngineGivesTheSameNumbersAndHandsIn() throws IOException {
    try {
      inWebKit();
    } catch (AssertionError failure) {
      // About one load in eighty ends WebKitGTK's process on an assertion of its own.
      assertThat(failure).hasMessageContaining("session");
      inWebKit();
    }
  }

  private static void inWebKit() throws IOException {
    try (Browser safari =
        new Browser(Files.createTempDirectory(folder, "webkit"), Browser.Engine.WEBKIT)) {
      safari.open(explorer, "model=lineage&page=overview");
      Study<?> lineage = STUDIES.find("lineage");
      safari.drag("[name=pX]", "mouse", 0.33, 0.7);
      assertThat(safari.text("#sentence"))
          .isEqualTo(
              sentence(
                  lineage, lineage.assign(Settings.DEFAULTS, "pX=" + safari.value("[name=pX]"))))
          .isNotEqualTo(sentence(lineage, Settings.DEFAULTS));
      SameAsDesktopTest.compareBriefly(safari);
      safari.go("lesson=sepaade");
      safari.click(".choice input");
      safari.next(() -> safari.click("#lesson-next"));
      safari.go("lesson=sepaade&step=6");
      safari.type("#lesson-student", "Three");
      String name = "what-sepaade-does-three.html";
      assertThat(
              Sheets.workbook(name, Browser.read(safari.download("#lesson-hand-in", name)), STUDIES)
                  .answers()
                  .get(0)
                  .phase())
          .isEqualTo(Answer.Phase.EXPLAINED);
    }
  }
}
