package org.fahan.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.fahan.text.Glossary;
import org.fahan.text.Internal;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.jspecify.annotations.Nullable;

/** Wrapping text with true sub- and superscripts and **bold**. Nothing in it is run or parsed. */
public final class RichText extends TextFlow {
  private String markup = "";
  private final List<TermMark> marks = new ArrayList<>();
  private List<Glossary.Mention> mentions = List.of();
  private @Nullable Supplier<Glossary> glossary;
  private boolean termsTakeFocus;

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

  /** Underlines the terms of art in it, as the tab on show uses them. */
  @Internal
  public RichText explained(Desk desk, boolean focusable) {
    glossary = () -> Glossary.of(desk.workspace().study().tab().id());
    termsTakeFocus = focusable;
    markTerms();
    return this;
  }

  private void markTerms() {
    mentions = glossary == null ? List.of() : glossary.get().in(plain(markup));
    while (marks.size() > mentions.size()) {
      getChildren().remove(marks.remove(marks.size() - 1));
    }
    for (int i = 0; i < mentions.size(); i++) {
      if (i == marks.size()) {
        marks.add(new TermMark(mentions.get(i).term(), termsTakeFocus));
        getChildren().add(marks.get(i));
      }
      marks.get(i).set(mentions.get(i).term());
    }
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    for (int i = 0; i < marks.size(); i++) {
      // The outline of the term's first row: its top left corner comes first, and its bottom right
      // third.
      PathElement[] outline = rangeShape(mentions.get(i).start(), mentions.get(i).end());
      if (outline.length > 2
          && outline[0] instanceof MoveTo from
          && outline[2] instanceof LineTo to) {
        marks
            .get(i)
            .resizeRelocate(
                snappedLeftInset() + from.getX(),
                snappedTopInset() + from.getY(),
                to.getX() - from.getX(),
                to.getY() - from.getY() + 1);
      }
    }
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
        if (used == getChildren().size() - marks.size()) {
          getChildren().add(used, new Text());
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
    getChildren().remove(used, getChildren().size() - marks.size());
    markTerms();
    setAccessibleText(plain(next));
  }
}
