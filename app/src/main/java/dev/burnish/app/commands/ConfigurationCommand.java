package dev.burnish.app.commands;

import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.mesh.generate.Configuration;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the mesh that a case's {@code [mesh]} table would make for a built-in geometry. */
abstract class ConfigurationCommand extends Subcommand {
  @Command(
      name = "wing-body",
      description = "Mesh half a transport aircraft of unit mean chord. Needs Gmsh.",
      sortOptions = false)
  static final class WingBody extends ConfigurationCommand {
    WingBody() {
      super(Configuration.WING_BODY);
    }
  }

  @Command(
      name = "rotor",
      description = "Mesh a rotor with four blades of unit chord. Needs Gmsh.",
      sortOptions = false)
  static final class Rotor extends ConfigurationCommand {
    Rotor() {
      super(Configuration.ROTOR);
    }
  }

  private final Configuration configuration;

  @Parameters(index = "0", paramLabel = "OUTPUT", description = MeshOutput.HELP)
  Path to = Path.of("");

  @Option(
      names = "--reynolds",
      required = true,
      paramLabel = "RE",
      description = "On the chord; it sets the wall spacing. 0 is for inviscid flow.")
  double reynolds;

  @Option(
      names = "--fineness",
      paramLabel = "F",
      description = Configuration.COARSEST + " to " + Configuration.FINEST + ". Default: 1.")
  double fineness = 1;

  private ConfigurationCommand(Configuration configuration) {
    this.configuration = configuration;
  }

  @Override
  int run(Console console) {
    MeshOutput output = new MeshOutput(to);
    output.write(configuration.mesh(reynolds, fineness).mesh(), console);
    return ExitStatus.SUCCESS;
  }
}
