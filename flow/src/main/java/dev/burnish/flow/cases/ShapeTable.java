package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.estimates.HeapLimit;
import dev.burnish.flow.settings.Triples;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.ClosedSurface;
import dev.burnish.mesh.generate.Configuration;
import dev.burnish.mesh.generate.Wing;
import dev.burnish.rans.Motion.Triple;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a {@code [mesh]} that is a wing's sections or a closed surface. */
public final class ShapeTable {
  private ShapeTable() {}

  static boolean isOne(Table mesh) {
    return mesh.find("wing").isPresent() || mesh.find("surface").isPresent();
  }

  /** Takes the Reynolds number per mesh unit. */
  static Supplier<MeshFile> read(Table mesh, Path caseFile, double reynolds) {
    double fineness = mesh.get("fineness", 1).between(Configuration.COARSEST, Configuration.FINEST);
    HeapLimit heap = HeapLimit.ofThisProcess();
    Optional<Setting> sections = mesh.find("wing");
    if (sections.isPresent()) {
      Wing wing = wing(mesh, caseFile);
      return () ->
          MeshSource.blaming(
              sections.get(), () -> heap.generate(fineness, () -> wing.mesh(reynolds, fineness)));
    }
    return () -> {
      ClosedSurface surface = surface(mesh, caseFile);
      return MeshSource.blaming(
          mesh.get("surface", ""),
          () -> heap.generate(fineness, () -> surface.mesh(reynolds, fineness)));
    };
  }

  static ClosedSurface surface(Table mesh, Path caseFile) {
    mesh.allowing("surface", "half", "fineness");
    Path file = MeshSource.existingFile(mesh.get("surface", ""), caseFile, "");
    return ClosedSurface.read(file, mesh.get("half", false).flag());
  }

  static Wing wing(Table mesh, Path caseFile) {
    Table wing = mesh.allowing("wing", "fineness").table("wing").allowing("section", "fuselage");
    Setting listed =
        wing.require("section", "add a [[mesh.wing.section]] for the root and the tip");
    if (listed.value() instanceof Table) {
      throw listed.refuse("must be given for the root and the tip, each as [[mesh.wing.section]]");
    }
    List<Wing.Section> sections = new ArrayList<>();
    for (Setting section : listed.list()) {
      sections.add(section(section.table(), caseFile));
    }
    Optional<Wing.Fuselage> fuselage = wing.findUnlessOff("fuselage").map(ShapeTable::fuselage);
    return MeshSource.blaming(listed, () -> new Wing(sections, fuselage));
  }

  private static Wing.Section section(Table table, Path caseFile) {
    table.allowing("airfoil", "trailing_edge", "leading_edge", "chord", "twist");
    Setting airfoil = table.require("airfoil", "give a NACA code or a coordinate file");
    Triple nose = point(table.require("leading_edge", "give it as [x, y, z]"));
    return new Wing.Section(
        MeshSource.section(table, airfoil, caseFile),
        nose.x(),
        nose.y(),
        nose.z(),
        table.require("chord", "give the section's length").positive(),
        table.get("twist", 0).between(-Wing.MOST_TWIST, Wing.MOST_TWIST));
  }

  private static Wing.Fuselage fuselage(Setting setting) {
    Table table =
        setting.table().allowing("nose", "length", "diameter", "nose_length", "tail_length");
    Setting place = table.require("nose", "give its foremost point, as [x, 0, z]");
    Triple nose = point(place);
    if (nose.y() != 0) {
      throw place.refuse("must lie in the plane of symmetry, y = 0");
    }
    return new Wing.Fuselage(
        nose.x(),
        nose.z(),
        table.require("length", "give it from nose to tail").positive(),
        table.require("diameter", "give that of its straight part").positive(),
        table.find("nose_length").stream().mapToDouble(Setting::positive).findAny(),
        table.find("tail_length").stream().mapToDouble(Setting::positive).findAny());
  }

  /** Two numbers could as well be x and z. */
  private static Triple point(Setting setting) {
    if (setting.list().size() != 3) {
      throw setting.mismatch("[x, y, z]");
    }
    return Triples.point(setting);
  }

  /** Gives a copy of a {@code [mesh]} sections of its own, which may be changed; returns them. */
  public static List<Table> ownSections(Table mesh) {
    Table wing = mesh.table("wing");
    List<Setting> copies =
        wing.get("section", List.of()).list().stream()
            .map(item -> new Setting(item.key(), item.table().copy(), item.origin()))
            .toList();
    wing.put("section", copies, wing.origin());
    return copies.stream().map(Setting::table).toList();
  }
}
