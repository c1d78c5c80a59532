package dev.burnish.benchmarks.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.benchmarks.Invocation;
import dev.burnish.benchmarks.harness.Benchmark;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SweepTest {
  @Test
  void theSweepHasEnoughDistinctRuns() throws IOException {
    assertThat(SweepRun.all().stream().map(SweepRun::name))
        .hasSizeGreaterThanOrEqualTo(150)
        .doesNotHaveDuplicates();
  }

  @Test
  void aRunThatFailsIsToldWithItsCause() {
    Invocation run =
        Invocation.of("sweep", "--only", "naca0012_euler_M0.85_a1_q0.35", "--set", "max_steps=1");
    assertThat(run.status()).isEqualTo(Benchmark.FAILED);
    assertThat(run.output()).contains("0 converge", "step-limit", "limited by");
  }

  @Test
  void everyQuantityOfADrawnRunGoesTheSameShareOfTheWay() {
    SweepRun from = new SweepRun("naca0006-blunt", "rans", "0.8", "0", "1e5", "t0.25-mm");
    SweepRun to = new SweepRun("naca4418", "rans", "0.6", "5", "1e7", "q1");
    assertThat(RandomRuns.between(from, to, 0.5).name())
        .isEqualTo("naca2412-blunt_rans_M0.700_a2.50_Re1000000_t0.50-mm");
  }

  @Test
  void aSeedRepeatsItsDrawWhichKeepsWithinTheGroups() throws IOException {
    List<List<SweepRun>> groups = SweepRun.groups();
    List<SweepRun> drawn = RandomRuns.draw(groups, 300, 1);

    assertThat(drawn)
        .hasSize(300)
        .doesNotHaveDuplicates()
        .noneMatch(SweepRun::isShared)
        .isEqualTo(RandomRuns.draw(groups, 300, 1))
        .isNotEqualTo(RandomRuns.draw(groups, 300, 2));
    // No group of turbulent runs spans this gap.
    assertThat(drawn)
        .filteredOn(run -> run.equations().equals("rans"))
        .isNotEmpty()
        .map(run -> Double.parseDouble(run.mach()))
        .noneMatch(mach -> mach > 0.5 && mach < 0.6);
  }
}
