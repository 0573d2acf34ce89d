package org.fahan.web.module;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.fahan.study.Studies;
import org.fahan.text.Resources;
import org.fahan.web.page.BrowserStorage;
import org.fahan.web.page.PageController;
import org.fahan.web.worker.PageWorker;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.typedarrays.Int32Array;

/** What the page's scripts call in the module, and what it calls in their object {@code host}. */
public final class Doors {
  private static @Nullable PageController controller;
  private static final Map<Integer, PageWorker> WORKERS = new HashMap<>();

  private Doors() {}

  private static Studies studies() {
    Resources.use(path -> requireNonNull(file(path), path).getBytes(UTF_8));
    return Studies.builtIn();
  }

  private static PageController controller() {
    if (controller == null) {
      controller =
          new PageController(
              studies(),
              new BrowserStorage(
                  new BrowserStorage.Keys() {
                    @Override
                    public String list() {
                      return listed();
                    }

                    @Override
                    public String get(String name) {
                      return recalled(name);
                    }

                    @Override
                    public String set(String name, String text) {
                      return kept(name, text);
                    }

                    @Override
                    public void remove(String name) {
                      forget(name);
                    }
                  }));
    }
    return controller;
  }

  @JSExport
  public static String ask(String question) {
    return controller().ask(question);
  }

  @JSExport
  public static String obey(String command) {
    return controller().obey(command);
  }

  private static PageWorker worker() {
    return new PageWorker(
        studies(), (json, numbers) -> send(json, Int32Array.copyFromJavaArray(numbers)));
  }

  @JSExport
  public static void work(String request) {
    WORKERS.computeIfAbsent(0, key -> worker()).handle(request);
  }

  /** Where workers are forbidden, each of the page's stand-ins for them has a number. */
  @JSExport
  public static boolean slice(int worker, String request, boolean first) {
    return WORKERS.computeIfAbsent(worker, key -> worker()).slice(request, first);
  }

  @JSExport
  public static void dismiss(int worker) {
    WORKERS.remove(worker);
  }

  @JSBody(params = "path", script = "return host.file(path);")
  private static native @Nullable String file(String path);

  @JSBody(params = "name", script = "return host.recall(name);")
  private static native String recalled(String name);

  @JSBody(
      params = {"name", "text"},
      script = "return host.keep(name, text);")
  private static native String kept(String name, String text);

  @JSBody(
      params = {"json", "numbers"},
      script = "host.send(json, numbers);")
  private static native void send(String json, Int32Array numbers);

  @JSBody(script = "return host.names();")
  private static native String listed();

  @JSBody(params = "name", script = "host.forget(name);")
  private static native void forget(String name);
}
