package dev.burnish.mesh.generate.hybrid;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the Gmsh program on a script, in a temporary folder, and reads the mesh that it makes. */
public final class Gmsh {
  private static final String VARIABLE = "BURNISH_GMSH";
  private static final String SCRIPT = "script.geo";
  private static final String RESULT = "result.msh";
  private static final String LOG = "gmsh.log";
  private static final int LINES_QUOTED = 12;

  /** One thread gives the same mesh each time. The log holds only warnings and errors. */
  private static final List<String> FLAGS =
      List.of("-nt", "1", "-v", "2", "-format", "msh2", "-bin");

  private final String program;

  Gmsh(String program) {
    this.program = program;
  }

  /** Returns the program that the environment names, or else the one on the path. */
  public static Gmsh installed() {
    String named = System.getenv(VARIABLE);
    return new Gmsh(named == null || named.isBlank() ? "gmsh" : named);
  }

  /**
   * Meshes a script's surfaces (dimension 2) or volumes (3).
   *
   * @param files the text of other files that the script reads, by name
   * @throws BadInputException if Gmsh is missing or fails
   */
  Mesh mesh(int dimension, String script, Map<String, CharSequence> files) {
    ShutdownGuard guard = new ShutdownGuard();
    try {
      Path folder = Files.createTempDirectory("burnish-gmsh");
      try {
        Files.writeString(folder.resolve(SCRIPT), script);
        for (Map.Entry<String, CharSequence> file : files.entrySet()) {
          Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return run(dimension, folder);
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot use a temporary folder for Gmsh: " + e, e);
    } finally {
      guard.close();
    }
  }

  private Mesh run(int dimension, Path folder) throws IOException {
    int status = await(start(dimension, folder));
    if (status != 0) {
      throw failure("ended with status " + status, folder);
    }
    try {
      return MeshFile.read(folder.resolve(RESULT)).mesh();
    } catch (BadInputException e) {
      throw failure("left no sound mesh (" + e.getMessage() + ")", folder);
    }
  }

  private Process start(int dimension, Path folder) {
    String script = folder.resolve(SCRIPT).toString();
    String result = folder.resolve(RESULT).toString();
    List<String> command = new ArrayList<>(List.of(program, script, "-" + dimension, "-o", result));
    command.addAll(FLAGS);
    ProcessBuilder builder = new ProcessBuilder(command);
    // Keeps the user's saved options from changing the mesh.
    builder.environment().put("GMSH_HOME", folder.toString());
    builder.redirectErrorStream(true).redirectOutput(folder.resolve(LOG).toFile());
    try {
      return builder.start();
    } catch (IOException e) {
      throw new BadInputException(
          "this mesh needs Gmsh, but '"
              + program
              + "' cannot be run. Install it with 'apt-get install gmsh' or 'brew install gmsh',"
              + " or for Windows download it from https://gmsh.info. Then put it on the PATH, or"
              + " set "
              + VARIABLE
              + " to the program",
          e);
    }
  }

  private static int await(Process process) {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.destroyForcibly().onExit().join();
      Thread.currentThread().interrupt();
      throw new BadInputException("interrupted while waiting for Gmsh", e);
    }
  }

  private BadInputException failure(String what, Path folder) throws IOException {
    byte[] log = Files.readAllBytes(folder.resolve(LOG));
    List<String> lines = new String(log, StandardCharsets.UTF_8).lines().toList();
    List<String> last = lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size());
    String quote = last.isEmpty() ? "" : ". Its last lines were:\n  " + String.join("\n  ", last);
    return new BadInputException("Gmsh ('" + program + "') " + what + quote);
  }
}
