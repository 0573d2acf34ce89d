package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.fahan.study.Studies;

/** What a command printed, and its exit code. */
record Shell(int code, String out, String err) {
  static final Studies STUDIES = Studies.builtIn();

  /** The words of {@code line}, then each further argument whole. */
  static Shell run(Studies studies, String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    int code =
        new Cli(
                studies,
                new Terminal(out, new PrintWriter(err), false),
                (all, file) -> out.write("window " + file))
            .run(args);
    return new Shell(code, out.toString(), err.toString());
  }

  static Shell ok(String line, Object... more) {
    return run(STUDIES, line, more).succeeded();
  }

  Shell succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
