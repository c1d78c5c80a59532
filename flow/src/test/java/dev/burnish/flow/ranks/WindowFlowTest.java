package dev.burnish.flow.ranks;

import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.airfoil;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Plugins;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.cases.Problems;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowFlowTest {
  private static final Plugins PLUGINS = Plugins.discover();

  /** The ties over which a cut changes the equations. */
  private static final int RIM = 3;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mesh.cells=triangles                   | flow.mach=0.7
          turbulence={model="sst-m", qcr=true}   | flow.mach=0.1
          transition.trip={upper=0.1, lower=0.3} | flow.mach=0.2
          flow.reynolds=1e4                      | flow.reynolds=6e6
          time={steps=1, step=1}                 | motion.pitch={amplitude=2, reduced_frequency=0.1}
          """)
  void aWindowHasTheEquationsOfTheWholeButAtItsRim(String meshedWith, String solvedWith) {
    CaseFile file = airfoil(meshedWith).with(List.of(solvedWith));
    try (Processor processor = Processor.start(2, Kernels.best())) {
      FlowProblem problem = Problems.of(file.load(), PLUGINS, processor);
      FlowResidual whole = (FlowResidual) file.stack(PLUGINS).createResidual(problem);
      int n = whole.layout().blockSize();
      double[] w = whole.freestreamState();
      Random random = new Random(1);
      Arrays.setAll(w, i -> w[i] * (1 + 0.01 * random.nextDouble()));
      double[] r = new double[w.length];
      whole.evaluate(w, r);

      int[] starts = whole.structure().lineStarts();
      BitSet rim = new BitSet();
      rim.set(starts[starts.length / 2], starts[starts.length / 2 + 1]);
      int[] kept = IntStream.range(0, w.length / n).filter(v -> !rim.get(v)).toArray();
      Residual window = whole.within(kept).orElseThrow();
      double[] own = new double[kept.length * n];
      window.evaluate(
          IntStream.range(0, own.length).mapToDouble(i -> w[kept[i / n] * n + i % n]).toArray(),
          own);

      spread(rim, whole.structure().sparsity());
      double[] points = problem.mesh().coordinates();
      int compared = 0;
      for (int i = 0; i < own.length; i++) {
        int v = kept[i / n];
        int at = 2 * whole.meshVertex(v);
        if (!rim.get(v) && Math.hypot(points[at], points[at + 1]) < 2) {
          double expected = r[v * n + i % n];
          assertThat(own[i]).isCloseTo(expected, within(1e-12 + 1e-9 * Math.abs(expected)));
          compared++;
        }
      }
      assertThat(compared).isGreaterThan(own.length / 3);
    }
  }

  @Test
  void windowsGiveTheSameFlowOnAnyThreadsAndRanks() {
    double plain = lift(solve(0, 1));
    for (int[] threads : new int[][] {{3}, {1, 1}}) {
      FlowSolution focused = solve(0.5, threads);
      assertThat(focused.outcome().seconds()).as(Arrays.toString(threads)).containsKey("window");
      assertThat(lift(focused)).isCloseTo(plain, within(1e-7));
    }
  }

  private static FlowSolution solve(double window, int... threads) {
    CaseFile file =
        airfoil(
            "mesh={airfoil='naca0012', fineness=0.5}",
            "flow={mach=0.2, alpha=15, reynolds=3e6}",
            "solver.window=" + window);
    FlowSolution solution =
        ThreadRanks.lead(
            processor ->
                new FlowSolver(file.load(), file.stack(PLUGINS), processor).solve(TO_THE_END),
            threads);
    assertThat(solution.outcome().converged()).isTrue();
    return solution;
  }

  private static void spread(BitSet marked, Sparsity sparsity) {
    for (int ring = 0; ring < RIM; ring++) {
      for (int v : marked.stream().toArray()) {
        Arrays.stream(sparsity.columns(), sparsity.rowStarts()[v], sparsity.rowStarts()[v + 1])
            .forEach(marked::set);
      }
    }
  }
}
