package org.fahan.web.module;

import java.util.Optional;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.files.PlainJson;
import org.fahan.study.FileParameter;
import org.fahan.text.BadInput;
import org.teavm.jso.JSBody;

/** The methods that a page must do otherwise than the desktop, or that TeaVM's library lacks. */
public final class Patches {
  private Patches() {}

  @Replaces(JsonText.class)
  public static String write(Json json) {
    return PlainJson.write(json);
  }

  @Replaces(value = FileParameter.class, instance = true)
  public static Optional<?> parse(FileParameter<?> file, String typed) {
    throw new BadInput(file.id() + " is a file, and a web page opens none.");
  }

  /** TeaVM's own may miss the last digit, and a typed number must be the desktop's to the bit. */
  @Replaces(Double.class)
  public static double parseDouble(String text) {
    double value = parsed(text);
    if (text.isBlank() || (Double.isNaN(value) && !text.strip().equals("NaN"))) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  @JSBody(params = "text", script = "return Number(text);")
  private static native double parsed(String text);

  /** The fewest digits that read back as the same number, in Java's notation. */
  @Replaces(Double.class)
  public static String toString(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      return plain(value);
    }
    if (size == 0 || (size >= 1e-3 && size < 1e7)) {
      return pointed(plain(value));
    }
    String text = exponential(value);
    int e = text.indexOf('e');
    return pointed(text.substring(0, e)) + "E" + Integer.parseInt(text.substring(e + 1));
  }

  /** {@code String.valueOf} and the joining of strings come here. */
  @Replaces(value = StringBuilder.class, instance = true)
  public static StringBuilder append(StringBuilder text, double value) {
    return text.append(Double.toString(value));
  }

  private static String pointed(String digits) {
    return digits.indexOf('.') < 0 ? digits + ".0" : digits;
  }

  @JSBody(params = "value", script = "return String(value);")
  private static native String plain(double value);

  @JSBody(params = "value", script = "return value.toExponential();")
  private static native String exponential(double value);

  /** For {@code TNormalizer}: a class of TeaVM's library cannot hold a script itself. */
  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  public static native String normalized(String text, String form);
}
