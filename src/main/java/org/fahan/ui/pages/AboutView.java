package org.fahan.ui.pages;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** A text of headings, paragraphs and bullets. */
final class AboutView {
  private static final Pattern BLOCK =
      Pattern.compile("\\n\\s*\\n|\\n(?=#|[-*] |\\d+\\. )|(?m)(?<=^#.{0,200})\\n");
  private static final Pattern MARKED = Pattern.compile("(#+|[-*]|\\d+\\.) +(.*)");

  private AboutView() {}

  static ScrollPane of(String markdown) {
    VBox column = Widgets.styled(new VBox(), "about");
    for (String block : BLOCK.split(markdown.strip(), -1)) {
      String text = block.strip().replaceAll("\\s*\\n\\s*", " ");
      Matcher marked = MARKED.matcher(text);
      if (!marked.matches()) {
        column.getChildren().add(new RichText(text));
      } else if (marked.group(1).startsWith("#")) {
        column.getChildren().add(new RichText(marked.group(2), "title"));
      } else {
        Node bullet = RichText.line(marked.group(1).length() == 1 ? "•" : marked.group(1));
        column
            .getChildren()
            .add(
                Widgets.styled(
                    new HBox(bullet, Widgets.growing(new RichText(marked.group(2)))), "bullet"));
      }
    }
    ScrollPane pane = Widgets.styled(Widgets.scrolling(column), "about-pane");
    pane.setFocusTraversable(true);
    pane.setAccessibleText("About this model");
    pane.setPrefSize(0, 0);
    return pane;
  }
}
