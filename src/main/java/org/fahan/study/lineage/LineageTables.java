package org.fahan.study.lineage;

import java.util.List;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.text.Table;

/** The lineage model's tables. */
final class LineageTables {
  static final List<TableSpec<?>> ALL =
      List.of(
          TableSpec.of("roots", "Roots of f(r)", Analysis.COMPUTATION, (a, settings) -> roots(a)),
          TableSpec.of(
              "projection",
              "Daughters in each fahan",
              Analysis.COMPUTATION,
              (a, settings) -> projection(a)),
          TableSpec.of(
              "stable",
              "Stable shares and reproductive values",
              Analysis.COMPUTATION,
              (a, settings) -> stable(a)),
          TableSpec.of(
              "elasticities",
              "Sensitivities and elasticities of r*",
              Analysis.COMPUTATION,
              LineageTables::elasticities));

  private LineageTables() {}

  private static Table roots(Analysis a) {
    Table.Builder table = Table.withColumns("re", "im", "modulus");
    a.spectrum()
        .roots()
        .forEach(root -> table.row(root.getReal(), root.getImaginary(), root.abs()));
    return table.build();
  }

  private static Table projection(Analysis a) {
    Table.Builder table =
        Table.withColumns(
            "fahan", "X", "XLate", "Y", "YLate", "Z", "ZLate", "total", "totalWithoutSepaade");
    for (int n = 0; n <= a.fahans(); n++) {
      Daughters d = a.projection().get(n);
      table.row(
          n,
          d.x(),
          d.xLate(),
          d.y(),
          d.yLate(),
          d.z(),
          d.zLate(),
          d.total(),
          a.projectionWithout().get(n).total());
    }
    return table.build();
  }

  private static Table stable(Analysis a) {
    Table.Builder table = Table.withColumns("group", "share", "reproductiveValue");
    for (GenerationGroup group : GenerationGroup.ALL) {
      table.row(
          group.symbol(),
          a.stableShares().orNaN(shares -> shares.in(group)),
          a.reproductiveValues().orNaN(values -> values.in(group)));
    }
    return table.build();
  }

  private static Table elasticities(Analysis a, Settings settings) {
    Table.Builder table = Table.withColumns("parameter", "sensitivity", "elasticity");
    Response.all(a.f(), settings)
        .forEach(each -> table.row(each.slider().id(), each.sensitivity(), each.elasticity()));
    return table.build();
  }
}
