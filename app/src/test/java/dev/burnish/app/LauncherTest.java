package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a small checkout whose Maven and Java only record how they were called. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it is a Bash script")
class LauncherTest {
  @TempDir Path folder;

  @BeforeEach
  void layOutCheckout() throws IOException {
    script("a checkout/burnish", Files.readString(Path.of("../burnish")));
    script("a checkout/dist/heap-share.sh", Files.readString(Path.of("../dist/heap-share.sh")));
    for (String file : List.of("pom.xml", "app/pom.xml", "app/src/main/A.java", "a library.jar")) {
      script("a checkout/" + file, "");
    }
    script(
        "tools/mvn",
        """
        #!/bin/sh
        echo built >> ../builds
        [ ! -e broken ] || { echo '[ERROR] A.java: oops'; exit 1; }
        mkdir -p app/target
        touch app/target/burnish-app.jar
        printf %s "$PWD/a library.jar" > app/target/module-path
        """);
    script("a jdk/release", "JAVA_VERSION=\"99.0.1\"\n");
    script("a jdk/bin/javac", "");
    script("a jdk/bin/java", "#!/bin/sh\nprintf '<%s>' \"$@\"\nexit 3\n");
    Files.createSymbolicLink(folder.resolve("tools/link"), Path.of("../a checkout/burnish"));
  }

  @Test
  void concurrentStartsBuildOnceAndPassEverythingOn() throws Exception {
    List<Process> starts = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      starts.add(start());
    }
    for (Process start : starts) {
      assertThat(output(start))
          .contains("<jdk.incubator.vector>", "<-Xmx1g><-ea><--module>")
          .endsWith("<run><my case.toml><*>");
      assertThat(start.waitFor()).isEqualTo(3);
    }
    assertThat(builds()).isEqualTo(1);
    assertThat(folder.resolve("a checkout/target/launcher/current/lib/a library.jar")).exists();
  }

  @Test
  void changedSourceIsBuiltAndAFailureIsShown() throws Exception {
    output(start());
    Files.setLastModifiedTime(
        folder.resolve("a checkout/app/src/main/A.java"),
        FileTime.from(Instant.now().plusSeconds(60)));
    script("a checkout/broken", "");
    Process start = start();
    assertThat(output(start)).contains("A.java: oops", "the build failed").doesNotContain("<run>");
    assertThat(start.waitFor()).isEqualTo(1);
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aMovedCheckoutDoesNotUseItsOldClassArchive() throws Exception {
    output(start());
    Path built = folder.resolve("a checkout/target/launcher/current");
    try (DirectoryStream<Path> archives = Files.newDirectoryStream(built, "*.jsa")) {
      Files.writeString(archives.iterator().next(), "classes");
    }
    assertThat(output(start())).contains("SharedArchiveFile");

    Files.move(folder.resolve("a checkout"), folder.resolve("moved"));
    Files.delete(folder.resolve("tools/link"));
    Files.createSymbolicLink(folder.resolve("tools/link"), Path.of("../moved/burnish"));
    assertThat(output(start())).contains("<run>").doesNotContain("SharedArchiveFile");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aCheckoutWhosePathNeedsEscapesGetsNoClassArchive() throws Exception {
    Files.move(folder.resolve("a checkout"), folder.resolve("a[1]"));
    Files.delete(folder.resolve("tools/link"));
    Files.createSymbolicLink(folder.resolve("tools/link"), Path.of("../a[1]/burnish"));

    assertThat(output(start())).contains("<run>");
    assertThat(folder.resolve("a[1]/target/launcher/current").toRealPath())
        .isDirectoryNotContaining("glob:**.jsa");
  }

  @Test
  void ranksShareTheMemoryAndTheFirstGetsMore() throws Exception {
    assertThat(output(start())).doesNotContain("RAMPercentage");
    assertThat(output(start(Map.of("MPI_LOCALNRANKS", "3", "PMI_RANK", "0"))))
        .contains("<-XX:MaxRAMPercentage=40.000>");
    assertThat(output(start(Map.of("SLURM_STEP_TASKS_PER_NODE", "15(x4)", "SLURM_PROCID", "9"))))
        .contains("<-XX:MaxRAMPercentage=5.000>");
    assertThat(output(start(Map.of("MPI_LOCALNRANKS", "3", "PMIX_RANK", "1"))))
        .contains("<-XX:MaxRAMPercentage=20.000>");
  }

  private Process start() throws IOException {
    return start(Map.of());
  }

  private Process start(Map<String, String> launch) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("tools/link", "run", "my case.toml", "*")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
    builder.environment().put("BURNISH_JAVA_OPTS", "-Xmx1g -ea");
    builder.environment().remove("BURNISH_JAVA_HOME");
    builder.environment().putAll(launch);
    return builder.start();
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  private void script(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
