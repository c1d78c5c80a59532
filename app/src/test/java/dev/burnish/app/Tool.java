package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What another program printed. Tests skip where it is absent, but not in CI. */
record Tool(int status, String out, String err) {
  static void assumePresent(boolean present, String debianPackage) {
    assumeTrue(present || "true".equals(System.getenv("CI")), debianPackage + " is not installed");
  }

  static boolean isOnThePath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  static Tool run(Path folder, List<String> command) throws IOException, InterruptedException {
    Path out = folder.resolve("tool.out");
    Path err = folder.resolve("tool.err");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.destroy();
    }
    return new Tool(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Returns a script from the tests' resources. */
  static String script(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Tool.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
