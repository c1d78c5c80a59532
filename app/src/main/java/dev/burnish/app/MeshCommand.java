package dev.burnish.app;

import picocli.CommandLine.Command;

/** Groups the commands that write a mesh. */
@Command(
    name = "mesh",
    description = "Generate or convert a mesh.",
    subcommands = {
      AirfoilCommand.class,
      ConfigurationCommand.WingBody.class,
      ConfigurationCommand.Rotor.class,
      ConvertCommand.class
    })
final class MeshCommand {}
