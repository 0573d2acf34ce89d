package org.fahan.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahan.study.Evaluation;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Markup;
import org.fahan.web.wire.Contents;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/** A test class with one browser, and the whole explorer as a page. */
@Tag("browser")
abstract class InBrowser {
  static final Studies STUDIES = Studies.builtIn();
  static final Work<Void> WORK = Work.unattended(1);

  static Browser browser;
  static Path folder;
  static Path explorer;

  @BeforeAll
  static void startBrowser() throws IOException {
    browser = null;
    // Not in the system's temporary folder, which a confined browser cannot read.
    folder =
        Files.createTempDirectory(Files.createDirectories(Path.of("target", "web-tests")), "run")
            .toAbsolutePath();
    browser = new Browser(folder);
    if (explorer == null) {
      explorer =
          page(
              "explorer",
              new Contents(
                  "",
                  Scenario.of(STUDIES.all().get(0), Settings.DEFAULTS),
                  new Contents.Explorer(true)));
    }
  }

  @BeforeEach
  void useAFreshProjector() {
    browser.screen(1280, 720, false);
    browser.forget(explorer);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  static Path page(String name, Contents contents) {
    Path file = folder.resolve(name + ".html");
    WebPage.write(contents, STUDIES, WORK, file);
    return file;
  }

  /** The sentence that the desktop shows at these settings. */
  static String sentence(Study<?> study, Settings settings) {
    return Markup.plain(new Evaluation(study, settings, WORK).summary().sentence())
        .replace("**", "");
  }

  static String address() {
    return browser.run("return location.hash.slice(1)").asText();
  }
}
