package org.fahan.chart.paint;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.chart.export.Figure;
import org.fahan.chart.surface.Surface;
import org.junit.jupiter.api.Test;

/** Painting must compile for a web page, which has no Java2D, no libraries and no threads. */
class PortabilityTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fahan.chart", "org.fahan.text");
  private static final Set<String> PORTABLE =
      Set.of(
          "java.lang",
          "java.math",
          "java.text",
          "java.util",
          "java.util.function",
          "java.util.regex",
          "java.util.stream");
  private static final Set<String> DESKTOP =
      Set.of("java.lang.Thread", "java.lang.ThreadLocal", "java.lang.Runtime");

  @Test
  void nothingThatPaintsOnASurfaceNeedsADesktop() {
    assertThat(
            foreignUses(
                CLASSES
                    .get(Figure.class)
                    .getMethod("paint", Surface.class, double.class, double.class)))
        .isEmpty();
  }

  @Test
  void theSameSearchFindsJava2dBehindTheAdapter() {
    assertThat(
            foreignUses(
                CLASSES.get(ChartPainter.class).getMethod("measure", Chart.class, View.class)))
        .anyMatch(use -> use.contains("java.awt.Font"))
        .anyMatch(use -> use.contains("jlatexmath"));
  }

  /** As a compiler for the web would: a class that is created brings all it overrides. */
  private static Set<String> foreignUses(JavaCodeUnit entry) {
    Set<String> foreign = new TreeSet<>();
    Set<JavaCodeUnit> seen = new HashSet<>();
    Deque<JavaCodeUnit> due = new ArrayDeque<>(List.of(entry));
    // The charts themselves are made by the studies.
    CLASSES.get(Chart.class).getAllSubclasses().forEach(chart -> due.addAll(chart.getCodeUnits()));
    while (!due.isEmpty()) {
      JavaCodeUnit unit = due.pop();
      if (!seen.add(unit)) {
        continue;
      }
      unit.getOwner().getStaticInitializer().ifPresent(due::add);
      if (unit.isConstructor()) {
        unit.getOwner().getMethods().stream().filter(PortabilityTest::overrides).forEach(due::add);
      }
      for (JavaAccess<?> access : unit.getAccessesFromSelf()) {
        JavaClass owner = access.getTargetOwner().getBaseComponentType();
        if (CLASSES.contain(owner.getName())) {
          owner.getStaticInitializer().ifPresent(due::add);
          access
              .getTarget()
              .resolveMember()
              .filter(JavaCodeUnit.class::isInstance)
              .ifPresent(member -> due.add((JavaCodeUnit) member));
        } else if (!owner.isPrimitive()
            && (!PORTABLE.contains(owner.getPackageName())
                || DESKTOP.contains(owner.getName())
                || access.getTarget().getFullName().equals("java.lang.String.lines()"))) {
          foreign.add(unit.getFullName() + " uses " + access.getTarget().getFullName());
        }
      }
    }
    return foreign;
  }

  private static boolean overrides(JavaCodeUnit method) {
    JavaClass owner = method.getOwner();
    return Stream.concat(
            owner.getAllRawInterfaces().stream(), owner.getAllRawSuperclasses().stream())
        .flatMap(parent -> parent.getMethods().stream())
        .anyMatch(other -> other.getName().equals(method.getName()));
  }
}
