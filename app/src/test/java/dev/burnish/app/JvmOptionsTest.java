package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JVM passes over a rule for a class that it never meets, so a renaming would go unnoticed. */
class JvmOptionsTest {
  private static final Pattern RULE = Pattern.compile("CompileCommand=\\w+,([^:]+)::");

  @Test
  void eachRuleOfTheJitNamesAClass() throws IOException {
    List<String> files =
        RULE.matcher(Files.readString(Path.of("../dist/jvm.options")))
            .results()
            .map(rule -> rule.group(1).replace('.', '/') + ".class")
            .toList();
    assertThat(files).isNotEmpty().allMatch(file -> ClassLoader.getSystemResource(file) != null);
  }
}
