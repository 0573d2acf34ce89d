package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A headless browser, through W3C WebDriver. It is Chromium if that is on the PATH, and otherwise
 * the tests are skipped; {@code -Dfahan.browser=chromium} or {@code firefox} requires one.
 */
public final class Browser implements AutoCloseable {
  private static final String CHOSEN = System.getProperty("fahan.browser", "");
  public static final boolean FIREFOX = CHOSEN.equals("firefox");
  private static final ObjectMapper JSON = new ObjectMapper();

  private static final Duration PATIENCE =
      Duration.ofSeconds(Boolean.getBoolean("fahan.thorough") ? 600 : 180);

  /** WebDriver's codes for keys. {@code ALL} selects all. */
  static final String LEFT = "\uE012";

  static final String UP = "\uE013";
  static final String RIGHT = "\uE014";
  static final String DOWN = "\uE015";
  public static final String TAB = "\uE004";
  public static final String ALL = "\uE009a\uE000";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Path downloads;
  private final Process driver;
  private String address;

  /** WebKitGTK has Safari's engine. */
  enum Engine {
    CHROMIUM,
    FIREFOX,
    WEBKIT
  }

  public Browser(Path folder) throws IOException {
    this(folder, FIREFOX ? Engine.FIREFOX : Engine.CHROMIUM);
  }

  Browser(Path folder, Engine engine) throws IOException {
    Optional<Path> program =
        switch (engine) {
          case CHROMIUM -> onPath("chromium");
          case FIREFOX -> onPath("firefox-esr").or(() -> onPath("firefox"));
          case WEBKIT -> onPath("xvfb-run");
        };
    Optional<Path> itsDriver =
        onPath(List.of("chromedriver", "geckodriver", "WebKitWebDriver").get(engine.ordinal()));
    require(
        program.isPresent() && itsDriver.isPresent(),
        engine + " and its driver are not both on the PATH");
    requireModule();
    downloads = Files.createDirectories(folder.resolve("downloads")).toAbsolutePath();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    ProcessBuilder start = new ProcessBuilder(itsDriver.orElseThrow().toString(), "--port=" + port);
    if (engine == Engine.WEBKIT) {
      // It has no headless mode, and saves where the desktop's settings say.
      start.command().addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1400x900x24"));
      Files.writeString(
          Files.createDirectories(folder.resolve(".config")).resolve("user-dirs.dirs"),
          "XDG_DOWNLOAD_DIR=\"" + downloads + "\"\n");
      start.environment().putAll(Map.of("HOME", folder.toString(), "NO_AT_BRIDGE", "1"));
    }
    driver =
        start
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("driver.log").toFile())
            .start();
    try {
      until("the driver", () -> answers(port));
      address = "http://127.0.0.1:" + port + "/session";
      address +=
          "/"
              + post(
                      "",
                      Map.of(
                          "capabilities",
                          Map.of("alwaysMatch", capabilities(engine, program.orElseThrow()))))
                  .get("sessionId")
                  .asText();
      post("/timeouts", Map.of("script", PATIENCE.toMillis()));
    } catch (RuntimeException | AssertionError e) {
      stopDriver();
      throw e;
    }
  }

  private static boolean answers(int port) {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private void stopDriver() {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }

  /** Skips a test that writes a page, in a build that has no module. */
  public static void requireModule() {
    require(WebPage.isAvailable(), "this quick build has no WebAssembly module");
  }

  private static void require(boolean there, String otherwise) {
    if (!there) {
      assertThat(CHOSEN).as("-Dfahan.browser was given, but " + otherwise).isEmpty();
      System.out.println("Skipped the browser tests: " + otherwise + ".");
      abort(otherwise);
    }
  }

  private static Optional<Path> onPath(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .map(File::toPath)
        .findFirst();
  }

  private Map<String, Object> capabilities(Engine engine, Path program) throws IOException {
    if (engine == Engine.WEBKIT) {
      return Map.of();
    }
    if (engine == Engine.FIREFOX) {
      return Map.of(
          "moz:firefoxOptions",
          Map.of(
              "binary",
              program.toRealPath().toString(),
              "args",
              List.of("-headless"),
              "prefs",
              Map.of(
                  "browser.download.folderList",
                  2,
                  "browser.download.dir",
                  downloads.toString(),
                  "browser.download.alwaysOpenPanel",
                  false,
                  "network.captive-portal-service.enabled",
                  false,
                  "network.connectivity-service.enabled",
                  false)));
    }
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync"));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return Map.of(
        "goog:chromeOptions",
        Map.of(
            "binary",
            program.toString(),
            "args",
            flags,
            "prefs",
            Map.of(
                "download.default_directory",
                downloads.toString(),
                "profile.default_content_setting_values.automatic_downloads",
                1)));
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          http.send(
              request.timeout(PATIENCE.plusSeconds(10)).build(),
              HttpResponse.BodyHandlers.ofString());
      JsonNode value = JSON.readTree(response.body()).get("value");
      assertThat(response.statusCode()).as(value.path("message").asText()).isEqualTo(200);
      return value;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  JsonNode post(String path, Map<String, ?> body) {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString())));
  }

  /** Runs the body of a function, and waits for the promise if it returns one. */
  public JsonNode run(String script, Object... arguments) {
    return post("/execute/sync", Map.of("script", script, "args", arguments));
  }

  /** A command of Chromium's own protocol. */
  public void devtools(String command, Map<String, ?> parameters) {
    post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  /** Runs a script before each page's own, until the result is run. */
  Runnable before(String script) {
    String id =
        post(
                "/goog/cdp/execute",
                Map.of(
                    "cmd",
                    "Page.addScriptToEvaluateOnNewDocument",
                    "params",
                    Map.of("source", script)))
            .get("identifier")
            .asText();
    return () -> devtools("Page.removeScriptToEvaluateOnNewDocument", Map.of("identifier", id));
  }

  /** A phone has a touch screen. Firefox only resizes its window, as far as it will. */
  public void screen(int width, int height, boolean dark) {
    if (FIREFOX) {
      post("/window/rect", Map.of("width", width, "height", height + 90));
      return;
    }
    boolean touch = Math.min(width, height) < 500;
    devtools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", touch));
    devtools("Emulation.setTouchEmulationEnabled", Map.of("enabled", touch));
    devtools(
        "Emulation.setEmulatedMedia",
        Map.of(
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
  }

  /** Loads a page afresh, even if only the part after its # is new. */
  public void visit(String url) {
    post("/url", Map.of("url", "about:blank"));
    post("/url", Map.of("url", url));
  }

  public void open(Path page, String state) {
    visit(page.toUri() + "#" + state);
    settle();
  }

  /** Empties the storage that this page, and any beside it, has. */
  public void forget(Path page) {
    visit("about:blank");
    visit(page.getParent().toUri().toString());
    run("localStorage.clear()");
  }

  String tab() {
    return send(HttpRequest.newBuilder(URI.create(address + "/window"))).asText();
  }

  /** Changes the address of the page that is open. */
  public void go(String state) {
    send(state);
    settle();
  }

  void send(String state) {
    run(
        "return new Promise(done => { addEventListener('hashchange', () => done(true), {once:"
            + " true}); location.hash = arguments[0] + (location.hash.endsWith('&') ? '' : '&');"
            + " })",
        state);
  }

  /** Waits until the page has had nothing to compute for a few frames. */
  public void settle() {
    run(
        """
        return new Promise(done => {
          let calm = 0;
          const look = () => {
            calm = ['ready', 'still'].includes(document.documentElement.dataset.state) ? calm + 1 : 0;
            calm > 2 ? done(true) : requestAnimationFrame(look);
          };
          look();
        })\
        """);
  }

  public void until(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
      LockSupport.parkNanos(30_000_000);
    }
  }

  /**
   * Goes from trying to the explanation. A tap that comes at once counts as half of a double tap.
   */
  void next(Runnable tap) {
    until(
        "the explanation",
        () -> {
          tap.run();
          return has(".explanation");
        });
  }

  /** The visible text of all that a selector finds, a line each. */
  public String text(String selector) {
    return run(
            "return [...document.querySelectorAll(arguments[0])].map(each =>"
                + " each.innerText).join('\\n"
                + "')",
            selector)
        .asText();
  }

  public boolean has(String selector) {
    return run(
            "return [...document.querySelectorAll(arguments[0])].some(each =>"
                + " each.checkVisibility())",
            selector)
        .asBoolean();
  }

  public String value(String selector) {
    return run("return document.querySelector(arguments[0]).value", selector).asText();
  }

  JsonNode element(String selector) {
    return post("/element", Map.of("using", "css selector", "value", selector));
  }

  private String path(String selector) {
    return "/element/" + element(selector).elements().next().asText();
  }

  public void click(String selector) {
    tap(selector);
    settle();
  }

  void tap(String selector) {
    post(path(selector) + "/click", Map.of());
  }

  public void type(String selector, String keys) {
    press(selector, keys);
    settle();
  }

  void press(String selector, String keys) {
    post(path(selector) + "/value", Map.of("text", keys));
  }

  /** How many files have been saved. */
  int downloads() {
    return downloads.toFile().list().length;
  }

  /** Drags a mouse or a finger along an element, between shares of its width. */
  public void drag(String selector, String pointer, double from, double to) {
    double width =
        run(
                "const node = document.querySelector(arguments[0]); node.scrollIntoView({block:"
                    + " 'center'}); return node.clientWidth",
                selector)
            .asDouble();
    JsonNode origin = element(selector);
    List<Map<String, ?>> steps = new ArrayList<>();
    for (int i = 0; i <= 8; i++) {
      steps.add(
          Map.of(
              "type",
              "pointerMove",
              "origin",
              origin,
              "duration",
              20,
              "y",
              0,
              "x",
              Math.round(width * (from + (to - from) * i / 8 - 0.5))));
    }
    steps.add(1, Map.of("type", "pointerDown", "button", 0));
    steps.add(Map.of("type", "pointerUp", "button", 0));
    post(
        "/actions",
        Map.of(
            "actions",
            List.of(
                Map.of(
                    "type",
                    "pointer",
                    "id",
                    pointer,
                    "parameters",
                    Map.of("pointerType", pointer),
                    "actions",
                    steps))));
    settle();
  }

  /** Clicks, and waits for the file of this name to be saved. */
  public Path download(String selector, String name) {
    click(selector);
    Path file = downloads.resolve(name);
    until(
        "the download of " + name,
        () -> file.toFile().length() > 0 && !Files.exists(downloads.resolve(name + ".part")));
    return file;
  }

  public void screenshot(Path file) throws IOException {
    Files.write(
        file,
        Base64.getDecoder()
            .decode(send(HttpRequest.newBuilder(URI.create(address + "/screenshot"))).asText()));
  }

  @Override
  public void close() {
    try {
      send(HttpRequest.newBuilder(URI.create(address)).DELETE());
    } finally {
      stopDriver();
    }
  }
}
