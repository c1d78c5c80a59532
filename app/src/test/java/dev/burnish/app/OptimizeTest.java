package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnish.flow.design.DesignFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimizeTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheCase() throws IOException {
    Files.writeString(
        folder.resolve("case.toml"),
        """
        mesh = { airfoil = "naca0012", fineness = 0.2 }
        flow = { equations = "euler", mach = 0.75, alpha = 2, target_cl = 0.4 }
        design = { minimize = "cd", min_area_ratio = 1.0, min_cm = -0.05, max_designs = 4 }
        """);
  }

  @Test
  void lowersTheDragAndGoesOnToTheSameBits() throws IOException {
    assertThat(Invocation.inFolder(folder, "optimize", "whole").status()).isZero();
    JsonNode summary = Invocation.summary(folder, "whole");
    List<String> rows = Files.readAllLines(folder.resolve("whole/design.csv"));
    double last = Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[8]);
    assertThat(summary.get("cd").asDouble())
        .isCloseTo(last, within(1e-6))
        .isLessThan(0.8 * summary.at("/design/first_objective").asDouble());
    assertThat(summary.at("/design/constraints_met").asBoolean()).isTrue();
    assertThat(folder.resolve("whole/report.html")).content().contains("First and last shape");

    Invocation.inFolder(
        folder,
        "run",
        "again",
        "--set=mesh=" + folder.resolve("whole/optimized.su2"),
        "--set=boundaries={airfoil='wall', farfield='farfield'}");
    assertThat(Invocation.summary(folder, "again").get("cd").asDouble())
        .isCloseTo(last, within(1e-6));

    // As a kill leaves it: unfinished, after its second design.
    Invocation.inFolder(folder, "optimize", "cut", "--set=design.max_designs=2");
    Path state = folder.resolve("cut/design.bin");
    DesignFile cut = DesignFile.read(state);
    new DesignFile(cut.problem(), false, cut.memory()).write(state);
    assertThat(Invocation.inFolder(folder, "optimize", "cut").out())
        .contains("going on after 2 designs");
    for (String file : List.of("design.csv", "optimized.dat")) {
      assertThat(folder.resolve("cut/" + file))
          .hasSameTextualContentAs(folder.resolve("whole/" + file));
    }
    assertThat(
            Invocation.inFolder(folder, "optimize", "cut", "--restart", "--set=flow.mach=0.7")
                .err())
        .contains("is of another mesh, flow or [design] table");
  }

  @Test
  void impossibleConstraintsLeaveTheNearestDesign() throws IOException {
    Invocation run =
        Invocation.inFolder(
            folder, "optimize", "out", "--set=design.min_area_ratio=50", "--set=flow.mach=0.3");
    assertThat(run.status()).isEqualTo(3);
    assertThat(Invocation.summary(folder, "out").get("warnings").toString())
        .contains("where min_area_ratio is 50.0");
    assertThat(Invocation.summary(folder, "out").at("/design/area_ratio").asDouble())
        .isGreaterThan(1.1);
    assertThat(folder.resolve("out/optimized.dat")).exists();
  }

  @Test
  void aUsersFileOfTheSameNameIsLeftAlone() throws IOException {
    Path own = Files.createDirectory(folder.resolve("out")).resolve("optimized.dat");
    Files.writeString(own, "mine\n");
    assertThat(Invocation.inFolder(folder, "optimize", "out", "--overwrite").err())
        .contains("Burnish did not write it");
    assertThat(own).hasContent("mine");
  }
}
