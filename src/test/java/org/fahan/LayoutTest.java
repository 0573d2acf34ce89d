package org.fahan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fahan");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name : List.of("ui", "cli", "study", "chart", "files", "model", "text")) {
      layers = layers.layer(name).definedBy("org.fahan." + name + "..");
    }
    layers
        .whereLayer("ui")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("study")
        .mayOnlyBeAccessedByLayers("ui", "cli")
        .whereLayer("chart")
        .mayOnlyAccessLayers("files", "text")
        .whereLayer("files")
        .mayOnlyAccessLayers("model", "text")
        .whereLayer("model")
        .mayOnlyAccessLayers("text")
        .whereLayer("text")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fahan.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "org.jfree.chart.fx..")
        .check(CLASSES);
  }

  @Test
  void modelsTouchNoFilesOrGraphics() {
    noClasses()
        .that()
        .resideInAPackage("org.fahan.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "java.nio.file..", "org.jfree..")
        .check(CLASSES);
  }

  @Test
  void theFrontsNameNoModel() {
    noClasses()
        .that()
        .resideInAnyPackage("org.fahan.ui..", "org.fahan.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..lineage..", "..agesets..", "..calibration..", "..herds..", "..kinship..")
        .check(CLASSES);
  }
}
