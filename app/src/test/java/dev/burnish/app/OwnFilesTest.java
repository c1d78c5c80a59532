package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.app.results.CsvFile;
import dev.burnish.app.results.ResultFile;
import dev.burnish.mesh.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Burnish moves, deletes and replaces only files that it wrote. */
@SuppressWarnings("NullAway.Init") // JUnit sets the fields.
class OwnFilesTest {
  private static final String IN_TIME = "--set=time={step=0.5,steps=1,cycles=1,write_every=1}";
  private static final String USERS = "alpha,cl,cd\n0,0.1,0.01\n";

  @TempDir Path folder;
  private Path file;
  private Path out;

  @BeforeEach
  void writeCase() throws IOException {
    file = Channel.write(folder, Shape.QUADRILATERAL, 3, "wall");
    out = folder.resolve("out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run | report.html",
        "run --overwrite | history.csv",
        "run --overwrite | checkpoint.bin",
        "run --restart | summary.json",
        "run | surface.csv",
        "run | flow.vtu/inside",
        "run --overwrite " + IN_TIME + " | forces.csv",
        "run " + IN_TIME + " | surface.pvd",
        "run " + IN_TIME + " | series",
        "run --overwrite " + IN_TIME + " | series/flow_000001.vtu",
        "polar --alpha=0,1 --overwrite | polar.csv",
        "polar --alpha=0,1 --restart | report.html",
        "polar --alpha=0,1 | alpha_1",
        "polar --alpha=0,1 --overwrite | alpha_1/surface.vtu",
        "compare --presets=rk,paper --restart | compare.csv",
        "compare --presets=rk,paper | paper/report.html",
        "lines | agglomerates.vtu"
      })
  void aUsersFileInTheWayIsRefusedBeforeTheSolve(String command, String name) throws IOException {
    Path own = usersFile(name);
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
    arguments.addAll(List.of(file, "--out", out));
    Invocation refused = Invocation.of(arguments.toArray());

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(name.replace("/inside", ""), "did not write");
    assertThat(files()).containsExactly(own);
    assertThat(own).hasContent(USERS);
  }

  @Test
  void aLinkIsTheUsersEvenIfItLeadsToAResult() throws IOException {
    Channel.run("run", file, folder.resolve("first"));
    Files.createDirectories(out);
    Files.createSymbolicLink(out.resolve("report.html"), folder.resolve("first/report.html"));
    assertThat(Invocation.of("run", file, "--out", out, "--overwrite").status()).isEqualTo(2);
  }

  @Test
  void partitionReplacesOnlyItsOwnPieces() throws IOException {
    assertThat(Invocation.of("partition", file, out, "--ranks=2").status()).isZero();
    assertThat(Invocation.of("partition", file, out, "--ranks=2").status()).isZero();
    Path own = usersFile("rank-1.bin");
    assertThat(Invocation.of("partition", file, out, "--ranks=2").err()).contains("did not write");
    assertThat(own).hasContent(USERS);
  }

  @Test
  void aUsersFileThatIsNotInTheWayStays() throws IOException {
    List<Path> own = new ArrayList<>();
    for (String name :
        List.of("forces.csv", "polar.csv", "summary.json.part", "series/flow_000001.vtu")) {
      own.add(usersFile(name));
    }
    Channel.run("run", file, out);
    Channel.run("run", file, out);
    Channel.run("run", file, out, "--overwrite");
    assertThat(own).allSatisfy(each -> assertThat(each).hasContent(USERS));
  }

  @Test
  void everyFileOfARunIsKnownAgain() throws IOException {
    Channel.run("run", file, out, IN_TIME);
    List<Path> first = files();
    Channel.run("run", file, out, IN_TIME);
    assertThat(first)
        .hasSize(13)
        .allSatisfy(
            each -> assertThat(out.resolve("earlier-1").resolve(out.relativize(each))).exists());
    Channel.run("lines", file, out);
    Channel.run("lines", file, out);
  }

  @Test
  void eachCommandLeavesTheResultsOfTheOthers() throws IOException {
    Channel.run("polar", file, out, "--alpha=0");
    String polar = Files.readString(out.resolve("polar.csv"));
    Channel.run("run", file, out, "--overwrite");
    String summary = Files.readString(out.resolve("summary.json"));
    Channel.run("compare", file, out, "--presets=rk", "--overwrite");
    String comparison = Files.readString(out.resolve("report.html"));
    assertThat(out.resolve("polar.csv")).hasContent(polar);
    assertThat(out.resolve("summary.json")).hasContent(summary);

    Channel.run("run", file, out, "--restart");
    assertThat(out.resolve("earlier-1/report.html")).hasContent(comparison);
  }

  @Test
  void theTablesOfTheFirstReleaseAreKnown() throws IOException {
    Files.writeString(
        folder.resolve("polar.csv"),
        "alpha,cl,cd,cm,status,mach,reynolds_per_length,cd_pressure,cd_viscous,newton_steps,"
            + "krylov_vectors,residual_drop,seconds,folder\n0.0,,,,not-run,0.3,,,,,,,,alpha_0\n");
    Files.writeString(
        folder.resolve("compare.csv"),
        "preset,status,newton_steps,krylov_vectors,seconds,residual_drop,cl,cd\nrk,not-run,,,,,,\n");
    assertThat(Channel.run("polar", file, folder, "--alpha=0").out()).contains("resuming");
    assertThat(ResultFile.COMPARISON.isOursIn(folder)).isTrue();
  }

  @Test
  void onlyAnAbandonedDraftIsDeleted() throws IOException {
    Path abandoned = usersFile(".burnish-0123456789abcdef.part");
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(1000));
    Path growing = usersFile(".burnish-fedcba9876543210.part");
    Channel.run("run", file, out);
    assertThat(files()).contains(growing).doesNotContain(abandoned);
  }

  @Test
  void aTableThatFailsHalfWayLeavesTheOldOne() throws IOException {
    Path old = usersFile("table.csv");
    assertThatThrownBy(
            () ->
                CsvFile.replace(
                    old,
                    "x",
                    csv -> {
                      csv.row(1);
                      csv.flush();
                      throw new IllegalStateException();
                    }))
        .isInstanceOf(IllegalStateException.class);
    assertThat(files()).containsExactly(old);
    assertThat(old).hasContent(USERS);
  }

  private Path usersFile(String name) throws IOException {
    Files.createDirectories(out.resolve(name).resolveSibling(""));
    return Files.writeString(out.resolve(name), USERS);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(out)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
