package dev.burnish.app.commands;

import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.mesh.MeshFile;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Rewrites a mesh, repaired, in another format. */
@Command(name = "convert", description = "Write any mesh that Burnish reads as SU2 or VTU.")
final class ConvertMeshCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MESH", description = "The mesh to read.")
  Path from = Path.of("");

  @Parameters(index = "1", paramLabel = "OUTPUT", description = MeshOutput.HELP)
  Path to = Path.of("");

  @Override
  int run(Console console) {
    MeshOutput output = new MeshOutput(to);
    output.refuseToReplace(from);
    MeshFile file = MeshFile.read(from);
    file.notes().forEach(note -> console.line("note: " + note));
    output.write(file.mesh(), console);
    if (!file.kinds().isEmpty()) {
      console.line("That format holds no boundary conditions. The original's were:");
      file.kinds().forEach((name, kind) -> console.line("  " + name + ": " + Console.word(kind)));
    }
    if (file.alphaOffset() != 0 || file.sideslipOffset() != 0) {
      console.format(
          "The original added %s degrees to alpha and %s to sideslip; the new file adds none.",
          file.alphaOffset(), file.sideslipOffset());
    }
    return ExitStatus.SUCCESS;
  }
}
