package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.app.results.FolderLock;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --restart}, {@code --start} and a second run do to a folder of results. */
class RestartTest {
  private static final String PITCHING = "../examples/pitching-airfoil.toml";

  @TempDir Path folder;

  private Invocation run(String file, String out, String... flags) {
    List<Object> arguments = new ArrayList<>(List.of("run", file, "--out", folder.resolve(out)));
    arguments.addAll(List.of("--set=mesh.fineness=0.2", "--set=flow.equations=euler"));
    arguments.addAll(List.of(flags));
    return Invocation.of(arguments.toArray());
  }

  private Invocation steady(String out, String... flags) {
    return run(Invocation.EXAMPLE, out, flags);
  }

  private List<String> historyWithoutSeconds(String out) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("history.csv")).stream()
        .map(row -> row.replaceFirst("^([^,]*,[^,]*),[^,]*", "$1"))
        .toList();
  }

  private void assertSameAsWhole(String... names) throws IOException {
    assertThat(historyWithoutSeconds("split")).isEqualTo(historyWithoutSeconds("whole"));
    for (String name : names) {
      assertThat(folder.resolve("split").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
    }
  }

  @Test
  void aSteadyRunGoesOnToTheSameFiles() throws IOException {
    assertThat(steady("whole", "--restart").out())
        .containsIgnoringWhitespaces("there is no", "from the freestream");
    assertThat(steady("split", "--set=solver.max_steps=2").status()).isEqualTo(3);
    Files.writeString(folder.resolve("split/history.csv"), "0,3,1.", StandardOpenOption.APPEND);

    Invocation restarted = steady("split", "--restart");

    assertThat(restarted.status()).as(restarted.err()).isZero();
    assertThat(restarted.out()).containsIgnoringWhitespaces("restarting after step 2");
    assertSameAsWhole("flow.vtu", "surface.csv", "checkpoint.bin");

    Files.delete(folder.resolve("split/history.csv"));
    assertThat(steady("split", "--restart").status()).isZero();
  }

  @Test
  void aMovingGridDropsWhatFollowedItsCheckpointAndWritesItAgain() throws IOException {
    String frames = "--set=time.write_every=1";
    run(PITCHING, "whole", frames, "--set=time.steps=4");
    run(PITCHING, "split", frames, "--set=time.steps=2");
    Path checkpoint = folder.resolve("split/checkpoint.bin");
    Path second = Files.copy(checkpoint, folder.resolve("second.bin"));
    run(PITCHING, "split", frames, "--set=time.steps=5", "--restart");
    Files.copy(second, checkpoint, StandardCopyOption.REPLACE_EXISTING);

    assertThat(run(PITCHING, "split", frames, "--set=time.steps=4", "--restart").status()).isZero();

    assertSameAsWhole("flow.vtu", "forces.csv", "flow.pvd", "series/flow_000003.vtu");
    assertThat(folder.resolve("split/series/flow_000005.vtu")).doesNotExist();
    assertThat(run(PITCHING, "split", "--set=motion.pitch.amplitude=1", "--restart").err())
        .contains("differs in motion");
    Invocation raised = run(PITCHING, "split", "--set=motion.pitch.mean=5", "--restart");
    assertThat(raised.status()).isEqualTo(2);
    assertThat(raised.err()).contains("differs in motion.pitch.mean");
  }

  @Test
  void aRunInTimeKeepsItsMomentCentreThroughEveryRestart() throws IOException {
    Path released = Path.of("../flow/src/test/resources/format-1");
    String file = released.resolve("pitching.toml").toString();
    for (String out : List.of("whole", "split")) {
      Path results = Files.createDirectory(folder.resolve(out));
      Files.copy(released.resolve("pitching.bin"), results.resolve("checkpoint.bin"));
    }
    Invocation moved = run(file, "split", "--restart", "--set=reference.moment_center=[0.25,0]");
    assertThat(moved.status()).isEqualTo(2);
    assertThat(moved.err()).contains("differs in reference.moment_center.x");

    run(file, "whole", "--restart", "--set=time.steps=5", "--set=reference.moment_center=[0,0]");
    for (int steps : List.of(4, 5)) {
      Invocation resumed = run(file, "split", "--restart", "--set=time.steps=" + steps);
      assertThat(resumed.status()).as(resumed.err()).isZero();
      assertThat(resumed.out()).containsIgnoringWhitespaces("moments about (0, 0)");
    }
    assertSameAsWhole("forces.csv");

    Files.move(folder.resolve("split"), folder.resolve("default"));
    Invocation compared =
        Invocation.of("compare", file, "--presets=default", "--out", folder, "--restart");
    assertThat(compared.out()).containsIgnoringWhitespaces("about (0, 0)", "restarting after");
  }

  @Test
  void aForeignOrDamagedCheckpointIsRefusedAndNothingIsTouched() throws IOException {
    steady("out", "--set=solver.max_steps=2");
    String summary = Files.readString(folder.resolve("out/summary.json"));

    Invocation foreign = steady("out", "--restart", "--set=mesh.cells=triangles");
    Files.writeString(folder.resolve("out/checkpoint.bin"), "x", StandardOpenOption.APPEND);
    Invocation damaged = steady("out", "--restart");

    assertThat(List.of(foreign.status(), damaged.status())).containsOnly(2);
    assertThat(foreign.err()).contains("another mesh", "--start");
    assertThat(damaged.err()).contains("checkpoint.bin", "damaged");
    assertThat(folder.resolve("out/summary.json")).hasContent(summary);
  }

  @Test
  void aNewRunKeepsTheEarlierResultsAndMayStartFromThem() throws IOException {
    steady("out");
    String first = Files.readString(folder.resolve("out/summary.json"));

    Invocation turned = steady("out", "--restart", "--set=flow.alpha=1");
    Invocation finer = steady("out", "--start=" + folder.resolve("out"), "--set=mesh.farfield=50");
    steady("out", "--overwrite", "--set=solver.max_steps=0");

    assertThat(List.of(turned.status(), finer.status())).containsOnly(0);
    assertThat(turned.out()).containsIgnoringWhitespaces("differs in alpha", "earlier-1");
    assertThat(finer.out()).containsIgnoringWhitespaces("interpolated", "earlier-2");
    assertThat(folder.resolve("out/earlier-1/summary.json")).hasContent(first);
    assertThat(folder.resolve("out/earlier-3")).doesNotExist();
  }

  @Test
  void theResultsNameAStartWithoutItsFolder() throws IOException {
    steady("first", "--set=solver.max_steps=1");
    steady("out", "--set=solver.max_steps=0", "--restart", "--start=" + folder.resolve("first"));

    for (String name : List.of("summary.json", "report.html")) {
      assertThat(Files.readString(folder.resolve("out").resolve(name)))
          .contains("starting from the flow in first")
          .doesNotContain(folder.toString());
    }
  }

  @Test
  void aCheckpointThatCannotBeWrittenCostsNoOtherResult() {
    Path out = folder.resolve("out");
    StringWriter shown =
        new StringWriter() {
          @Override
          public void flush() {
            if (Files.exists(out.resolve("history.csv"))) {
              out.resolve("checkpoint.bin").toFile().mkdir();
            }
          }
        };
    int status =
        Main.execute(
            Main.commandLine()
                .setOut(new PrintWriter(shown))
                .setErr(new PrintWriter(new StringWriter())),
            "run",
            Invocation.EXAMPLE,
            "--out=" + out,
            "--set=mesh.fineness=0.2",
            "--set=flow.equations=euler",
            "--set=checkpoint.interval=0");

    assertThat(status).isEqualTo(2);
    assertThat(shown.toString()).containsOnlyOnce("checkpoint.bin:").contains("Converged");
    assertThat(out.resolve("summary.json")).content().contains("[\"checkpoint.bin: cannot be");
    assertThat(out.resolve("report.html")).content().contains(">checkpoint.bin: cannot be");
  }

  @Test
  @SuppressWarnings("try") // Holding the lock is its use.
  void aFolderTakesOneRunAtATime() {
    try (FolderLock other = new FolderLock(folder)) {
      assertThat(steady("").err()).contains("another run is writing");
    }
  }
}
