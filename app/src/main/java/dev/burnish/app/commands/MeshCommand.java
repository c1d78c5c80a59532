package dev.burnish.app.commands;

import picocli.CommandLine.Command;

/** Groups the commands that write a mesh. */
@Command(
    name = "mesh",
    description = "Generate or convert a mesh.",
    footer = {
      "",
      "Examples:",
      "  burnish mesh airfoil naca2412 naca2412.su2 --reynolds 6e6",
      "  burnish mesh convert wing.cgns wing.su2"
    },
    subcommands = {
      AirfoilCommand.class,
      ConfigurationCommand.WingBody.class,
      ConfigurationCommand.Rotor.class,
      ConvertMeshCommand.class
    })
public final class MeshCommand {}
