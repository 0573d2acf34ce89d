package org.fahan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.embed.swing.SwingFXUtils;
import javax.imageio.ImageIO;
import org.fahan.study.Page;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.ui.Driver;

/** Takes the manual's screenshots into docs/images, and one of every page into target/pages. */
public final class Screenshots {
  private static final Map<String, String> IN_THE_MANUAL =
      Map.of("herds-watch", "herds", "kinship-watch", "cousins");
  private static final Map<String, String> MOMENTS =
      Map.of("herds-watch", "watchTime=39", "kinship-watch", "watchTime=20");

  private Screenshots() {}

  public static void main(String[] args) throws Exception {
    Studies studies = Studies.builtIn();
    Path pages = Files.createDirectories(Path.of("target/pages"));
    try (Driver app = new Driver(studies, Files.createTempDirectory("fahan-pages"))) {
      app.resize(1280, 720);
      app.act(app.window::greet);
      app.settle();
      app.settle();
      take(app, Path.of("docs/images/start.png"));
      app.clickOn("#tab-lineage");
      app.act(() -> app.desk.preferences().everything().set(false));
      app.show("lineage", "overview");
      take(app, Path.of("docs/images/lineages.png"));
      for (Study<?> study : studies.all()) {
        for (Page page : study.pages()) {
          String name = study.id() + "-" + page.id();
          app.show(study.id(), page.id());
          if (MOMENTS.containsKey(name)) {
            app.set(MOMENTS.get(name));
            app.settle();
          }
          take(app, pages.resolve(name + ".png"));
          if (IN_THE_MANUAL.containsKey(name)) {
            take(app, Path.of("docs/images", IN_THE_MANUAL.get(name) + ".png"));
          }
        }
      }
    }
    System.exit(0);
  }

  private static void take(Driver app, Path file) throws IOException {
    app.sleep(200);
    ImageIO.write(
        SwingFXUtils.fromFXImage(app.get(() -> app.stage.getScene().snapshot(null)), null),
        "png",
        file.toFile());
  }
}
