package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JVM passes over a rule for a class that it never meets, so a renaming would go unnoticed. */
class JvmOptionsTest {
  private static final Pattern RULE = Pattern.compile("CompileCommand=\\w+,([^:]+)::");

  @Test
  void eachRuleOfTheJitNamesAClass() throws IOException {
    assertThat(filesWithRules())
        .isNotEmpty()
        .allMatch(file -> ClassLoader.getSystemResource(file) != null);
  }

  @Test
  void pluginsRunWithTheBoundsChecksOfTheVectorApi() throws IOException {
    assertThat(Files.readString(Path.of("../dist/jvm.options"))).doesNotContain("OOB_CHECK");
  }

  @ParameterizedTest
  @ValueSource(strings = {"linalg", "physics-rans"})
  void eachHandWrittenVectorClassHasARule(String module) throws IOException {
    Path classes = Path.of("..", module, "target", "classes");
    try (Stream<Path> files = Files.walk(classes)) {
      assertThat(
              files
                  .filter(file -> !file.getParent().endsWith("kernels"))
                  .filter(file -> file.getFileName().toString().matches("Vector\\w+\\.class"))
                  .map(file -> classes.relativize(file).toString().replace('\\', '/')))
          .isNotEmpty()
          .isSubsetOf(filesWithRules());
    }
  }

  private static List<String> filesWithRules() throws IOException {
    return RULE.matcher(Files.readString(Path.of("../dist/jvm.options")))
        .results()
        .map(rule -> rule.group(1).replace('.', '/') + ".class")
        .toList();
  }
}
