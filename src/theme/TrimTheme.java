import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.css.Stylesheet;

/**
 * Writes AtlantaFX's two themes without the rules for controls that Fahan lacks. Loading and
 * matching those took a twelfth of the start.
 */
public final class TrimTheme {
  private static final Pattern RULE = Pattern.compile("([^{}]+)(\\{[^{}]*})");
  private static final Pattern STYLE_CLASS = Pattern.compile("\\.([\\w-]+)");

  private TrimTheme() {}

  /** Takes the file of unused style classes, and the folder to write to. */
  public static void main(String[] args) throws IOException {
    Set<String> unused =
        Files.readAllLines(Path.of(args[0])).stream()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> Arrays.stream(line.split(" ")))
            .collect(Collectors.toSet());
    Path folder = Files.createDirectories(Path.of(args[1]));
    for (String name : List.of("primer-light", "primer-dark")) {
      Path css = folder.resolve(name + ".css");
      try (InputStream in =
          ClassLoader.getSystemResourceAsStream("atlantafx/base/theme/" + name + ".css")) {
        Files.writeString(
            css,
            trim(
                new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8),
                unused));
      }
      Stylesheet.convertToBinary(css.toFile(), folder.resolve(name + ".bss").toFile());
      Files.delete(css);
    }
  }

  private static String trim(String css, Set<String> unused) {
    StringBuilder kept = new StringBuilder();
    Matcher rule = RULE.matcher(css.replaceAll("(?s)/\\*.*?\\*/", ""));
    while (rule.find()) {
      List<String> selectors =
          Arrays.stream(rule.group(1).split(","))
              .filter(
                  selector ->
                      STYLE_CLASS
                          .matcher(selector)
                          .results()
                          .noneMatch(name -> unused.contains(name.group(1))))
              .toList();
      if (!selectors.isEmpty()) {
        kept.append(String.join(",", selectors)).append(rule.group(2));
      }
    }
    return kept.toString();
  }
}
