package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.estimates.HeapLimit;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.MultiElementAirfoil;
import dev.burnish.rans.geometry.Vec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a {@code [mesh]} table whose airfoil is a list of files, or a file of several elements. */
public final class ElementsTable {
  private ElementsTable() {}

  /** Returns the elements, unless the table describes something else. */
  public static Optional<MultiElementAirfoil> airfoil(Table mesh, Path caseFile) {
    return mesh.find("airfoil")
        .flatMap(name -> files(name, caseFile))
        .map(MultiElementAirfoil::read);
  }

  /** Takes the Reynolds number per unit of the files. */
  static Supplier<MeshFile> read(Table mesh, MultiElementAirfoil airfoil, double reynolds) {
    for (String key : List.of("flap", "trailing_edge")) {
      Optional<Setting> setting = mesh.findUnlessOff(key);
      if (setting.isPresent()) {
        throw setting
            .get()
            .refuse("is for a single airfoil; elements have the shape in their files");
      }
    }
    Setting name = mesh.get("airfoil", "");
    AirfoilMesher.Settings settings =
        MeshSource.settings(mesh, name, reynolds * airfoil.chord(), false);
    return () ->
        MeshSource.blaming(name, () -> HeapLimit.ofThisProcess().generate(airfoil, settings));
  }

  /** A section's area is its chord, so a case that gives either has given both. */
  static GeometryDefaults.Measures measures(MultiElementAirfoil airfoil, Table reference) {
    double chord =
        reference.find("length").orElse(reference.get("area", airfoil.chord())).positive();
    List<Double> center = airfoil.quarterChord();
    return new GeometryDefaults.Measures(chord, chord, new Vec(center.get(0), center.get(1), 0));
  }

  private static Optional<List<Path>> files(Setting name, Path caseFile) {
    if (name.value() instanceof List<?> items) {
      if (items.isEmpty()) {
        throw name.refuse("is empty; give a coordinate file for each element");
      }
      return Optional.of(name.list().stream().map(item -> file(item, caseFile)).toList());
    }
    if (Airfoil.isNacaCode(name.text())) {
      return Optional.empty();
    }
    return Optional.of(name.pathBeside(caseFile))
        .filter(file -> Files.isRegularFile(file) && MultiElementAirfoil.holdsSeveral(file))
        .map(List::of);
  }

  private static Path file(Setting item, Path caseFile) {
    String why = Airfoil.isNacaCode(item.text()) ? " (a NACA code gives an element no place)" : "";
    return MeshSource.existingFile(item, caseFile, why);
  }
}
