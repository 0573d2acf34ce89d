package org.fahan;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fahan");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        List.of(
            "ui", "cli", "web", "marks", "explorer", "study", "chart", "files", "model", "text")) {
      layers = layers.layer(name).definedBy("org.fahan." + name + "..");
    }
    layers
        .whereLayer("ui")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("web")
        .mayOnlyBeAccessedByLayers("ui", "cli")
        .whereLayer("marks")
        .mayOnlyBeAccessedByLayers("ui", "cli")
        .whereLayer("explorer")
        .mayOnlyBeAccessedByLayers("ui", "web")
        .whereLayer("study")
        .mayOnlyBeAccessedByLayers("ui", "cli", "web", "marks", "explorer")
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
        .resideInAnyPackage(
            "org.fahan.ui..", "org.fahan.cli..", "org.fahan.web..", "org.fahan.explorer..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..lineage..",
            "..agesets..",
            "..calibration..",
            "..herds..",
            "..kinship..",
            "org.fahan.*.matrix..")
        .check(CLASSES);
  }

  @Test
  void theFrameworkImportsNoStudy() {
    noClasses()
        .that()
        .resideInAPackage("org.fahan.study")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..study.lineage..",
            "..study.agesets..",
            "..study.calibration..",
            "..study.herds..",
            "..study.kinship..",
            "..study.expectedkin..",
            "..study.matrix..")
        .check(CLASSES);
  }

  @Test
  void onlyAStudysAssemblyKnowsTheAudit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fahan.study.audit..")
        // The last three were public in 1.0.0, and now only pass calls on.
        .and()
        .haveNameNotMatching(".*(Study|\\.Errata|\\.SimulationFindings|\\.Findings)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.fahan.study.audit..")
        .check(CLASSES);
  }

  /** A study may read the values that a model hands it in the library's types, and no more. */
  @Test
  void studiesLeaveNumericalMethodsToTheModels() {
    noClasses()
        .that()
        .resideInAPackage("org.fahan.study..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.apache.commons.math3..", "org.apache.commons.rng..")
                .and(not(simpleName("Complex")))
                .and(not(simpleName("RealMatrix")))
                .and(not(simpleName("StatisticalSummary"))))
        .check(CLASSES);
  }

  /**
   * The classes left out are the desktop's side of {@code Machine}, {@code Resources} and files.
   */
  @Test
  void theCoreNeedsNoDesktop() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.fahan.model..",
            "org.fahan.text..",
            "org.fahan.chart",
            "org.fahan.study..",
            "org.fahan.explorer..")
        .and()
        .haveNameNotMatching(
            ".*\\.(DesktopMachine|OrderedRuns|Daemons|Resources|Arrangement|Bundle|FileParameter|Lessons|Report|Figures|Animation|Scenario(Reader|Writer))(\\$.*)?")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "java.awt..",
                    "java.nio.file..",
                    "java.net..",
                    "java.lang.reflect..",
                    "java.util.concurrent",
                    "org.jfree..")
                .and(not(simpleName("CancellationException")))
                .or(belongToAnyOf(Runtime.class, Thread.class, AtomicReferenceArray.class)))
        .orShould()
        .callMethod(String.class, "lines")
        .check(CLASSES);
  }
}
