package org.fahan.chart.paint;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fahan.text.Internal;
import org.fahan.text.Resources;

/**
 * The bundled typeface, so that a figure looks the same on every machine. Its overlapping strokes
 * have been merged (FontForge), because JavaFX leaves a hole where two cross.
 */
public final class Fonts {
  public static final String FAMILY = "Inter";
  public static final String REGULAR_FILE = "fonts/Inter-Regular.ttf";
  public static final String BOLD_FILE = "fonts/Inter-Bold.ttf";
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Font REGULAR = load(REGULAR_FILE, Font.PLAIN);
  private static final Font BOLD = load(BOLD_FILE, Font.BOLD);
  private static final Map<Integer, Font> SIZED = new ConcurrentHashMap<>();

  private Fonts() {}

  private static Font load(String file, int style) {
    try {
      return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(Resources.bytes(file)))
          .deriveFont(style);
    } catch (IOException | FontFormatException e) {
      // Java unpacks a font into a temporary file, which a full disk refuses.
      return new Font(Font.SANS_SERIF, style, 1);
    }
  }

  /** The first few letters that neither Inter nor the system's font has, each with its code. */
  @Internal
  public static String missing(String text) {
    Font system = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    return text.codePoints()
        .distinct()
        .filter(
            letter ->
                !Character.isISOControl(letter)
                    && !REGULAR.canDisplay(letter)
                    && !system.canDisplay(letter))
        .limit(5)
        .mapToObj(
            letter -> Character.toString(letter) + String.format(Locale.ROOT, " (U+%04X)", letter))
        .collect(Collectors.joining(", "));
  }

  /** The system's font stands in for a script that Inter lacks. */
  @Internal
  public static Font of(String text, int size, boolean bold) {
    Font font =
        SIZED.computeIfAbsent(
            bold ? -size : size, key -> (bold ? BOLD : REGULAR).deriveFont((float) size));
    return font.canDisplayUpTo(text) < 0
        ? font
        : new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, size);
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, EXACT).getWidth();
  }

  public static boolean isBundled(Font font) {
    return font.getFamily(Locale.ROOT).equals(FAMILY);
  }
}
