package org.fahan.study.vital;

import org.fahan.files.TextFiles;
import org.fahan.files.socsim.OmarFile;
import org.fahan.files.socsim.OpopFile;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Settings;

/** A SOCSIM population that is counted as it stands, so that no rates apply. */
public final class PopulationFiles {
  public static final FileParameter<OpopFile> POPULATION =
      new FileParameter<>(
          Description.of(
              "population",
              "SOCSIM population",
              "An .opop file whose kin are counted instead of simulating."),
          TextFiles.MOST_MEGABYTES,
          OpopFile::read);
  public static final FileParameter<OmarFile> UNIONS =
      new FileParameter<>(
          Description.of(
                  "unions",
                  "SOCSIM unions",
                  "The .omar file of that population, for its polygyny and wives' fertility.")
              .onlyWhen(settings -> settings.isSet(POPULATION)),
          TextFiles.MOST_MEGABYTES,
          OmarFile::read);

  private PopulationFiles() {}

  /** Whether people come from rates, not from a file. */
  public static boolean simulates(Settings settings) {
    return !settings.isSet(POPULATION);
  }
}
