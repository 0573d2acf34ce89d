package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.fahan.chart.Chart;
import org.fahan.chart.Formulas;
import org.fahan.chart.Formulas.Equation;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.model.lineage.Matrices;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Projection;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.rendille.LineStyle;
import org.fahan.text.Numbers;

/** The maternal equations, and their matrix at the current rates. */
final class EquationsPage {
  /** The three ways to write the equations as a matrix. */
  enum Form {
    A("The paper's 6×6 matrix A"),
    LAMBDA("The steady-state matrix Λ(r*)"),
    PROJECTION("The 7×7 projection matrix");

    private final String title;

    Form(String title) {
      this.title = title;
    }
  }

  private static final Choice<Form> FORM =
      Choice.of(
          Description.of(
              "matrix",
              "Matrix",
              "A and Λ(r*) are the paper's. The 7×7 matrix also carries the previous fahan's Z′,"
                  + " and exists at all rates."),
          Form.A,
          form -> form.title);

  private static final Formulas EQUATIONS =
      new Formulas(
          "The maternal equations",
          "n counts fahans. A prime marks the late-born.",
          List.of(
              new Equation(
                  "X_{n+1} = n^y_1 (p'_X X'_n + p_Y Y_n) + n^o [(1-p'_Z) Z'_{n-1} + (1-p_X) X_n]",
                  "X(n+1) = ny1 (p′X X′(n) + pY Y(n)) + no ((1 − p′Z) Z′(n−1) + (1 − pX) X(n))"),
              new Equation(
                  "X'_{n+1} = n^y_2 (p'_X X'_n + p_Y Y_n)", "X′(n+1) = ny2 (p′X X′(n) + pY Y(n))"),
              new Equation(
                  "Y_{n+1} = n^y_1 (p'_Y Y'_n + p_Z Z_n) + n^o [(1-p'_X) X'_n + (1-p_Y) Y_n]",
                  "Y(n+1) = ny1 (p′Y Y′(n) + pZ Z(n)) + no ((1 − p′X) X′(n) + (1 − pY) Y(n))"),
              new Equation(
                  "Y'_{n+1} = n^y_2 (p'_Y Y'_n + p_Z Z_n)", "Y′(n+1) = ny2 (p′Y Y′(n) + pZ Z(n))"),
              new Equation(
                  "Z_{n+1} = n^y_1 (p'_Z Z'_n + p_X X_{n+1}) + n^o [(1-p'_Y) Y'_n + (1-p_Z) Z_n]",
                  "Z(n+1) = ny1 (p′Z Z′(n) + pX X(n+1)) + no ((1 − p′Y) Y′(n) + (1 − pZ) Z(n))"),
              new Equation(
                  "Z'_{n+1} = n^y_2 (p'_Z Z'_n + p_X X_{n+1})",
                  "Z′(n+1) = ny2 (p′Z Z′(n) + pX X(n+1))"),
              new Equation(
                  "g(p, q) = r^2 - [n^o (1-p) + n^y_2 q]\\, r + n^o n^y_2 (q-p)",
                  "g(p, q) = r² − (no (1 − p) + ny2 q) r + no ny2 (q − p)"),
              new Equation(
                  "g_X = g(p_X, p'_Z), \\quad g_Y = g(p_Y, p'_X), \\quad g_Z = g(p_Z, p'_Y)",
                  "gX = g(pX, p′Z), gY = g(pY, p′X), gZ = g(pZ, p′Y)"),
              new Equation(
                  "f(r) = g_X\\, g_Y\\, g_Z - r^4 (n^y_1)^3\\, p_X p_Y p_Z",
                  "f(r) = gX gY gZ − r⁴ ny1³ pX pY pZ")));

  static final ChartSpec<Projection> MATRIX =
      ChartSpec.of(
          "matrix",
          "The matrix",
          LineageParameters.PROJECTION,
          (run, settings) -> matrix(run, settings.get(FORM)));
  static final Page PAGE =
      Page.of(
              "equations",
              "Equations",
              ChartSpec.of(
                  "equations",
                  EQUATIONS.title(),
                  LineageParameters.PROJECTION,
                  (run, settings) -> EQUATIONS),
              MATRIX)
          .withControls(FORM)
          .withActions(FlowsPage.AS_MATRIX);

  private EquationsPage() {}

  private static Chart matrix(Projection run, Form form) {
    Outcome<RealMatrix> wanted =
        switch (form) {
          case A -> Matrices.papersA(run.rates());
          case LAMBDA -> Matrices.lambda(run.rates(), run.f().rStar());
          case PROJECTION -> Outcome.of(Matrices.projection(run.rates()));
        };
    return wanted.either(
        matrix -> table(form, "A column's mothers rear a row's daughters.", matrix),
        reason ->
            table(
                Form.PROJECTION,
                (form == Form.A ? "A" : "Λ") + " does not exist: " + reason + ".",
                Matrices.projection(run.rates())));
  }

  private static Chart table(Form form, String note, RealMatrix matrix) {
    List<String> header = new ArrayList<>(List.of("to \\ from"));
    List<List<Entry>> rows = new ArrayList<>();
    for (int i = 0; i < matrix.getRowDimension(); i++) {
      GenerationGroup group =
          GenerationGroup.ALL.get(Math.min(i, GenerationGroup.Z_LATE.ordinal()));
      String name = group.symbol() + (i > group.ordinal() ? "_{n−1}" : "");
      header.add(name);
      List<Entry> row = new ArrayList<>(List.of(Entry.strong(name, LineStyle.ink(group.line()))));
      for (double value : matrix.getRow(i)) {
        row.add(value == 0 ? Entry.muted("0") : Entry.of(Numbers.fixed(value, 3)));
      }
      rows.add(row);
    }
    return new TableChart(form.title, note, header, rows);
  }
}
