package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.mesh.Shape;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Option;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualFactory;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases that name plugins from a folder. */
class PluginRunsTest {
  private static final String ROOTS = "[solver.residual]\ntype = 'roots'\ncount = 9\n";
  @TempDir Path folder;

  /** The square roots of 1, 2, 3, ... */
  public static final class Roots implements ResidualFactory<Processor> {
    private static final Option<Integer> COUNT = Option.integer("count", 2, 1, 99, "How many.");

    @Override
    public String name() {
      return "roots";
    }

    @Override
    public String description() {
      return "Square roots.";
    }

    @Override
    public Class<Processor> problemType() {
      return Processor.class;
    }

    @Override
    public List<Option<?>> options() {
      return List.of(COUNT);
    }

    @Override
    public Residual create(Processor processor, Settings settings) {
      Layout layout = Layout.local(processor, 1, settings.get(COUNT));
      return new Residual() {
        @Override
        public Layout layout() {
          return layout;
        }

        @Override
        public void evaluate(double[] state, double[] residual) {
          Arrays.setAll(residual, i -> state[i] * Math.abs(state[i]) - (i + 1));
        }
      };
    }
  }

  /** Gives NaN. */
  public static final class Poison implements SmootherFactory {
    @Override
    public String name() {
      return "poison";
    }

    @Override
    public String description() {
      return "Fails.";
    }

    @Override
    public Smoother create(Residual residual, Settings settings) {
      return state -> state[0] = Double.NaN;
    }
  }

  @BeforeEach
  void writeJar() throws IOException {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("theirs.jar")))) {
      for (Class<?> factory : List.of(Roots.class, Poison.class)) {
        jar.putNextEntry(new ZipEntry("META-INF/services/" + factory.getInterfaces()[0].getName()));
        jar.write(factory.getName().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private Invocation run(String text, String flag) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    return Invocation.of("run", file, "--out", folder.resolve("out"), "--threads=2", flag);
  }

  @Test
  void aCaseNamesAResidualThatIsNoFlow() throws IOException {
    Invocation run = run(ROOTS, "--plugins=" + folder);
    assertThat(run.status()).as(run.err() + run.out()).isEqualTo(ExitStatus.SUCCESS);
    assertThat(folder.resolve("out/summary.json")).content().contains("\"converged\"", "\"roots\"");
    JsonNode summary = new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
    assertThat(summary.required("residual_norm").asDouble(-1)).isBetween(0.0, 1e-7);
    assertThat(summary.at("/smoother/runs").asInt()).isPositive();
    String last = Files.readAllLines(folder.resolve("out/state.csv")).get(9);
    assertThat(Double.parseDouble(last.substring("8,".length()))).isCloseTo(3, within(1e-8));
  }

  @Test
  void aFolderThatWasNotNamedIsNotRead() throws IOException {
    assertThat(run(ROOTS, "--overwrite").err())
        .contains("case.toml:2", "no residual is named \"roots\"");
  }

  @Test
  void suchACaseHasNoFlowKeys() throws IOException {
    assertThat(run("mesh = 'a.su2'\n" + ROOTS, "--plugins=" + folder).err())
        .contains("case.toml:1", "mesh");
  }

  @Test
  void aFaultInsideMultigridIsThePluginsOwn() throws IOException {
    Invocation run =
        Invocation.of(
            "run",
            Channel.write(folder.resolve("flow"), Shape.QUADRILATERAL, 16, "wall"),
            "--out",
            folder.resolve("out"),
            "--threads=1",
            "--plugins=" + folder,
            "--set=solver.smoother.type=multigrid",
            "--set=solver.smoother.smoother.type=poison");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("smoother \"poison\"", "theirs.jar", "NaN")
        .doesNotContain("\tat ");
  }
}
