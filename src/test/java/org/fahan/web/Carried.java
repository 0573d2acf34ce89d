package org.fahan.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import org.fahan.web.wire.Contents;

/** Reads what a written page carries, without a browser. */
public final class Carried {
  private Carried() {}

  public static JsonNode contents(Path page) throws IOException {
    String packed = Files.readString(page).split("id=\"cargo-files\">", -1)[1].split("<", 2)[0];
    ObjectMapper json = new ObjectMapper();
    return json.readTree(
        json.readTree(
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed))))
            .get(Contents.FILE)
            .asText());
  }
}
