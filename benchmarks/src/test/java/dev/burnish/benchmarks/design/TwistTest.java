package dev.burnish.benchmarks.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.flow.CaseFile;
import dev.burnish.spi.Kernels;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwistTest {
  @Test
  void twistLowersTheDragOfACoarseWingAtItsLift(@TempDir Path folder) {
    CaseFile wing = OptimizeCommand.twistedWing(folder, 2).with(List.of("design.max_designs=3"));
    Optimized result = Optimized.of(wing, Kernels.best(), line -> {});
    assertThat(result.gain()).isGreaterThan(1e-3);
    assertThat(result.best().points().get(0).cl()).isBetween(0.37499, 0.37501);
  }
}
