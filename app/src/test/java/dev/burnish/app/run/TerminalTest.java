package dev.burnish.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.app.Channel;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Shape;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Step;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run prints, to a pipe and to a terminal. */
class TerminalTest {
  private static final String ERASE = "\r\u001b[A\u001b[J";

  @TempDir Path folder;

  @Test
  void aPipeGetsTheConventionsAndPlainRows() throws IOException {
    Path out = folder.resolve("out");
    String shown =
        Channel.run("run", Channel.write(folder, Shape.QUADRILATERAL, 4, "wall"), out).out();
    // At 288.15 K air has a viscosity of 1.789e-5 Pa s, and sound travels at 340.3 m/s.
    assertThat(shown)
        .contains("<script> = wall, =1+1 = wall", "speed 102.1 m/s", "8.763e-6 kg/m3", "cm nose up")
        .contains("\n    0 ", "\n    1 ", "\n    2 ", "Not converged, out of steps")
        .doesNotContain("\u001b");
    assertThat(out.resolve("surface.csv")).content().contains("\n\"<script>\",", "\n\"'=1+1\",");
  }

  @Test
  void theVariantOfTheModelAndACoarseWallAreNamed() throws IOException {
    Path file = Channel.writeNarrow(folder);
    Path out = folder.resolve("out");
    String shown =
        Channel.run(
                "run",
                file,
                out,
                "--set=flow.equations=rans",
                "--set=flow.reynolds=1e6",
                "--set=turbulence.wall_law=false")
            .out();
    assertThat(shown).contains("RANS with SA-neg", "warning: y+ is above 5 at 100%");
    assertThat(out.resolve("report.html")).content().contains("with SA-neg", "y+ is above 5");
  }

  @Test
  void aTerminalKeepsARowForEachOrderAndALiveBar() throws IOException {
    FlowCase flowCase =
        CaseFile.read(Channel.write(folder, Shape.TRIANGLE, 2, "wall"), List.of()).load();
    StringWriter written = new StringWriter();
    Progress progress =
        new Progress(
            new Console(new PrintWriter(written), true), Clock.startingNow(), flowCase, true);
    progress.aimAt(10);
    double[] orders = {0, 0.4, 1.2, 0.9, 1.5, 5, 5.5};
    for (int i = 0; i < orders.length; i++) {
      progress.step(
          new Step(0, i, 1, orders[i], 10, 1, true, 3),
          new Coefficients.Part(0.5, 0.01, 0, 0, 0, 0, 0, 0),
          Map.of());
    }
    progress.end();
    assertThat(written.toString()).contains("[##########..........] 5.0 of 10 orders  step 5");
    List<String> screen = new ArrayList<>();
    for (String line : written.toString().split(System.lineSeparator(), 0)) {
      if (line.startsWith(ERASE)) {
        screen.remove(screen.size() - 1);
      }
      screen.add(line.replace(ERASE, "").strip().replaceAll(" .*", ""));
    }
    assertThat(screen).endsWith("step", "0", "2", "5", "6");
  }

  @ParameterizedTest
  @CsvSource({
    "0,          0.000,     0,        0.00e0",
    "-0.0001,    0.000,     -0.0001,  -1.00e-4",
    "0.99996,    1.000,     1,        1.00e0",
    "-12.3456,   -12.346,   -12.35,   -1.23e1",
    "100,        100.000,   100,      1.00e2",
    "6.5e6,      6500000.000, 6.5e6,  6.50e6",
    "1e-10,      0.000,     1e-10,    1.00e-10",
    "3e200,      3.00e200,  3e200,    3.00e200",
    "NaN,        NaN,       NaN,      NaN",
    "-Infinity,  -Infinity, -Infinity, -Infinity"
  })
  void numbersAreRounded(double value, String fixed, String general, String scientific) {
    assertThat(Digits.fixed(value, 3)).isEqualTo(fixed);
    assertThat(Digits.general(value, 4)).isEqualTo(general);
    assertThat(Digits.scientific(value, 2)).isEqualTo(scientific);
  }
}
