package dev.burnish.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both forms of the block kernels against dense arithmetic, and so against each other. */
@ParameterizedClass
@MethodSource("variants")
class BlockSolversTest {
  private static final Offset<Double> SINGLE = within(2e-7);
  private static final int[] WHOLE = {0, Model.COLUMNS * Model.ROWS};

  @Parameter(0)
  Kernels kernels;

  @Parameter(1)
  int blockSize;

  @Parameter(2)
  int threads;

  private Processor processor;
  private Model model;

  static Stream<Arguments> variants() {
    return Arrays.stream(Kernels.values())
        .flatMap(
            k ->
                IntStream.of(1, 4, 5, 6, 7, 8, 9, 10).mapToObj(n -> Arguments.of(k, n, 1 + n % 3)));
  }

  @BeforeEach
  void start() {
    processor = Processor.start(threads, kernels);
    model = new Model(processor, blockSize);
  }

  @AfterEach
  void stop() {
    processor.close();
  }

  @Test
  void sizesInUseGetTheVectorKernels() {
    boolean inLanes = BlockKernels.of(model.structure.layout()).getClass() != BlockKernels.class;
    assertThat(inLanes).isEqualTo(kernels == Kernels.VECTOR && blockSize >= 4 && blockSize <= 9);
  }

  @Test
  void lineSolveEqualsADenseSolve() {
    assertThat(model.structure.lineStarts()).hasSize(Model.COLUMNS + 1);
    assertThat(model.solve(BlockLu.lines(model.structure)))
        .containsExactly(model.denseSolve(model.structure.lineStarts()), SINGLE);
  }

  @Test
  void pointSolveEqualsADenseSolve() {
    assertThat(model.solve(BlockLu.point(model.structure)))
        .containsExactly(model.denseSolve(BlockLu.singletons(model.structure.layout())), SINGLE);
  }

  @Test
  void iluNearsTheDenseSolveOfEachPartAsFillGrows() {
    double[] exact =
        model.denseSolve(
            IntStream.rangeClosed(0, threads).map(model.structure.layout()::partStart).toArray());
    double[] errors = new double[3];
    for (int fill = 0; fill < errors.length; fill++) {
      double[] x = model.solve(BlockLu.incomplete(model.structure, fill, 100, Long.MAX_VALUE));
      errors[fill] = IntStream.range(0, x.length).mapToDouble(i -> Math.abs(x[i] - exact[i])).sum();
    }
    assertThat(errors[1]).isLessThan(errors[0]);
    assertThat(errors[2]).isLessThan(errors[1]);
    assertThat(model.solve(BlockLu.incomplete(model.structure, 20, 100, Long.MAX_VALUE)))
        .containsExactly(exact, SINGLE);
  }

  @Test
  void iluTakesNoMoreFillThanItsBudget() {
    assertThat(model.solve(BlockLu.incomplete(model.structure, 20, 1, Long.MAX_VALUE)))
        .containsExactly(model.solve(BlockLu.incomplete(model.structure, 0, 100, Long.MAX_VALUE)));
  }

  @Test
  void sharingTheMatrixGivesTheSameIluOnAGridWithoutTriangles() {
    assertThat(model.solve(BlockLu.incomplete(model.structure, 0, 100, 0)))
        .containsExactly(
            model.solve(BlockLu.incomplete(model.structure, 0, 100, Long.MAX_VALUE)), SINGLE);
  }

  @Test
  void onlyFactorsWithoutFillReadTheMatrixAsTheySolve() {
    for (int fill = 0; fill < 2; fill++) {
      Model changing = new Model(processor, blockSize);
      BlockLu factors = BlockLu.incomplete(changing.structure, fill, 100, 0);
      double[] before = changing.solve(factors);
      double[] after = new double[before.length];
      Arrays.fill(changing.matrix.values(), 0);
      factors.apply(changing.rightSide, after);
      assertThat(Arrays.equals(before, after)).isEqualTo(fill > 0);
    }
  }

  @Test
  void gaussSeidelConvergesToTheDenseSolveAcrossParts() {
    for (boolean byLines : new boolean[] {false, true}) {
      assertThat(model.solve(new GaussSeidel(model.structure, byLines, 21)))
          .containsExactly(model.denseSolve(WHOLE), SINGLE);
    }
  }

  @Test
  void defectIsTheRightSideLessTheProduct() {
    double[] x = new Random(1).doubles(model.size).toArray();
    double[] defect = new double[model.size];
    new Defect(model.structure.layout()).compute(model.matrix, model.rightSide, x, defect);
    double[] expected =
        Arrays.stream(model.dense(WHOLE))
            .mapToDouble(row -> row[model.size] - dot(row, x))
            .toArray();
    assertThat(defect).containsExactly(expected, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void basisProjectsSubtractsAndCombines(boolean single) {
    Basis basis = new Basis(model.structure.layout(), single);
    Random random = new Random(2);
    double[][] kept = new double[2][];
    for (int k = 0; k < kept.length; k++) {
      double[] given = random.doubles(model.size, -1, 1).toArray();
      double[] halved = Arrays.stream(given).map(value -> value / 2).toArray();
      basis.set(k, given, 0.5);
      kept[k] = Arrays.stream(halved).map(value -> single ? (float) value : value).toArray();
      assertThat(given).containsExactly(kept[k]);
    }
    double[] x = model.rightSide.clone();
    double[] products = new double[2];
    basis.project(x, 2, products);
    assertThat(products)
        .containsExactly(new double[] {dot(kept[0], x), dot(kept[1], x)}, within(1e-12));

    double norm = basis.subtract(x, 2, new double[] {2, -3});
    double[] expected = new double[x.length];
    Arrays.setAll(expected, i -> model.rightSide[i] - 2 * kept[0][i] + 3 * kept[1][i]);
    assertThat(x).containsExactly(expected, within(1e-14));
    assertThat(norm).isCloseTo(Math.sqrt(dot(x, x)), within(1e-12));

    basis.combine(x, 2, new double[] {2, -3});
    Arrays.setAll(expected, i -> 2 * kept[0][i] - 3 * kept[1][i]);
    assertThat(x).containsExactly(expected, within(1e-14));
  }

  private static double dot(double[] a, double[] x) {
    return IntStream.range(0, x.length).mapToDouble(i -> a[i] * x[i]).sum();
  }
}
