package org.fahan.study.lineage;

import java.util.List;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.model.lineage.Projection;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.text.Table;

/** The lineage model's tables. */
final class LineageTables {
  static final List<TableSpec<?>> ALL =
      List.of(
          TableSpec.of(
                  "roots",
                  "Roots of f(r)",
                  LineageParameters.PROJECTION,
                  (run, settings) -> roots(run))
              .headed("re", "Real part", "im", "Imaginary part", "modulus", "Size"),
          TableSpec.of(
                  "projection",
                  "Daughters in each fahan",
                  LineageParameters.PROJECTION,
                  (run, settings) -> projection(run))
              .headed(
                  "fahan",
                  "Fahan",
                  "X",
                  "X, early-born",
                  "XLate",
                  "X′, late-born",
                  "Y",
                  "Y, early-born",
                  "YLate",
                  "Y′, late-born",
                  "Z",
                  "Z, early-born",
                  "ZLate",
                  "Z′, late-born",
                  "total",
                  "All daughters",
                  "totalWithoutSepaade",
                  "All without Sepaade"),
          TableSpec.of(
                  "stable",
                  "Stable shares and reproductive values",
                  LineageParameters.PROJECTION,
                  (run, settings) -> stable(run))
              .headed(
                  "group",
                  "Group",
                  "share",
                  "Stable share",
                  "reproductiveValue",
                  "Reproductive value"),
          TableSpec.of(
                  "elasticities",
                  "Sensitivities and elasticities of r*",
                  LineageParameters.PROJECTION,
                  LineageTables::elasticities)
              .headed(
                  "parameter", "Rate", "sensitivity", "Sensitivity", "elasticity", "Elasticity"));

  private LineageTables() {}

  private static Table roots(Projection run) {
    Table.Builder table = Table.withColumns("re", "im", "modulus");
    run.spectrum()
        .roots()
        .forEach(root -> table.row(root.getReal(), root.getImaginary(), root.abs()));
    return table.build();
  }

  private static Table projection(Projection run) {
    Table.Builder table =
        Table.withColumns(
            "fahan", "X", "XLate", "Y", "YLate", "Z", "ZLate", "total", "totalWithoutSepaade");
    for (int n = 0; n <= run.fahans(); n++) {
      Daughters d = run.daughters().get(n);
      table.row(
          n,
          d.x(),
          d.xLate(),
          d.y(),
          d.yLate(),
          d.z(),
          d.zLate(),
          d.total(),
          run.daughtersWithout().get(n).total());
    }
    return table.build();
  }

  private static Table stable(Projection run) {
    Table.Builder table = Table.withColumns("group", "share", "reproductiveValue");
    for (GenerationGroup group : GenerationGroup.ALL) {
      table.row(
          group.symbol(),
          run.stableShares().orNaN(shares -> shares.in(group)),
          run.reproductiveValues().orNaN(values -> values.in(group)));
    }
    return table.build();
  }

  private static Table elasticities(Projection run, Settings settings) {
    Table.Builder table = Table.withColumns("parameter", "sensitivity", "elasticity");
    SliderElasticity.all(run.f(), settings)
        .forEach(
            each ->
                table.row(
                    each.slider().id(),
                    each.response().sensitivity(),
                    each.response().elasticity()));
    return table.build();
  }
}
