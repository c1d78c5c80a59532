package dev.burnish.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.benchmarks.report.Spread;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PeerTest {
  private static final String SU2_HISTORY =
      """
      "Inner_Iter",   "Time(sec)"    ,    "rms[Rho]", "CEff"
                0,                  3,            -2,   -nan
                1,                  2,          -9.9,    inf
                2,                  2,           -10,      1
                3,                  2,           -11,      1
      """;

  @TempDir Path folder;

  @Test
  void burnishIsTimedToEightOrdersBelowItsPeak() throws IOException {
    String history = "seconds,residual_density\n1,0\n2,1e-3\n3,1\n4,2e-8\n5,9e-9\n7,1e-12\n";
    Crossing crossing = Crossing.ofBurnish(history(history), usage(10));

    assertThat(crossing.iterations()).isEqualTo(4);
    assertThat(crossing.seconds()).isEqualTo(8);
  }

  @Test
  void su2sMeanTimesAreUndone() throws IOException {
    Crossing crossing = Crossing.ofSu2(history(SU2_HISTORY), usage(10));

    assertThat(crossing.iterations()).isEqualTo(3);
    assertThat(crossing.seconds()).isEqualTo(8);
  }

  @Test
  void ratiosSpanTheWorstPairingToTheBest() {
    Spread ratio =
        Spread.of(List.of(12.0, 8.0, 9.0), x -> x).over(Spread.of(List.of(4.0, 2.0), x -> x));

    assertThat(ratio).isEqualTo(new Spread(2, 3, 6));
    assertThat(Spread.geometricMean(List.of(ratio, Spread.of(12))).median())
        .isCloseTo(6, within(1e-12));
  }

  @Test
  void aRunShortOfEightOrdersFails() throws IOException {
    Report converged = reportWithFlatPlate(1e-9);
    assertThat(converged.passed()).isTrue();
    assertThat(converged.toString()).contains("first four is 8.00×");
    Report unconverged = reportWithFlatPlate(1e-7);
    assertThat(unconverged.passed()).isFalse();
    assertThat(unconverged.toString()).contains("short of 8 orders");
  }

  @Test
  void aPeerThatFellShortGivesALowerBound() throws IOException {
    reportWithFlatPlate(1e-9);
    Path theirs = Race.folder(folder, "flat-plate", Race.SU2, 1);
    Files.writeString(theirs.resolve("history.csv"), "Time(sec),rms[Rho]\n3,-2\n3,-8\n");
    Race race = Race.in(folder, "flat-plate").orElseThrow();

    assertThat(race.ratio().median()).isEqualTo(10);
    assertThat(PeerTables.report(List.of(race)).toString())
        .contains("short of 8 orders after 10", "over 10.00×");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFailedRunOfSu2LeavesTheKeptOne() throws IOException {
    Path source = Files.createDirectory(folder.resolve("source"));
    Files.writeString(source.resolve("rows"), SU2_HISTORY);
    Path kept = folder.resolve("kept");
    script("cp rows history.csv; echo Exit Success").run(source, 2, kept);
    Su2 failing = script("cp rows history.csv; echo Error Exit");

    assertThatThrownBy(() -> failing.run(source, 2, kept)).isInstanceOf(BadInputException.class);
    assertThat(Su2.in(kept).orElseThrow().iterations()).isEqualTo(3);
    assertThat(source.resolve("history.csv")).doesNotExist();
  }

  private Report reportWithFlatPlate(double lastResidual) throws IOException {
    List<Race> races = new ArrayList<>();
    for (String name : PeerTables.CASES) {
      boolean isPlate = name.equals("flat-plate");
      Path ours = Race.folder(folder, name, Race.BURNISH, 1);
      Kept.write(ours.resolve(Usage.FILE), usage(1));
      Kept.write(ours.resolve("summary.json"), Map.of("status", "converged", "seconds", 1));
      Files.writeString(
          ours.resolve("history.csv"),
          "seconds,residual_density,krylov_vectors\n0,1,0\n1,%s,5\n"
              .formatted(isPlate ? lastResidual : 1e-9));
      Path theirs = Race.folder(folder, name, Race.SU2, 1);
      Kept.write(theirs.resolve(Usage.FILE), usage(10));
      Files.writeString(theirs.resolve("history.csv"), SU2_HISTORY);
      races.add(Race.in(folder, name).orElseThrow());
    }
    return PeerTables.report(races);
  }

  private Su2 script(String commands) throws IOException {
    Path file = Files.writeString(folder.resolve("su2"), "#!/bin/sh\n" + commands + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return new Su2(file);
  }

  private RunHistory history(String text) throws IOException {
    return new RunHistory(Files.writeString(folder.resolve("history.csv"), text));
  }

  private static Usage usage(double seconds) {
    return new Usage(seconds, Double.NaN, "a machine");
  }
}
