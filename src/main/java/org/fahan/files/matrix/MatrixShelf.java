package org.fahan.files.matrix;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fahan.files.TextFiles;
import org.fahan.files.tabular.TableFile;
import org.fahan.files.tabular.TableSource;
import org.fahan.model.matrix.Leslie;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.NamedRates;
import org.fahan.model.matrix.Odds;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Recipe;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * All the matrices of a file, of one population or many. A doubt that only the user can settle is
 * raised when one is chosen, so that a scenario which holds the file still opens.
 */
public final class MatrixShelf {
  static final String SHEET = "Sheet";

  /** Starts each sheet of a workbook in the text that is stored of it. */
  private static final String SHEET_MARK = "\fSheet\t";

  /** More than the most matrices can have, in a file of the largest size. */
  private static final int MOST_LINES = 100_000;

  private final String file;
  private final Draft draft;
  private final Selection selection;
  private final List<String> offers;

  private MatrixShelf(String file, Draft draft) {
    this.file = file;
    this.draft = draft;
    selection = new Selection(file, Parts.joined(Selection.withoutDerived(draft)));
    offers = selection.offers();
  }

  /** The text of a file, or of a workbook's sheets one after another. */
  public static String text(Path path) {
    if (!TextFiles.name(path).matches("(?i).*\\.(xls[xm]?|zip|gz)")) {
      return TextFiles.read(path, MatrixFile.MOST_MEGABYTES);
    }
    StringWriter text = new StringWriter();
    TableFile.open(path, MatrixFile.MOST_MEGABYTES)
        .read(
            new TableSource.Sheets() {
              @Override
              public void read(String name, Reader sheet) throws IOException {
                text.write(name.isEmpty() ? "" : SHEET_MARK + name + "\n");
                sheet.transferTo(text);
                text.write("\n");
              }

              @Override
              public void remark(String sheet, String remark) {
                text.write(SHEET_MARK + "\t" + remark + "\n");
              }
            },
            TableSource.Watcher.NOBODY);
    // Each cell of a sheet ends with a tab.
    return text.toString().replace("\t\n", "\n");
  }

  /** Tells the layout from the text, and throws {@link BadInput} to refuse it. */
  public static MatrixShelf read(String name, String text) {
    if (text.chars().filter(letter -> letter == '\n').count() > MOST_LINES) {
      throw new BadInput(
          name
              + " is too long to be a matrix: it has more than "
              + Numbers.fixed(MOST_LINES, 0)
              + " lines, and a matrix has "
              + Matrix.MOST_STAGES
              + " rows at most.");
    }
    Draft draft = new Draft(name);
    if (text.startsWith(SHEET_MARK)) {
      readSheets(text, draft);
    } else {
      readText(text, draft);
    }
    draft.finish();
    MatrixShelf shelf = new MatrixShelf(name, draft);
    if (shelf.offers.isEmpty() && !draft.isDoubtful()) {
      shelf.selection.chosen(Selection.MEAN);
    }
    return shelf;
  }

  private static void readSheets(String text, Draft draft) {
    List<BadInput> refusals = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (String sheet : text.substring(SHEET_MARK.length()).split(SHEET_MARK, -1)) {
      String[] parts = sheet.split("\n", 2);
      int before = draft.found().size();
      try {
        if (parts[0].startsWith("\t")) {
          remarks.add(parts[0].strip());
        } else if (parts.length > 1 && !parts[1].isBlank()) {
          readText(parts[1], draft);
        }
      } catch (BadInput refusal) {
        refusals.add(refusal);
        draft.found().subList(before, draft.found().size()).clear();
        draft.note("Not used: the sheet " + BadInput.quote(parts[0]) + ". " + refusal.getMessage());
      }
      for (Found found : draft.found().subList(before, draft.found().size())) {
        found.tags.add(new Found.Tag(SHEET, parts[0], Found.Role.UNKNOWN));
        found.label = found.label.isEmpty() ? parts[0] : found.label;
      }
    }
    // A formula without a value would be read as a blank, and so as 0.
    remarks.stream()
        .filter(remark -> remark.contains(TableSource.UNCALCULATED))
        .findFirst()
        .ifPresent(
            remark -> {
              throw new BadInput(draft.file() + ": " + remark);
            });
    remarks.forEach(draft::note);
    if (draft.found().isEmpty() && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
  }

  private static void readText(String text, Draft draft) {
    String plain =
        Printout.plain(
            text.replace('“', '"')
                .replace('”', '"')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", ""),
            draft);
    boolean own = Pattern.compile("(?m)^(matrix,(weight,)?)?stage,").matcher(text).find();
    if (own && OwnLayout.read(Statements.withoutRates(text, new Draft("")), new Draft(""), true)) {
      OwnLayout.read(Statements.withoutRates(text, draft), draft, false);
    } else if (!Columns.isCompadre(plain) && (RCode.isIn(plain) || Brackets.isIn(plain))) {
      Statements.read(plain, draft);
    } else {
      Lines lines = Lines.of(Statements.withoutRates(plain, draft), draft);
      if (!Columns.read(lines, draft)) {
        Blocks.read(lines, draft);
      }
    }
  }

  /** The choices of a population; empty if there is nothing to choose. */
  public List<String> offers() {
    return offers;
  }

  public boolean isLifeTable() {
    return draft.found().stream().anyMatch(each -> each.schedule.isPresent());
  }

  /** Throws {@link BadInput} if the choice leaves several populations, or none. */
  public MatrixFile chosen(String choice, Leslie.Census census) {
    draft.raiseDoubt();
    Selection.Chosen chosen = selection.chosen(choice);
    List<Found> all = chosen.matrices();
    List<Found> counted =
        all.stream()
            .map(each -> each.schedule.map(schedule -> schedule.found(census, each)).orElse(each))
            .toList();
    List<String> stages =
        counted.stream()
            .map(each -> each.stages)
            .filter(names -> !names.isEmpty())
            .findFirst()
            .orElse(List.of());
    List<Found> ordered = counted.stream().map(each -> each.ordered(stages)).toList();
    List<Matrix> matrices = ordered.stream().map(each -> each.matrix).toList();
    if (all.stream().map(each -> each.stepYears).distinct().count() > 1) {
      throw new BadInput(
          file
              + ": the matrices have steps of different lengths, and cannot be years of one"
              + " population. Choose one (matrixChoice).");
    }
    Odds odds = Odds.of(all.stream().map(each -> each.weight.orElse(1)).toList());
    Recipe recipe =
        new Recipe(
            draft.rates(),
            ordered.stream().<Map<Place, String>>map(each -> each.formulas).toList());
    Set<String> notes = new LinkedHashSet<>(draft.notes());
    ordered.forEach(each -> notes.addAll(each.notes));
    notes.addAll(chosen.notes());
    List<String> idle =
        draft.rates().stream()
            .filter(rate -> !recipe.rates().definitions().contains(rate))
            .map(NamedRates.Definition::line)
            .toList();
    if (!idle.isEmpty()) {
      notes.add("Not used, since no entry needs it: " + Draft.listed(idle) + ".");
    }
    int n = matrices.get(0).size();
    return new MatrixFile(
        stages.isEmpty() ? Draft.distinct(Collections.nCopies(n, ""), "Stage") : stages,
        Draft.distinct(all.stream().map(each -> each.label).toList(), "Matrix"),
        matrices,
        births(ordered, odds),
        new MatrixFile.Facts(
            recipe,
            odds,
            all.get(0).stepYears,
            draft.start(n, notes),
            all.stream().allMatch(each -> each.birthsMeasured),
            all.get(0).schedule.isPresent()),
        List.copyOf(notes));
  }

  private static Optional<Matrix> births(List<Found> all, Odds odds) {
    if (all.stream().anyMatch(each -> each.young.isEmpty())) {
      return Optional.empty();
    }
    Matrix whole = odds.mean(all.stream().map(each -> each.matrix).toList());
    Matrix born = odds.mean(all.stream().map(each -> each.young.orElseThrow()).toList());
    // In a Leslie matrix the first row is births even where there are none yet.
    boolean leslie = all.get(0).leslie;
    return Optional.of(
        Matrix.of(
            whole.size(),
            (row, column) ->
                whole.at(row, column) == 0
                    ? (leslie && row == 0 ? 1 : 0)
                    : Math.min(1, born.at(row, column) / whole.at(row, column))));
  }
}
