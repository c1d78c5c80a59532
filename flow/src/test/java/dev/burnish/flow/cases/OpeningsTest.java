package dev.burnish.flow.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.flow.FlowCase;
import dev.burnish.flow.SmallDucts;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Motion;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading openings, profiles, disks and axisymmetric cases, and refusing those that cannot be. */
class OpeningsTest {
  private static final Mesh DUCT = SmallDucts.duct(Shape.QUADRILATERAL, 4, 1);

  private final SmallDucts ducts;

  OpeningsTest(@TempDir Path folder) {
    ducts = new SmallDucts(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "boundaries.xmin={type='mass-flow-inflow', mass_flow=500}; would choke the flow: at most 456.2 kg/s",
        "boundaries.xmax={type='mass-flow-outflow', mass_flow=250}; would choke the flow: at most 242.7 kg/s",
        "boundaries.xmin={type='mass-flow-inflow', mass_flow=-1}; mass_flow must be positive",
        "boundaries.xmin=velocity-inflow; velocity is missing",
        "boundaries.xmin={type='velocity-inflow', velocity=400}; is not subsonic",
        SmallDucts.MASS_IN + " & " + SmallDucts.MASS_OUT + "; nothing sets the pressure",
        "boundaries.xmin={type='inflow', profile={y=[0, 0.001], total_pressure_ratio=[1, 1]}}; has y from 0 to 0.001",
        "boundaries.xmin={type='actuator-disk', partner='xmax', thrust=1}; which has a condition of its own",
        "boundaries.xmin={type='actuator-disk', partner='xmax'}; pressure_jump is missing",
        "boundaries={xmin={type='actuator-disk', partner='xmax', thrust=1}, ymin='inflow', ymax='outflow'}; at (4.0, 0.0, 0.0) has none",
        "flow.axisymmetric=true & flow.alpha=2; flow.alpha would turn the wind off the axis",
        "flow.axisymmetric=true & boundaries.ymin=outflow; on the axis"
      })
  void whatCannotFlowIsRefused(String settings, String cause) {
    assertThatThrownBy(() -> ducts.of(DUCT, settings.split(" & ", -1)).load())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y,velocity\n0,10\n1,20.5\n",
        "\uFEFF\"Y\";\"Velocity\";\r\n1;20,5;\r\n;;\r\n0;10;",
        "# measured\n# y velocity\n 0.0\t1.0D1\n\n 1  2.05E+01\n"
      })
  void aProfileIsReadHoweverItWasSaved(String text) throws IOException {
    BoundaryCondition.Opening inflow =
        (BoundaryCondition.Opening) withProfile(text).boundaries().get(0).condition();
    assertThat(inflow.at(new Motion.Triple(0, 0.2, 0)).imposedMach() * Gas.AIR.soundSpeed(288.15))
        .isCloseTo(12.1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "y,velocity|0,1|1,fast; inlet.csv:3: velocity must be a number",
        "y,velocity|0,1|1,2,5; inlet.csv:3: this row has 3 values",
        "y,velocty|0,1|1,2; inlet.csv:1: velocty is not a key",
        "y,velocity|0,1|1,2|1,3; inlet.csv:4: y repeats an earlier point",
        "y,velocity|0,1|#N/A,2|1,2; inlet.csv:3: y must be a number",
        "0,1|1,2; needs a line of headings"
      })
  void aFaultInAProfileIsNamedWithItsLine(String text, String cause) {
    assertThatThrownBy(() -> withProfile(text.replace('|', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aThroatLimitsWhatAnOutflowCanDraw() {
    Mesh nozzle = SmallDucts.duct(Shape.QUADRILATERAL, 40, 0.1);
    assertThatThrownBy(() -> ducts.of(nozzle, SmallDucts.MASS_OUT).load())
        .hasMessageContaining("would choke the flow: at most 24.");
  }

  private FlowCase withProfile(String text) throws IOException {
    Path file = Files.writeString(ducts.folder().resolve("inlet.csv"), text);
    return ducts
        .of(DUCT, "boundaries.xmin={type='velocity-inflow', profile='" + file + "'}")
        .load();
  }
}
