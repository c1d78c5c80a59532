package dev.burnish.flow;

import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.airfoil;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Plugins;
import dev.burnish.mesh.VtuWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Choosing a turbulence model, and going from one to another. */
class TurbulenceTest {
  private static final String SST = "turbulence.model=sst-m";

  @AutoClose final SmallFlows flows = new SmallFlows(2);
  @TempDir Path folder;

  @Test
  void eachModelStartsFromTheOthersFlowAndFromItsOwn() throws Exception {
    FlowSolver sa = flows.solver();
    FlowSolver sst = flows.solver(SST);
    FlowSolution ofSa = sa.solve(TO_THE_END);
    FlowSolution ofSst = sst.solve(TO_THE_END);
    sst.checkpoint().write(folder.resolve("sst"));
    List<FlowState> fromSst = List.of(Checkpoint.read(folder.resolve("sst")).flow());
    List<FlowState> fromSa = List.of(sa.checkpoint().flow());

    assertThat(ofSst.fields())
        .extracting(VtuWriter.Field::name)
        .endsWith("k", "omega", "eddy_viscosity");
    assertThat(sst.solveFrom(fromSst, TO_THE_END).outcome().steps()).isLessThanOrEqualTo(1);
    assertThat(lift(sst.solveFrom(fromSa, TO_THE_END))).isCloseTo(lift(ofSst), within(1e-6));
    assertThat(lift(sa.solveFrom(fromSst, TO_THE_END))).isCloseTo(lift(ofSa), within(1e-6));
    assertThat(flows.solver("turbulence.qcr=true").differences(sa.checkpoint()))
        .containsExactly("turbulence.model");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          turbulence.model=sst               | sst-m
          turbulence.freestream_percent=101  | must be a number from 0 to 100, not 101
          turbulence.sustian=true            | is not a key of the model sst-m
          turbulence.qcr=2000                | true or false
          """)
  void aBadKeyIsRefusedWithItsPlace(String setting, String message) {
    assertThatThrownBy(() -> airfoil(SST, setting).stack(Plugins.discover()))
        .hasMessageContainingAll(setting, message);
  }

  @Test
  void sustainingNeedsTheValuesToSustain() {
    assertThatThrownBy(() -> flows.solver(SST, "turbulence.sustain=true"))
        .hasMessageContaining("needs freestream_percent and freestream_ratio");
  }
}
