package dev.burnish.flow.estimates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.rans.TurbulenceModels;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootprintTest {
  private static final Path CASES = Path.of("../../shared/cases");
  private static final Plugins PLUGINS = Plugins.discover();

  @ParameterizedTest
  @ValueSource(strings = {"rae2822", "onera-m6-coarse-tets"})
  void theLeastIsALittleUnderTheLiveHeapOfTheFirstStep(String name) {
    assumeTrue(
        Files.isDirectory(CASES) || "true".equals(System.getenv("CI")),
        "../shared/cases is absent");
    CaseFile file = CaseFile.read(CASES.resolve(name).resolve("case.toml"), List.of());
    long before = liveBytes();
    FlowCase flow = file.load();
    AtomicLong live = new AtomicLong();
    try (Processor processor = Processor.start(1, Kernels.SCALAR)) {
      new FlowSolver(flow, file.stack(PLUGINS), processor)
          .solve(
              (step, density, forces) -> {
                live.set(liveBytes() - before);
                return step.number() == 0;
              });
    }

    assertThat((double) Footprint.of(flow, TurbulenceModels.discover()).least() / live.get())
        .isBetween(0.6, 0.95);
  }

  @Test
  void onlyAStackThatCannotFitIsRefused() {
    FlowCase flow =
        CaseFile.of(List.of("mesh.airfoil=naca0012", "flow.mach=0.5", "flow.reynolds=1e6")).load();
    Footprint footprint = Footprint.of(flow, TurbulenceModels.discover());
    Stack usual = Stack.resolve(PLUGINS, Map.of("tolerance", 1e-6));
    Stack lean = Stack.resolve(PLUGINS, Map.of("preset", "rk"));
    HeapLimit tight = new HeapLimit(footprint.least() - 1);

    assertThatCode(() -> new HeapLimit(footprint.least()).admit(flow, usual, 1))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> tight.admit(flow, usual, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("needs at least " + Math.round(footprint.least() / 1e6) + " MB");
    assertThatCode(() -> tight.admit(flow, lean, 1)).doesNotThrowAnyException();
    assertThatThrownBy(() -> new HeapLimit(1_000_000).admit(flow, lean, 1))
        .isInstanceOf(BadInputException.class);
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
