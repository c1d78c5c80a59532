package dev.burnish.app.commands;

import dev.burnish.app.options.FlapOptions;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.MultiElementAirfoil;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the mesh that a case's {@code [mesh]} table would make. */
@Command(
    name = "airfoil",
    description = "Make a wall-resolved mesh round an airfoil of one or several elements.",
    sortOptions = false)
final class AirfoilCommand extends Subcommand {
  enum Cells {
    QUADRILATERALS,
    TRIANGLES
  }

  enum TrailingEdge {
    SHARP,
    BLUNT
  }

  @Parameters(
      index = "0",
      paramLabel = "AIRFOIL",
      description =
          "A NACA code such as naca2412 or naca63-412, or a Selig or Lednicer coordinate file.")
  String name = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "[ELEMENT...] OUTPUT",
      hideParamSyntax = true,
      description = {"The files of any further elements.", MeshOutput.HELP})
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--reynolds",
      required = true,
      paramLabel = "RE",
      description = "On the chord; it sets the wall spacing. 0 is for inviscid flow.")
  double reynolds;

  @Option(names = "--fineness", paramLabel = "F", description = "0.2 to 16. Default: 1.")
  double fineness = 1;

  @Option(
      names = "--cells",
      paramLabel = "quadrilaterals|triangles",
      description = "Default: quadrilaterals.")
  Cells cells = Cells.QUADRILATERALS;

  @Option(
      names = "--trailing-edge",
      paramLabel = "sharp|blunt",
      description = "For a NACA code. Default: sharp.")
  @Nullable TrailingEdge trailingEdge;

  @Option(
      names = "--farfield",
      paramLabel = "CHORDS",
      description = "The distance to the outer boundary. Default: 100.")
  double farfield = AirfoilMesher.DEFAULT_FARFIELD;

  @Mixin FlapOptions flap = new FlapOptions();

  @Override
  int run(Console console) {
    MeshOutput output = new MeshOutput(files.get(files.size() - 1));
    AirfoilMesher.Settings settings =
        new AirfoilMesher.Settings(reynolds, fineness, cells == Cells.TRIANGLES, farfield);
    if (files.size() > 1
        || (!Airfoil.isNacaCode(name) && MultiElementAirfoil.holdsSeveral(Path.of(name)))) {
      MeshFile made = elements().mesh(settings);
      made.notes().forEach(note -> console.line("note: " + note));
      output.write(made.mesh(), console);
    } else {
      Airfoil airfoil = flap.applyTo(airfoil());
      airfoil.notes().forEach(note -> console.line("note: " + note));
      output.write(AirfoilMesher.mesh(airfoil, settings), console);
    }
    return ExitStatus.SUCCESS;
  }

  private MultiElementAirfoil elements() {
    if (trailingEdge != null || !flap.overrides().isEmpty()) {
      throw new BadInputException(
          "--trailing-edge and --flap-angle are for a single airfoil; elements have the shape in"
              + " their files");
    }
    List<Path> elements = new ArrayList<>(List.of(Path.of(name)));
    elements.addAll(files.subList(0, files.size() - 1));
    return MultiElementAirfoil.read(elements);
  }

  private Airfoil airfoil() {
    if (Airfoil.isNacaCode(name)) {
      return trailingEdge == TrailingEdge.BLUNT ? Airfoil.nacaBlunt(name) : Airfoil.naca(name);
    }
    if (trailingEdge != null) {
      throw new BadInputException(
          "--trailing-edge is for NACA codes; a coordinate file has its own trailing edge");
    }
    return Airfoil.read(Path.of(name));
  }
}
