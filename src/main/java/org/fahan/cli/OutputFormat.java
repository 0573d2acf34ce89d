package org.fahan.cli;

import java.util.List;
import org.fahan.text.Ids;
import picocli.CommandLine.Option;

/** The choice between text for people and JSON for programs. */
final class OutputFormat {
  @Option(names = "--format", paramLabel = "text|json", description = "Text, the default, or JSON.")
  private String format = "text";

  boolean isJson() {
    return Ids.find("format", format, List.of("text", "json"), each -> each).equals("json");
  }

  boolean take(String flag, String value) {
    format = flag.equals("--format") ? value : format;
    return flag.equals("--format");
  }
}
