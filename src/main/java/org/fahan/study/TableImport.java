package org.fahan.study;

import java.util.List;
import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.files.demography.InterpretedTable;
import org.fahan.files.demography.TableReader;
import org.fahan.files.tabular.TableSource;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** How a file that may hold many schedules is narrowed to one, and shown before it is used. */
@Internal
public interface TableImport {
  /**
   * A table as it was understood.
   *
   * @param settings with the table stored in them, unless there is a problem
   */
  record Preview(
      InterpretedTable understanding,
      Optional<Chart> chart,
      String headline,
      List<String> warnings,
      Optional<String> problem,
      Optional<Settings> settings) {
    public static Preview refused(InterpretedTable understood, BadInput why) {
      return new Preview(
          understood,
          Optional.empty(),
          "",
          List.of(),
          Optional.of(why.getMessage()),
          Optional.empty());
    }

    /** The settings; throws {@link BadInput} with the problem if there are none. */
    public Settings require() {
      return settings.orElseThrow(() -> new BadInput(problem.orElse("")));
    }
  }

  /** Names the place and the year. */
  TextParameter choice();

  /** Says which column is what, where the table does not. */
  TextParameter columns();

  TableReader reader(TableSource source);

  /** Reads the table with the choice and the columns of these settings. */
  Preview preview(TableReader reader, Settings settings, Work<?> work);
}
