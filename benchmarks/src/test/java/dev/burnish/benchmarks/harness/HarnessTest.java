package dev.burnish.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.benchmarks.Invocation;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
  @Test
  void theManualTakesNoPartialOrTunedTable() {
    assertThat(Invocation.of("sweep", "--docs", "--only", "euler").output()).contains("no --only");
    assertThat(Invocation.of("verify", "--docs", "--set", "max_steps=1").status()).isEqualTo(2);
  }

  @Test
  void onlyTheMarkedPartOfAPageIsRewritten(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("page.md");
    Files.writeString(file, "above\n<!-- begin a -->old<!-- end a -->\nbelow");
    DocsPage page = new DocsPage(file);

    page.rewrite("a", "new");

    assertThat(file).hasContent("above\n<!-- begin a -->\n\nnew\n\n<!-- end a -->\nbelow");
    assertThatThrownBy(() -> page.rewrite("b", "new")).isInstanceOf(BadInputException.class);
  }
}
