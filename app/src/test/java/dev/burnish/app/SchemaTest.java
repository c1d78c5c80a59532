package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The published schema, as another program's validator applies it. */
class SchemaTest {
  private static final Path SCHEMA = Path.of("../docs/case.schema.json");
  private static final Pattern TOML = Pattern.compile("```toml\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern ALLOWING = Pattern.compile("allowing\\(([^()]*)\\)");
  private static final Pattern QUOTED = Pattern.compile("\"\\w+\"");

  // Debian's packages are for Debian's Python, whichever comes first on the PATH.
  private static final String PYTHON = "/usr/bin/python3";

  private static final List<String> MISTAKES =
      List.of(
          "flow.mahc = 0.5",
          "flow.mach = 51",
          "flow.equations = 'stokes'",
          "time.steps = 1.5",
          "motion.pitch.phase = 'late'",
          "reference.moment_center = ['a', 'b']",
          "mesh = { geometry = 'rotor', cells = 'triangles' }",
          "mesh.wing.section = [{ chord = -1 }]",
          "boundaries.far = 'farfeld'",
          "boundaries.far = { type = 'farfield', temperature = 300 }",
          "turbulence = { model = 'sa-neg', sustain = true }",
          "turbulence.qrc = true",
          "solver.max_steps = 'many'",
          "solver.linear.preconditioner = { type = 'point', fill = 1 }");

  @TempDir Path folder;

  @Test
  void theSchemaIsCurrent() {
    assertThat(SCHEMA)
        .as("refresh it with ./burnish schema > docs/case.schema.json")
        .hasContent(Invocation.of("schema").out());
  }

  /** A key that is checked only when the mesh is made would escape the generator. */
  @Test
  void itHasEveryKeyThatAReaderAllows() throws IOException {
    List<String> keys = new ArrayList<>();
    for (Path source : filesIn("../flow/src/main/java", ".java")) {
      ALLOWING
          .matcher(Files.readString(source))
          .results()
          .flatMap(call -> QUOTED.matcher(call.group(1)).results())
          .forEach(key -> keys.add(key.group() + ":"));
    }
    assertThat(keys).hasSizeGreaterThan(80);
    assertThat(SCHEMA).content().contains(keys);
  }

  @Test
  void itTakesEveryExampleAndEveryCaseInTheManualButNoMistake()
      throws IOException, InterruptedException {
    Tool.assumePresent(
        Files.isExecutable(Path.of(PYTHON))
            && Tool.run(folder, List.of(PYTHON, "-c", "import jsonschema, tomllib")).status() == 0,
        "python3-jsonschema");
    List<String> command = new ArrayList<>(List.of(PYTHON, "-c", Tool.script("validate_cases.py")));
    command.add(SCHEMA.toAbsolutePath().toString());
    for (Path example : filesIn("../examples", ".toml")) {
      command.add(example.toAbsolutePath().toString());
    }
    for (Path page : filesIn("../docs", ".md")) {
      for (MatchResult block : TOML.matcher(Files.readString(page)).results().toList()) {
        command.add(write(page.getFileName() + "-" + block.start(), block.group(1)));
      }
    }
    assertThat(command).hasSizeGreaterThan(15);
    List<String> mistakes = new ArrayList<>();
    for (String mistake : MISTAKES) {
      mistakes.add(write("mistake-" + mistakes.size(), mistake));
    }
    command.addAll(mistakes);

    Tool validator = Tool.run(folder, command);

    assertThat(validator.out().lines()).as(validator.err()).containsExactlyElementsOf(mistakes);
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static List<Path> filesIn(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
