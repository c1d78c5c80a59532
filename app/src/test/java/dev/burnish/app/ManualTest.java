package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the manual true to the code that it describes and quotes. */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  /** A block of code after {@code <!-- from FILE -->}. In it, a line {@code // ...} skips some. */
  private static final Pattern QUOTATION =
      Pattern.compile("<!-- from (\\S+) -->\\s+```\\w*\\R(.*?)```", Pattern.DOTALL);

  @Test
  void theReferenceIsCurrent() throws IOException {
    assertThat(ROOT.resolve("docs/components.md"))
        .as("refresh it with ./burnish plugins --markdown > docs/components.md")
        .usingCharset("UTF-8")
        .hasContent(Invocation.of("plugins", "--markdown").out());
  }

  @Test
  void quotedCodeStandsInItsFile() throws IOException {
    int quotations = 0;
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        for (MatchResult quoted : QUOTATION.matcher(Files.readString(page)).results().toList()) {
          assertThat(unindented(Files.readString(ROOT.resolve(quoted.group(1)))))
              .as("%s, as quoted in %s", quoted.group(1), page)
              .containsSubsequence(List.of(unindented(quoted.group(2)).split("// \\.\\.\\.\n")));
          quotations++;
        }
      }
    }
    assertThat(quotations).isPositive();
  }

  private static String unindented(String code) {
    return code.lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.strip() + "\n")
        .collect(Collectors.joining());
  }
}
