package org.fahan.ui.widgets;

import java.util.List;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.fahan.text.Markup;

/** Wrapping text with true sub- and superscripts and **bold**. Nothing in it is run or parsed. */
public final class RichText extends TextFlow {
  private String markup = "";

  public RichText(String markup, String... styles) {
    getStyleClass().add("rich");
    getStyleClass().addAll(styles);
    setAccessibleRole(AccessibleRole.TEXT);
    set(markup);
  }

  /** On one line, whatever the room. */
  public static Node line(String markup) {
    RichText text = new RichText(markup);
    text.setMinWidth(USE_PREF_SIZE);
    return new Group(text);
  }

  public static String plain(String markup) {
    return Markup.plain(markup.replace("**", ""));
  }

  /** Reuses its nodes, since new ones would be styled afresh in each frame of a drag. */
  public void set(String next) {
    if (next.equals(markup)) {
      return;
    }
    markup = next;
    int used = 0;
    boolean bold = false;
    for (String part : next.split("\\*\\*(?!\\*)", -1)) {
      for (Markup.Run run : Markup.runs(part)) {
        if (used == getChildren().size()) {
          getChildren().add(new Text());
        }
        Text text = (Text) getChildren().get(used++);
        text.setText(run.text());
        List<String> styles =
            List.of("text", run.level().name().toLowerCase(Locale.ROOT), bold ? "strong" : "plain");
        if (!text.getStyleClass().equals(styles)) {
          text.getStyleClass().setAll(styles);
        }
      }
      bold = !bold;
    }
    getChildren().remove(used, getChildren().size());
    setAccessibleText(plain(next));
  }
}
