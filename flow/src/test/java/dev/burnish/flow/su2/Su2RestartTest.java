package dev.burnish.flow.su2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Su2RestartTest {
  private static final List<String> NAMES =
      List.of("x", "y", "Density", "Momentum_x", "Momentum_y", "Energy", "Nu_Tilde", "Pressure");

  /** The plate's freestream in SI, with ν̃ = 7 ν. */
  private static final double[] FREESTREAM = {1.329058, 92.29586, 0, 289342.2, 9.722229e-5, 114455};

  private static final double[] SCALED = {1, 0.2, 0, 1 / 0.56 + 0.02, 0.007};
  private static final String RESTART = "RESTART_SOL= YES";

  private final Su2Files files;
  private final List<double[]> rows = new ArrayList<>();

  Su2RestartTest(@TempDir Path folder) throws IOException {
    files = new Su2Files(folder);
    double[] points = files.load().mesh().coordinates();
    for (int at = 0; at < points.length; at += 2) {
      double[] row = Arrays.copyOfRange(points, at, at + NAMES.size());
      System.arraycopy(FREESTREAM, 0, row, 2, FREESTREAM.length);
      rows.add(row);
    }
  }

  @Test
  void aMissingRestartIsSaid() throws IOException {
    FlowCase flowCase = files.load(RESTART);

    assertThat(flowCase.checkpointing().start()).isEmpty();
    assertThat(flowCase.notes())
        .anyMatch(
            note ->
                note.contains(
                    "there is no solution.dat or solution.csv; the run starts from the freestream"));
  }

  @Test
  void textIsScaledAsSu2OrASpreadsheetWroteIt() throws IOException {
    expectFreestream(csv(text -> text));
    expectFreestream(
        csv(text -> "\ufeff" + text.replace(',', ';').replace('.', ',').replace("\n", "\r\n")));
    expectFreestream(
        csv(text -> text.replace(",", "\t").replace("Density", "Conservative_1") + "AOA= 0\n"));
  }

  @Test
  void columnsAreFoundByTheirNames() throws IOException {
    expectFreestream(csv(text -> text.replaceAll("(?m)^([^,]*),(.*)$", "$2,,$1")));
    expectFreestream(
        csv(text -> text.replaceAll("(?m)^((?:[^,]*,){4})([^,]*,)([^,]*,)", "$1$3$2")));
    expectFreestream(csv(text -> text.replaceAll("Momentum_(.)", "$1-Momentum")));
  }

  @Test
  void withNoUnitsGivenTheFarFieldGivesThem() throws IOException {
    csv(text -> text);
    expectFreestream(CaseFile.read(files.plate(), List.of("checkpoint.start=solution.csv")).load());
  }

  @Test
  void inUsUnitsThePointsMayBeInFeetOrInches() throws IOException {
    String us = "SYSTEM_MEASUREMENTS= US";
    csv(text -> text);
    double[] fromInches = state(files.load(RESTART, us));
    for (double[] row : rows) {
      row[0] /= 12;
      row[1] /= 12;
    }
    csv(text -> text);

    assertThat(state(files.load(RESTART, us))).isEqualTo(fromInches);
  }

  @Test
  void binaryIsReadToo() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(20 + NAMES.size() * (33 + 8 * rows.size()))
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(535532).putInt(NAMES.size()).putInt(rows.size()).putLong(0);
    NAMES.forEach(name -> bytes.put(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), 33)));
    rows.forEach(row -> Arrays.stream(row).forEach(bytes::putDouble));
    Path file = Files.write(files.folder().resolve("solution.dat"), bytes.array());
    expectFreestream(files.load(RESTART));

    Files.write(file, Arrays.copyOf(bytes.array(), bytes.capacity() - 1));
    expectRefusal(files.load(RESTART), "cut short");
  }

  @Test
  void aRestartInTimeTakesUpTheMotionWhereItWas() throws IOException {
    Files.writeString(files.folder().resolve("solution_00004.csv"), "");
    FlowCase flowCase =
        files.load(
            RESTART,
            "RESTART_ITER= 5",
            "TIME_MARCHING= TIME_STEPPING",
            "TIME_STEP= 0.001",
            "TIME_ITER= 20",
            "GRID_MOVEMENT= RIGID_MOTION",
            "PITCHING_OMEGA= 0 0 100",
            "PITCHING_AMPL= 0 0 2");

    assertThat(flowCase.checkpointing().start()).isPresent();
    assertThat(flowCase.timing().orElseThrow().steps().count()).isEqualTo(16);
    assertThat(flowCase.motion().pitch().at(0)).isCloseTo(2 * Math.sin(0.4), within(1e-12));
  }

  @Test
  void damageAndOtherMeshesAreRefused() throws IOException {
    expectRefusal(
        csv(text -> text.substring(0, text.indexOf("\n8,"))),
        "it has 8 points, but the mesh has 9");
    expectRefusal(csv(text -> text.replace("\n0,0.0,", "\n0,0.1,")), "a restart of another mesh");
    expectRefusal(
        csv(text -> text.replace("\n3,", "\n2,")),
        "solution.csv:5: 2 is not the number of a new point");
    expectRefusal(
        csv(text -> text.replace("92.29586", "nan")), "solution.csv:2: expected a finite number");
    expectRefusal(csv(text -> text.replace("289342.2", "1")), "no positive density and pressure");
    expectRefusal(csv(text -> text.replace("Density", "Pressure")), "a 2D compressible flow");
  }

  private FlowCase csv(UnaryOperator<String> edit) throws IOException {
    StringBuilder text = new StringBuilder("\"PointID\",\"" + String.join("\",\"", NAMES) + "\"\n");
    for (int point = 0; point < rows.size(); point++) {
      text.append(
          Arrays.stream(rows.get(point))
              .mapToObj(Double::toString)
              .collect(Collectors.joining(", ", point + ",", "\n")));
    }
    Files.writeString(files.folder().resolve("solution.csv"), edit.apply(text.toString()));
    return files.load(RESTART);
  }

  private static double[] state(FlowCase flowCase) {
    Path file = flowCase.checkpointing().start().orElseThrow();
    assertThat(Su2Restart.isOne(file)).isTrue();
    return Su2Restart.read(file, flowCase);
  }

  private void expectFreestream(FlowCase flowCase) {
    double[] state = state(flowCase);
    assertThat(state).hasSize(rows.size() * SCALED.length);
    for (int at = 0; at < state.length; at += SCALED.length) {
      assertThat(Arrays.copyOfRange(state, at, at + SCALED.length))
          .containsExactly(SCALED, within(2e-5));
    }
  }

  private static void expectRefusal(FlowCase flowCase, String cause) {
    assertThatThrownBy(() -> state(flowCase))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
