package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive's launcher, mostly with runtimes that only print how they were called. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it is a shell script")
class ArchiveLauncherTest {
  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    write("an install/bin/burnish", Files.readString(Path.of("../dist/bin/burnish")));
    write("an install/lib/jvm.options", "");
    write("an install/lib/heap-share.sh", Files.readString(Path.of("../dist/heap-share.sh")));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("an install/bin/burnish"));
    runtime("full", "21.0.1", "java.base jdk.incubator.vector");
    runtime("trimmed", "17", "java.base java.logging");
    runtime("old", "1.8.0_402", "");
  }

  @Test
  void argumentsAndTheStatusPassUnchanged() throws Exception {
    Invocation run = start("full", Map.of("BURNISH_JAVA_OPTS", "-Xmx1g *"));
    assertThat(run.out())
        .contains("/an install/lib>", "<jdk.incubator.vector>", "<-Xmx1g><*><--module>")
        .endsWith("<run><my case.toml><*><>");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void anOldJavaHomeGivesWayToThePathAndTheVectorApiIsOptional() throws Exception {
    Invocation run = start("trimmed", Map.of("JAVA_HOME", folder.resolve("old").toString()));
    assertThat(run.out()).startsWith("trimmed").doesNotContain("incubator");
  }

  @Test
  void anOldJavaIsRefused() throws Exception {
    assertThat(start("old", Map.of()).err()).contains("no Java 17 or newer");
    Invocation run = start("full", Map.of("BURNISH_JAVA_HOME", folder.resolve("old").toString()));
    assertThat(run.err()).contains("old is not a Java runtime 17 or newer");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aCacheThatCannotBeWrittenDoesNoHarm() throws Exception {
    Invocation run = start("full", Map.of("XDG_CACHE_HOME", folder.resolve("link").toString()));
    assertThat(run.out()).startsWith("full").contains("<run>");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aFolderWithAnAccentGetsNoClassArchive() throws Exception {
    // The shell spells the name, as this JVM's locale may be unable to.
    String inAccentedFolder =
        "d=$(printf 'jos\\303\\251'); mv 'an install' $d; $d/bin/burnish run; mv $d 'an install'";
    Map<String, String> cached = Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString());

    assertThat(start("full", cached, "sh", "-c", inAccentedFolder).out()).contains("<run>");
    assertThat(folder.resolve("cache")).doesNotExist();
    start("full", cached);
    assertThat(folder.resolve("cache/burnish")).isDirectoryContaining("glob:**.jsa");
  }

  @ParameterizedTest
  @CsvSource({
    "BURNISH_JAVA_OPTS, -XX:+UseG1GC, Using G1",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, Using G1",
    "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, Using Parallel",
    "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC, Using Serial",
    "BURNISH_JAVA_OPTS, -Xmx1g, Using Serial"
  })
  void aRealJavaStartsWithTheUsersCollector(String variable, String flag, String log)
      throws Exception {
    write("an install/lib/jvm.options", Files.readString(Path.of("../dist/jvm.options")));
    Map<String, String> variables = new HashMap<>();
    variables.put("BURNISH_JAVA_HOME", System.getProperty("java.home"));
    variables.put("BURNISH_JAVA_OPTS", "-Xlog:gc -version");
    variables.merge(variable, flag, (ours, theirs) -> theirs + " " + ours);

    Invocation run = start("full", variables);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains(log);
  }

  private Invocation start(String onPath, Map<String, String> variables) throws Exception {
    return start(onPath, variables, "./link", "run", "my case.toml", "*", "");
  }

  private Invocation start(String onPath, Map<String, String> variables, String... command)
      throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.directory(folder.toFile()).environment().clear();
    builder.environment().putAll(variables);
    builder
        .environment()
        .put("PATH", folder.resolve(onPath + "/bin") + ":" + System.getenv("PATH"));
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  private void runtime(String name, String version, String modules) throws IOException {
    write(name + "/release", "JAVA_VERSION=\"" + version + "\"\nMODULES=\"" + modules + "\"");
    write(name + "/bin/java", "#!/bin/sh\nprintf " + name + "\nprintf '<%s>' \"$@\"\nexit 3\n");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    assertThat(Files.writeString(folder.resolve(name), text).toFile().setExecutable(true)).isTrue();
  }

  @Test
  void pluginsRunWithTheBoundsChecksOfTheVectorApi() throws IOException {
    assertThat(Files.readString(Path.of("../dist/jvm.options"))).doesNotContain("OOB_CHECK");
  }
}
