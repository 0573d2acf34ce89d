package org.fahan.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.fahan.files.demography.InterpretedTable;
import org.fahan.files.demography.TableChoice;
import org.fahan.text.Numbers;
import org.fahan.ui.widgets.Widgets;

/** A searchable list for each thing that a file leaves to be chosen. */
final class OfferLists extends VBox {
  private final Consumer<String> choose;
  private final List<SearchableComboBox<String>> boxes = new ArrayList<>();
  private List<InterpretedTable.Offer> offers = List.of();
  private String year = "";
  private boolean showing;

  OfferLists(Consumer<String> choose) {
    this.choose = choose;
    getStyleClass().add("offers");
  }

  /** The lists stay in place where they can, so that the focus does too. */
  void show(List<InterpretedTable.Offer> next) {
    showing = true;
    while (boxes.size() < next.size()) {
      add(boxes.size());
    }
    for (int i = 0; i < boxes.size(); i++) {
      Widgets.show(getChildren().get(i), i < next.size());
      if (i < next.size()) {
        InterpretedTable.Offer offer = next.get(i);
        SearchableComboBox<String> box = boxes.get(i);
        List<String> texts = offer.options().stream().map(InterpretedTable.Option::text).toList();
        if (!box.getItems().equals(texts)) {
          box.setItems(FXCollections.observableArrayList(texts));
        }
        box.setValue(offer.chosen().map(InterpretedTable.Option::text).orElse(null));
        box.setAccessibleText(offer.name());
        box.setPromptText("Choose from " + Numbers.fixed(texts.size(), 0));
      }
    }
    offers = next;
    showing = false;
    Widgets.show(this, !next.isEmpty());
  }

  private void add(int index) {
    SearchableComboBox<String> box = new SearchableComboBox<>();
    box.setId("import-offer-" + (index + 1));
    box.setMaxWidth(Double.MAX_VALUE);
    // While its list is open, the box's value follows each letter that is typed.
    Runnable settle = () -> Platform.runLater(() -> picked(index));
    box.valueProperty()
        .addListener(
            (value, before, now) -> {
              if (!showing) {
                settle.run();
              }
            });
    box.showingProperty().addListener((value, before, now) -> settle.run());
    Label name = new Label();
    name.setMnemonicParsing(false);
    name.setLabelFor(box);
    name.textProperty().bind(box.accessibleTextProperty());
    boxes.add(box);
    getChildren().add(new VBox(name, box));
  }

  private void picked(int index) {
    SearchableComboBox<String> box = boxes.get(index);
    if (box.isShowing()
        || box.getValue() == null
        || index >= offers.size()
        || offers
            .get(index)
            .chosen()
            .map(InterpretedTable.Option::text)
            .equals(Optional.of(box.getValue()))) {
      return;
    }
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < offers.size(); i++) {
      InterpretedTable.Offer offer = offers.get(i);
      String text = boxes.get(i).getValue();
      // What followed from the old choice, for want of any other, is not carried over.
      Optional<String> term =
          Stream.concat(offer.chosen().stream(), offer.options().stream())
              .filter(option -> option.text().equals(text) && offer.options().size() > 1)
              .map(InterpretedTable.Option::term)
              .findFirst();
      if (offer.name().equals(InterpretedTable.YEAR)) {
        year = term.orElse(year);
      } else {
        term.ifPresent(terms::add);
      }
    }
    choose.accept(TableChoice.join(Stream.concat(terms.stream(), Stream.of(year))));
  }
}
