package dev.burnish.app.commands;

import dev.burnish.app.options.CaseOptions;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.flow.CaseFile;
import dev.burnish.mesh.files.WholeFile;
import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes the TOML case that an SU2 configuration stands for. */
@Command(
    name = "convert",
    description = "Turn an SU2 .cfg into a TOML case.",
    footer = {"", "Example: burnish convert turb_SA_RAE2822.cfg rae2822.toml"})
public final class ConvertCaseCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "CASE", description = "The .cfg to read.")
  Path from = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUTPUT",
      description = "A new .toml file. Default: beside the case, with its name.")
  @Nullable Path to;

  @Mixin CaseOptions caseOptions = new CaseOptions();

  @Override
  int run(Console console) {
    if (!CaseFile.isCase(from)) {
      throw new BadInputException(
          from + ": expected a .cfg; `burnish mesh convert` converts meshes");
    }
    Path output = to != null ? to : Path.of(from.toString().replaceFirst("\\.\\w+$", ".toml"));
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
      throw new BadInputException(output + ": the name must end in .toml");
    }
    CaseFile caseFile = caseOptions.read(from);
    caseFile.load().notes().forEach(note -> console.line("note: " + note));
    if (Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(output + ": this file exists; choose another name");
    }
    WholeFile.write(output, caseFile.toToml(output));
    console.line("Wrote " + output);
    return ExitStatus.SUCCESS;
  }
}
