package org.fahan.web.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.files.PlainJson;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;

class PlainJsonTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  @Property(tries = 200, seed = "16")
  void itAndJacksonReadEachOther(@ForAll String text, @ForAll long number) throws IOException {
    Json json =
        Json.object()
            .with(text + "\"\\", Json.array(List.of(text, "\n\t\ud83d\udc2a"), Json.Words::new))
            .with("n", new Json.Literal(Long.toString(number)))
            .with("o", Json.object().with("x", new Json.Nothing()));
    String written = PlainJson.write(json);
    assertThat(JACKSON.readTree(written)).isEqualTo(JACKSON.readTree(JsonText.write(json)));
    assertThat(PlainJson.write(PlainJson.read(JACKSON.readTree(written).toString())))
        .isEqualTo(written);
  }

  @Test
  void aTextCutAnywhereIsRefused() {
    String whole = "{\"a\":[1,\"\\u00e9\",{}],\"b\":null}";
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThatThrownBy(() -> PlainJson.read(cut)).isInstanceOf(BadInput.class);
    }
  }
}
