package dev.burnish.app;

import static dev.burnish.app.Invocation.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.app.options.RunOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void pluginsListsEveryKindWithItsOptions() {
    assertThat(Invocation.of("plugins").out())
        .contains("residual \"flow\"", "smoother \"rk\"", "linear solver \"gmres\"")
        .contains("preconditioner \"line\"", "controller \"", "growth = ", "max_steps = 500");
  }

  @Test
  void completionKnowsEveryCommandAndHelpGivesExamples() {
    assertThat(Invocation.of("completion").out())
        .contains("complete -F _complete_burnish", "_picocli_burnish_polar", "--restart");
    for (String command : List.of("run", "polar", "compare", "mesh")) {
      assertThat(Invocation.of(command, "--help").out()).contains("\n  burnish " + command + " ");
    }
  }

  @Test
  void generatedMeshSurvivesConversion() throws IOException {
    Path made = folder.resolve("made.su2");
    Path converted = folder.resolve("converted.su2.gz");
    Invocation.of("mesh", "airfoil", "naca2412", made, "--reynolds=6.5e6", "--fineness=0.3");
    assertThat(Invocation.of("mesh", "convert", made, converted).status()).isZero();
    assertThat(Invocation.of("mesh", "convert", made, folder.resolve("m.vtu")).status()).isZero();
    assertThat(folder.resolve("m.vtu")).isNotEmptyFile();

    JsonNode mesh = json(Invocation.of("check", converted, "--json"));
    JsonNode flowCase = json(Invocation.of("check", EXAMPLE, "--json", "--set=mesh.fineness=0.3"));
    for (String key : List.of("dimension", "vertices", "cells", "volume", "boundaries")) {
      assertThat(mesh.required(key)).isEqualTo(flowCase.required(key));
    }
    assertThat(Invocation.of("mesh", "convert", made, made).err()).contains("being read");
  }

  @Test
  void checkExpectsTheYPlusThatTheMesherAimsFor() throws IOException {
    JsonNode report = json(Invocation.of("check", EXAMPLE, "--json"));
    assertThat(report.at("/expected_y_plus/mean").asDouble()).isBetween(0.4, 1.2);
    assertThat(report.get("memory_bytes").asDouble()).isBetween(5e7, 5e8);
  }

  @Test
  void outputIgnoresTheLocale() {
    Object[] check = {"check", EXAMPLE, "--set=mesh.fineness=0.2"};
    Invocation plain = Invocation.of(check);
    assertThat(plain.out()).contains("airfoil: wall", "Expected y+", "Memory");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Invocation.of(check)).isEqualTo(plain);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void everyReferenceCasePassesTheCheck() throws IOException {
    Path cases = Path.of("../../shared/cases");
    assumeTrue(
        Files.isDirectory(cases) || "true".equals(System.getenv("CI")),
        "the reference cases are not at ../shared");
    try (Stream<Path> folders = Files.list(cases)) {
      assertThat(folders.map(name -> Invocation.of("check", name.resolve("case.toml"))))
          .isNotEmpty()
          .allSatisfy(check -> assertThat(check.status()).as(check.err()).isZero());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run                                   | CASE
          rnu                                   | rnu
          mesh                                  | convert
          run missing.toml                      | missing.toml
          run CASE --thread 2                   | --threads
          run CASE --threads 0                  | --threads must be from 1
          run CASE --kernels fast               | --kernels
          run CASE --set solver.preset=papr     | --set solver.preset=papr: solver.preset: no preset
          run CASE --set solver.smoother.type=k | did you mean "rk"?
          run CASE --out pom.xml                | a file of that name is in the way
          run CASE --out pom.xml/results        | cannot hold the results
          check missing.su2                     | missing.su2
          check pom.xml --set flow.mach=1       | --set needs a .toml
          mesh convert a.su2 b.stl              | must end in .su2
          mesh airfoil naca0012 a.su2           | --reynolds
          """)
  void badInputEndsWithStatusTwo(String command, String message) {
    Invocation refused = Invocation.of((Object[]) command.replace("CASE", EXAMPLE).split(" "));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(message).doesNotContain("\tat ", "Exception");
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void solverSettingIsTracedToItsLine() throws IOException {
    Path file = folder.resolve("case.toml");
    Files.writeString(
        file,
        """
        mesh.airfoil = "naca0012"
        flow = { mach = 0.5, reynolds = 1e6 }
        [solver.smoother]
        type = "rk"
        cycels = 5
        """);
    assertThat(Invocation.of("check", file).err())
        .contains(file + ":5: solver.smoother.cycels", "did you mean \"cycles\"?");
  }

  @Test
  void resultsAreNamedAfterTheCase() {
    RunOptions options = new RunOptions();
    options.file = Path.of("a/wing.v2.toml");
    assertThat(options.folder()).hasToString("wing.v2.out");
    options.file = Path.of("a/wing/case.toml");
    assertThat(options.folder()).hasToString("wing.out");
  }

  private static JsonNode json(Invocation invocation) throws IOException {
    assertThat(invocation.status()).as(invocation.err()).isZero();
    return new ObjectMapper().readTree(invocation.out());
  }
}
