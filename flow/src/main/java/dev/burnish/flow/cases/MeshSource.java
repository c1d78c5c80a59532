package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.estimates.HeapLimit;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.Configuration;
import dev.burnish.mesh.generate.MultiElementAirfoil;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a case's {@code mesh} key, and puts off the work of getting the mesh. */
public final class MeshSource {
  private static final int MOST_FILES_OFFERED = 20;
  private static final Map<String, BoundaryKind> AIRFOIL_KINDS =
      Map.of("airfoil", BoundaryKind.WALL, "farfield", BoundaryKind.FARFIELD);

  private MeshSource() {}

  /** Takes the Reynolds number per mesh unit, zero for inviscid flow. */
  public static Supplier<MeshFile> read(Setting mesh, Path caseFile, double reynolds) {
    return read(mesh, caseFile, reynolds, false, Map.of());
  }

  /**
   * Also takes whether the boundary layers start laminar, and the back of each actuator disk, by
   * its front, along which a file's mesh is cut.
   */
  public static Supplier<MeshFile> read(
      Setting mesh, Path caseFile, double reynolds, boolean transition, Map<String, String> backs) {
    if (mesh.value() instanceof Table table) {
      if (ShapeTable.isOne(table)) {
        return ShapeTable.read(table, caseFile, reynolds);
      }
      Optional<Setting> geometry = table.find("geometry");
      return geometry.isPresent()
          ? configuration(table, geometry.get(), reynolds)
          : airfoil(table, caseFile, reynolds, transition);
    }
    if (!(mesh.value() instanceof String)) {
      throw mesh.mismatch("a file's name in quotes, or a table with an airfoil or a geometry");
    }
    Path file = existingFile(mesh, caseFile, "");
    return () -> HeapLimit.ofThisProcess().read(file, backs);
  }

  private static Supplier<MeshFile> configuration(Table mesh, Setting name, double reynolds) {
    if (BoxTable.isOne(mesh)) {
      return BoxTable.read(mesh);
    }
    mesh.allowing("geometry", "fineness");
    Configuration configuration = configuration(name);
    double fineness = mesh.get("fineness", 1).between(Configuration.COARSEST, Configuration.FINEST);
    return () ->
        blaming(name, () -> HeapLimit.ofThisProcess().generate(configuration, reynolds, fineness));
  }

  static Configuration configuration(Setting name) {
    return switch (name.oneOf(List.of("wing-body", "rotor", "rotor-blade", "box"))) {
      case "rotor" -> Configuration.ROTOR;
      case "rotor-blade" -> Configuration.ROTOR_BLADE;
      default -> Configuration.WING_BODY;
    };
  }

  private static Supplier<MeshFile> airfoil(
      Table mesh, Path caseFile, double reynolds, boolean transition) {
    mesh.allowing(
        "airfoil",
        "geometry",
        "fineness",
        "cells",
        "trailing_edge",
        "farfield",
        "flap",
        "wing",
        "surface");
    Setting name =
        mesh.require(
            "airfoil",
            "give a NACA code or a coordinate file, or else a wing, a surface or a geometry");
    Optional<MultiElementAirfoil> elements = ElementsTable.airfoil(mesh, caseFile);
    if (elements.isPresent()) {
      return ElementsTable.read(mesh, elements.get(), reynolds);
    }
    AirfoilMesher.Settings settings = settings(mesh, name, reynolds, transition);
    Airfoil airfoil = FlapTable.applied(mesh, section(mesh, name, caseFile));
    return () ->
        new MeshFile(
            blaming(name, () -> HeapLimit.ofThisProcess().generate(airfoil, settings)),
            AIRFOIL_KINDS,
            airfoil.notes(),
            0,
            0);
  }

  static AirfoilMesher.Settings settings(
      Table mesh, Setting name, double reynolds, boolean transition) {
    double fineness = mesh.get("fineness", 1).between(0.2, 16);
    String cells =
        mesh.get("cells", "quadrilaterals").oneOf(List.of("quadrilaterals", "triangles"));
    double farfield = mesh.get("farfield", AirfoilMesher.DEFAULT_FARFIELD).between(2, 1e5);
    return blaming(
        name,
        () ->
            new AirfoilMesher.Settings(
                reynolds, fineness, cells.equals("triangles"), farfield, transition));
  }

  static Airfoil section(Table mesh, Setting name, Path caseFile) {
    String code = name.text();
    if (Airfoil.isNacaCode(code)) {
      String edge = mesh.get("trailing_edge", "sharp").oneOf(List.of("sharp", "blunt"));
      return blaming(
          name, () -> edge.equals("sharp") ? Airfoil.naca(code) : Airfoil.nacaBlunt(code));
    }
    Path file = existingFile(name, caseFile, " and is no NACA code like naca2412 or naca63-412");
    Optional<Setting> edge = mesh.find("trailing_edge");
    if (edge.isPresent()) {
      throw edge.get().refuse("is for NACA codes; a coordinate file has its own trailing edge");
    }
    return Airfoil.read(file);
  }

  /** Adds the place in the case to a complaint that comes without one. */
  static <T> T blaming(Setting setting, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadInputException(setting.origin() + ": " + e.getMessage(), e);
    }
  }

  static Path existingFile(Setting name, Path caseFile, String alternative) {
    Path file = name.pathBeside(caseFile);
    if (Files.isDirectory(file)) {
      throw name.mismatch("the name of a file");
    }
    if (!Files.exists(file)) {
      throw name.refuse("names " + file + ", which does not exist" + alternative + offer(file));
    }
    return file;
  }

  private static String offer(Path missing) {
    File folder = missing.toAbsolutePath().toFile().getParentFile();
    String[] names = folder == null ? null : folder.list((in, name) -> !name.endsWith(".toml"));
    return names == null || names.length == 0 || names.length > MOST_FILES_OFFERED
        ? ""
        : "; " + Spelling.suggest(missing.toFile().getName(), List.of(names));
  }
}
