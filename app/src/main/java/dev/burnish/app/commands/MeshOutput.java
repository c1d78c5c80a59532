package dev.burnish.app.commands;

import dev.burnish.app.terminal.Console;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A mesh file to be written, in the format that its name says. */
final class MeshOutput {
  static final String HELP = "The file to write: .su2, .su2.gz or .vtu.";

  private final Path file;
  private final boolean vtu;

  MeshOutput(Path file) {
    this.file = file;
    String name = file.toString().toLowerCase(Locale.ROOT);
    vtu = name.endsWith(".vtu");
    if (!vtu && !name.endsWith(".su2") && !name.endsWith(".su2.gz")) {
      throw new BadInputException(file + ": the name must end in .su2, .su2.gz or .vtu");
    }
  }

  void refuseToReplace(Path input) {
    try {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(input, file)) {
        throw new BadInputException(file + ": this is the file being read; choose another name");
      }
    } catch (IOException e) {
      throw FileTrouble.writing(file, e);
    }
  }

  void write(Mesh mesh, Console console) {
    if (vtu) {
      VtuWriter.writeVolume(file, mesh, List.of());
    } else {
      Su2Writer.write(file, mesh);
    }
    console.format("Wrote %s: %dD, %,d vertices", file, mesh.dimension(), mesh.vertices());
  }
}
