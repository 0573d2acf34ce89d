package org.fahan.files.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.files.TextFiles;
import org.fahan.model.matrix.Leslie;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Samples;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
  private static final Matrix SMALL = Matrix.of(new double[][] {{0, 1.5}, {0.4, 0.7}});

  /** A tilde stands for a line's end. */
  private static MatrixFile read(String text) {
    return MatrixFile.read("m.txt", text.replace('~', '\n'));
  }

  static List<Path> layouts() throws IOException {
    try (Stream<Path> files = Files.list(Samples.FOLDER.resolve("layouts"))) {
      return files.filter(file -> !TextFiles.name(file).startsWith(".")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutHoldsTheSameMatrix(Path file) {
    String text = TextFiles.read(file, 1);
    MatrixFile read = read(text);
    assertThat(read.matrices()).containsExactly(SMALL);
    assertThat(read.stages())
        .isEqualTo(
            text.contains("young") ? List.of("young", "adult") : List.of("Stage 1", "Stage 2"));
    assertThat(read(read.text()).matrices()).containsExactly(SMALL);
    for (MatrixFile each : List.of(read, read(read.text()))) {
      assertThat(each.births().map(shares -> SMALL.arrows().stream().map(shares::at).toList()))
          .isEqualTo(
              Optional.of(List.of(0.0, 1.0, 0.0))
                  .filter(shares -> text.matches("(?s).*(matF|fertility,).*")));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5~0.4,0.7",
        ",1.5~0.4,0.7",
        "0 1,5~0,4 0,7",
        "  0.0  1.5~  0.4  0.7",
        "0\t1.5~40%\t70%",
        "0;1,5~~0,4;0,7~",
        "a,0,1.5~b,0.4,0.7",
        ",0,1~0,0,1.5~1,0.4,0.7",
        "age,0,5~0,0,1.5~5,0.4,0.7",
        "stage,1,2~a,0,1.5~b,0.4,0.7",
        "stage,b,a~a,1.5,0~b,0.7,0.4",
        "My turtles,,~,a,b~a,0,1.5~b,0.4,0.7~~Source: me,,",
        "# a note~sep=;~;a;b~a;0;1,5~b;0,4;0,7",
        ",,,~,,a,b~,a,0,1.5~,b,0.4,0.7",
        "| | a | b |~|---|---|---|~| a | 0 | 1.5 |~| b | 0.4 | 0.7 |",
        "> A~      young adult~young   0.0   1.5~adult   0.4   0.7",
        "young adult~young   0.0   1.5~adult   0.4   0.7",
        "    1   2~1 0.0 1.5~2 0.4 0.7",
        "   V1  V2~1 0.0 1.5~2 0.4 0.7",
        "A~#>      [,1] [,2]~#> [1,]  0.0  1.5~#> [2,]  0.4  0.7",
        "##      [,1] [,2]~## [1,]  0.0  1.5~## [2,]  0.4  0.7",
        "      [,1] [,2]~young  0.0  1.5~adult  0.4  0.7",
        "     young adult~[1,]   0.0   1.5~[2,]   0.4   0.7",
        "     [,1]~[1,]  0.0~[2,]  0.4~     [,2]~[1,]  1.5~[2,]  0.7",
        "      age 1 age 2~age 1   0.0   1.5~age 2   0.4   0.7",
        "age 1 age 2~age 1   0.0   1.5~age 2   0.4   0.7",
        "      young~young   0.0~adult   0.4~      adult~young   1.5~adult   0.7",
        "A =~~         0    1.5000~    0.4000    0.7000",
        "[[0, 1.5],~ [0.4, 0.7]]",
        "np.array([[0. , 1.5], [4e-1, 0.7]])",
        "[[0.  1.5]~ [0.4 0.7]]",
        "A = [0 1.5~0.4 0.7]",
        "[0 1.5 0.4 0.7]",
        "A = [~ 0 1.5;~ .4 .7;~];",
        "A <- matrix(c(0, 1.5, # births~ 0.4, 0.7), nrow = 2, byrow = TRUE)",
        "matrix(c(0,0.4,1.5,0.7),2,2)",
        "rbind(c(0, 1.5), c(0.4, 0.7))",
        "cbind(a = c(0, 0.4), b = c(1.5, 0.7))",
        "structure(c(0, 0.4, 1.5, 0.7), .Dim = c(2L, 2L), .Dimnames = list(c(\"a (1)\", \"b\"),"
            + " c(\"a (1)\", \"b\")))",
        "structure(list(a = c(0, 0.4), b = c(1.5, 0.7)), class = \"data.frame\", row.names = c(NA,"
            + " -2L))",
        "site,year,a11,a21,a12,a22~x,2001,0,0.4,1.5,0.7",
        "\"a11\" \"a12\" \"a21\" \"a22\"~\"1\" 0 1.5 0.4 0.7",
        "row,column,value~1,2,1.5~2,1,0.4~2,2,0.7",
        "Survival;Fecundity~0,4;0~0,7;1,5",
        "stage,fertility,survival~a,0,0.4~b,1.5,0.7~Total,1.5,1.1",
        "year,a11,a12,a21,a22~1,0,1.5,0.4,0.7~Mean,0,1.5,0.4,0.7",
        "stage,fertility,survival~a;b,0,0.4~c,1.5,0.7",
        "matU,matF~[0 0 0.4 0.7],[0 1.5 0 0]",
        "matA,matF~\"[0 1.5;0.4 0.7]\",\"[NA NA NA NA]\""
      })
  void otherWaysToWriteItAreRead(String text) {
    assertThat(read(text).matrices()).containsExactly(SMALL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5~0.4,0.7~~0,3~0.4,0.7",
        "2001~,a,b~a,0,1.5~b,0.4,0.7~~2002~,a,b~a,0,3~b,0.4,0.7",
        ",a,b~a,0,1.5~b,0.4,0.7~,a,b~a,0,3~b,0.4,0.7",
        "year,stage,a,b~1,a,0,1.5~1,b,0.4,0.7~2,a,0,3~2,b,0.4,0.7",
        "$`2001`~     [,1] [,2]~[1,]  0.0  1.5~[2,]  0.4  0.7~~$`2002`~     [,1] [,2]~[1,]  0.0 "
            + " 3.0~[2,]  0.4  0.7",
        ", , 1~~     [,1] [,2]~[1,]  0.0  1.5~[2,]  0.4  0.7~~, , 2~~     [,1] [,2]~[1,]  0.0 "
            + " 3.0~[2,]  0.4  0.7",
        "[[1]]~    a   b~a 0.0 1.5~b 0.4 0.7~~[[2]]~    a   b~a 0.0 3.0~b 0.4 0.7",
        "A = [0 1.5; .4 .7];~B = [0 3; .4 .7];",
        "[[[0,1.5],[0.4,0.7]],[[0,3],[0.4,0.7]]]",
        "year,a11,a12,a21,a22~1,0,1.5,0.4,0.7~2,0,3,0.4,0.7",
        "list(good = structure(c(0, 0.4, 1.5, 0.7), dim = c(2L, 2L)), `2` = structure(c(0, 0.4, 3,"
            + " 0.7), dim = c(2L, 2L)))",
        "structure(c(0, 0.4, 1.5, 0.7, 0, 0.4, 3, 0.7), dim = c(2L, 2L, 2L))"
      })
  void severalMatricesAreKeptApart(String text) {
    List<Matrix> both = List.of(SMALL, SMALL.with(new Place(0, 1), 3));
    // Names that do not show them to be years need the user's word.
    MatrixFile file =
        MatrixShelf.read("m", text.replace('~', '\n'))
            .chosen(text.matches("A =.*|list.*") ? "mean" : "", Leslie.Census.BEFORE);
    assertThat(file.matrices()).isEqualTo(both);
    assertThat(read(file.text()).matrices()).isEqualTo(both);
  }

  /** As R prints it in a console of this width. */
  private static String printed(Matrix matrix, List<String> names, int width) {
    int n = matrix.size();
    IntFunction<String> row =
        i -> names.isEmpty() ? (n > 9 && i < 9 ? " [" : "[") + (i + 1) + ",]" : names.get(i);
    int margin = IntStream.range(0, n).map(i -> row.apply(i).length()).max().orElseThrow();
    StringBuilder text = new StringBuilder();
    for (int from = 0; from < n; from += width) {
      for (int i = -1; i < n; i++) {
        text.append(String.format("%-" + margin + "s", i < 0 ? "" : row.apply(i)));
        for (int j = from; j < Math.min(n, from + width); j++) {
          text.append(
              String.format(
                  " %15s",
                  i >= 0
                      ? Numbers.exact(matrix.at(i, j))
                      : names.isEmpty() ? "[," + (j + 1) + "]" : names.get(j)));
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  @Test
  void theConsoleMayWrapAnywhere() {
    for (String name : Samples.names()) {
      MatrixFile file = read(TextFiles.read(Samples.FOLDER.resolve(name + ".csv"), 1));
      assertThat(file.matrices()).containsExactly(Samples.matrix(name));
      int n = file.stages().size();
      for (List<String> names :
          List.of(
              file.stages(),
              List.<String>of(),
              IntStream.range(0, n).mapToObj(i -> "" + 5 * i).toList(),
              IntStream.range(0, n).mapToObj(i -> "size class " + i).toList())) {
        for (int width = 1; width <= n; width++) {
          String text = printed(Samples.matrix(name), names, width);
          assertThat(read(text).matrices()).as(text).isEqualTo(file.matrices());
          assertThat(read(text).stages())
              .as(text)
              .startsWith(
                  names.isEmpty() ? new String[] {"Stage 1"} : names.toArray(String[]::new));
        }
      }
    }
  }

  @Test
  void anyNamesComeBack() {
    List<String> odd =
        List.of(
            "=SUM(A1)",
            "a, \"b\"",
            "0",
            "5",
            "NA",
            "#1",
            "[0,5)",
            "50% cover",
            "fertility",
            "survival",
            "a;b",
            "> 10 cm",
            "stage",
            "matrix",
            "a11",
            "$x",
            "matA",
            "-",
            "rbind(c(");
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      List<String> names = new ArrayList<>(odd);
      Collections.shuffle(names, random);
      int n = 1 + random.nextInt(4);
      List<Matrix> matrices =
          Stream.generate(
                  () ->
                      Matrix.of(
                          n,
                          (row, column) ->
                              random.nextBoolean() ? 0 : random.nextInt(3000) / 1000.0))
              .limit(1 + random.nextInt(2))
              .toList();
      MatrixFile file =
          new MatrixFile(
              names.subList(0, n),
              List.of("2001", "2002").subList(0, matrices.size()),
              matrices,
              Optional.empty(),
              MatrixFile.Facts.none(matrices.size()),
              List.of());
      assertThat(read(file.text()).matrices()).as(file.text()).isEqualTo(matrices);
      assertThat(read(file.text()).stages()).as(file.text()).isEqualTo(file.stages());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ",a,b~a,0,1.5~b,-0.4,0.7|line 3: row 2, column 1 (a to b) is negative",
        ",a,b~a,0,NA~b,0.4,0.7|row 1, column 2 (b to a) is missing",
        ",a,b~a,NA,NA~b,0.4,0.7|row 1, column 1 (a to a) is missing",
        ",a,b~a,0,1.5~b,0.4|Row 2, column 2 is missing",
        "0,1.5,2~0.4,0.7,0|it has 2 rows and 3 columns",
        "0,1.5~0.4,0.7~0,1|it has 3 rows and 2 columns",
        "a,b,c~0,1.5,2~0.4,0.7,0|it has 2 rows and 3 columns",
        ",a,b,c~a,0,1.5,2~b,0.4,0.7,0|it has 2 rows and 3 columns",
        ",a,b~a,0,1.5,9~b,0.4,0.7|Row 1, column 3 is one too many",
        "0,1.5~0.4,abc|row 2, column 2 is not a number",
        "0,x~0.4,0.7|row 1, column 2 is not a number",
        "0,1.5~0.4,Inf|row 2, column 2 is not a number",
        "0,1e99~1,0|row 1, column 2 is too large",
        "[0 1.5; NaN 0.7]|row 2, column 1 is missing",
        "[0 1.5; 0.4]|Row 2, column 2 is missing",
        "[0 1.5; 0.4 0.7]'|transposed",
        "     [,1] [,2]~[1,]  0.0   NA~[2,]  0.4  0.7|row 1, column 2 is missing",
        "     [,1] [,2]~[1,]  0.0  1.5~[2,]  0.4|Row 2, column 2 is missing",
        "    a   b~a 0.0 1.5~b -.4 0.7|row 2, column 1 (a to b) is negative",
        "structure(c(0, NA, 1.5, 0.7), dim = c(2L, 2L))|row 2, column 1 is missing",
        "structure(c(1, 2, 3, 4), dim = c(1L, 4L))|not square",
        "matrix(c(0, sqrt(2), 1, 0), 2)|row 2, column 1, 'sqrt(2)', calls 'sqrt'",
        "matrix(c(0, 1|not closed",
        "matA,x~[0 NA 0.4 0.7],1|row 1, column 2 is missing",
        "matA,x~[0 1 0.4],1|not square",
        "a11,a12,a21~0,1,2|row 2, column 2 is missing",
        "stage,fertility,survival~a,0,NA~b,1,0|the survival of stage 1 is missing",
        "0;1,500~0.4;0.7|could mean thousands",
        "0,1~1,0~~1,0,0~0,1,0~0,0,1|this matrix has 3 stages and the first has 2",
        ",a,Total~a,0.5,0.5~Total,0.5,0.5|sums up the stages",
        "just words|holds no matrix",
        "~|holds no matrix"
      })
  void aFaultIsNamed(String text, String cause) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContaining(cause);
  }

  @Test
  void twoHundredStagesAreTheLimit() {
    IntFunction<String> square = n -> ("0.001,".repeat(n - 1) + "0.001\n").repeat(n);
    assertThat(read(square.apply(200)).stages()).hasSize(200);
    assertThatThrownBy(() -> read(square.apply(201)))
        .hasMessageContaining("201 stages. The limit is 200");
  }

  @Test
  void whatWasAssumedIsSaid() {
    assertThat(read(",a,b~a,,1.5~b,0.4,0.7").notes())
        .containsExactly("1 blank cell was read as 0.");
    assertThat(read("stage,fertility,survival~a,0,0.4~b,1.5,0.7").notes())
        .singleElement()
        .asString()
        .contains("staying");
    assertThat(read("stage,fertility,survival~a,0,0.4~b,1.5,").matrices())
        .containsExactly(SMALL.with(new Place(1, 1), 0));
    assertThat(read(",a,b~a,,~b,0.4,").matrices())
        .containsExactly(Matrix.of(new double[][] {{0, 0}, {0.4, 0}}));
  }

  @Test
  void damagedTextIsReadOrRefused() throws IOException {
    Random random = new Random(1);
    String marks = "\n\t ,;\"[]()=0.-a$#";
    for (Path layout : layouts()) {
      for (int trial = 0; trial < 400; trial++) {
        StringBuilder text = new StringBuilder(TextFiles.read(layout, 1));
        for (int cut = 0; cut <= trial % 4 && !text.isEmpty(); cut++) {
          int at = random.nextInt(text.length());
          text.replace(
              at,
              at + random.nextInt(6),
              random.nextBoolean() ? "" : "" + marks.charAt(random.nextInt(marks.length())));
        }
        Throwable thrown =
            org.assertj.core.api.Assertions.catchThrowable(() -> read(text.toString()));
        assertThat(thrown == null || thrown instanceof BadInput)
            .as("%s from %s", thrown, text)
            .isTrue();
      }
    }
  }
}
