package dev.burnish.app.commands;

import dev.burnish.app.options.CaseOptions;
import dev.burnish.app.options.PluginOptions;
import dev.burnish.app.results.Json;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.flow.CaseFile;
import dev.burnish.mesh.MeshFile;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads and validates what {@code run} would, and describes it. */
@Command(
    name = "check",
    description = "Read, validate and describe a case or a mesh.",
    footer = {
      "",
      "Examples:",
      "  burnish check examples/transonic-airfoil.toml",
      "  burnish check wing.su2 --json"
    })
public final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "CASE-OR-MESH", description = "A .toml or SU2 .cfg case, or a mesh.")
  Path file = Path.of("");

  @Option(names = "--json", description = "Write only JSON to standard output.")
  boolean json;

  @Mixin CaseOptions caseOptions = new CaseOptions();

  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  int run(Console console) {
    Inspection inspection = inspect();
    if (json) {
      console.line(Json.of(inspection.json()).strip());
    } else {
      inspection.print(console);
    }
    return ExitStatus.SUCCESS;
  }

  private Inspection inspect() {
    if (CaseFile.isCase(file)) {
      CaseFile caseFile = caseOptions.read(file);
      caseFile.stack(plugins.load());
      return Inspection.of(caseFile.loadToSolve());
    }
    if (!caseOptions.overrides.isEmpty()) {
      throw new BadInputException(
          "--set needs a .toml or .cfg case, but " + file + " is taken for a mesh");
    }
    return Inspection.of(MeshFile.read(file));
  }
}
