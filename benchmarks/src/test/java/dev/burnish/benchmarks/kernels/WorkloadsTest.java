package dev.burnish.benchmarks.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.flow.CaseFile;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The counts of work look inside the solver, so a change there can break them. */
class WorkloadsTest {
  @Test
  void theCountsOfWorkFitTheMesh() {
    CaseFile file =
        CaseFile.read(
            Path.of("airfoil.toml"),
            List.of(
                "mesh.fineness=0.2",
                "flow.reynolds=1e6",
                "solver.linear.preconditioner.type=ilu",
                "solver.linear.preconditioner.fill=0"));
    double vertices = file.load().mesh().vertices();
    try (Processor processor = Processor.start(1, Kernels.SCALAR)) {
      FlowWorkloads flow = new FlowWorkloads(file, processor);
      Workload sweeps = flow.sweeps();
      Workload residual = flow.residual();
      Workload product = flow.product();
      List.of(product, residual, sweeps, flow.orthogonalisation()).forEach(w -> w.call().run());

      // Five blocks a row, of 25 floats and a column each, and two row starts; fewer at boundaries.
      assertThat(sweeps.work() / vertices).isBetween(490.0, 5 * (25 * 4 + 4) + 8.0);
      assertThat(residual.work() / vertices).isBetween(400.0, 1500.0);
      assertThat(product.work() / residual.work()).isBetween(0.5, 2.0);
    }
  }
}
