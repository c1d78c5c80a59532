package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.app.results.CsvFile;
import dev.burnish.app.results.Json;
import dev.burnish.app.terminal.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A boundary's name stays text, wherever it is written. */
class UsersTextTest {
  @Test
  void inCsv(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("table.csv");
    List<String> names = List.of("wing_1", "a,\"b\"", "=1+1", " @SUM(A1)", "-x", "höhe");
    CsvFile.replace(file, "name,x", csv -> names.forEach(name -> csv.row(name, -1.5)));
    assertThat(Files.readAllLines(file))
        .containsExactly(
            "name,x",
            "wing_1,-1.5",
            "\"a,\"\"b\"\"\",-1.5",
            "\"'=1+1\",-1.5",
            "\"' @SUM(A1)\",-1.5",
            "\"'-x\",-1.5",
            "höhe,-1.5");
  }

  @Test
  void inJson() throws IOException {
    Map<String, Object> value =
        Map.of("\"a\\\n\u0000é😀", List.of(1, 2.5e-300, true, "</b>"), "empty", Map.of());
    assertThat(Json.of(value)).isASCII();
    assertThat(new ObjectMapper().readValue(Json.of(value), Object.class)).isEqualTo(value);
    assertThat(Json.of(Map.of("x", Double.NaN))).contains("\"x\": null");
  }

  @Test
  void onATerminal() {
    StringWriter shown = new StringWriter();
    new Console(new PrintWriter(shown)).line("wing\u001b[2J%s");
    assertThat(shown.toString().strip()).isEqualTo("wing?[2J%s");
  }
}
