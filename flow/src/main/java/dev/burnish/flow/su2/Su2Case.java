package dev.burnish.flow.su2;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.cases.MeshSource;
import dev.burnish.flow.settings.Overrides;
import dev.burnish.flow.settings.Triples;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Motion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An SU2 configuration, translated into the settings of a TOML case. Each remembers the option and
 * line that it came from.
 *
 * @param root the settings, before any override
 * @param mesh which has been read, since the meaning of several options depends on it
 * @param notes what the user should know of the translation
 */
public record Su2Case(Table root, MeshFile mesh, List<String> notes) {

  /** Takes the overrides for what they say of the mesh and its boundaries. */
  public static Su2Case read(String text, Path file, List<String> overrides) {
    Su2Config config = new Su2Config(text, file.toString());
    Table root = new Table("", file.toString());
    Su2Option meshName = config.get("MESH_FILENAME", "mesh");
    root.put("mesh", meshFile(config, meshName, file), meshName.origin());
    Equations equations = equations(config, root);
    Su2Limits.check(config);
    Su2Motion.movement(config);
    Optional<Su2Time> time = Su2Time.read(config);
    Su2Gas gas = new Su2Gas(config, root);
    Su2Catalogue.refuseUnknown(config);

    Table changed = Overrides.applied(overrides, root);
    MeshFile meshFile = mesh(config, changed, file);
    Mesh mesh = meshFile.mesh();
    Su2Motion motion = new Su2Motion(config, gas, mesh.dimension(), root);
    double pressure = gas.pressure(equations, motion, root);
    Su2Markers markers = new Su2Markers(config, equations, gas, pressure);
    if (motion.translates() && markers.hasInlet()) {
      throw Su2Limits.lacking(
          config.sourceOf("TRANSLATION_RATE"), "a translating grid with an inlet");
    }
    Mesh named =
        markers.write(
            meshFile,
            changed.table("boundaries").entries().keySet(),
            areaScale(config, motion),
            root);
    Su2InletNormals.write(config, named, root.table("boundaries"));

    Optional<Su2Start> start = Su2Start.find(config, file, time.isPresent(), motion);
    start.ifPresent(found -> found.write(gas.restartUnits(pressure, motion.mach()), root));
    int done = start.map(Su2Start::step).orElse(0);
    motion.write(mesh.dimension(), time, done * time.map(Su2Time::step).orElse(0.0), root);
    time.ifPresent(steps -> steps.write(done, motion.convectiveTime(), root));
    noteMovingCenter(config, root);
    if (config.get("FIXED_CL_MODE", "NO").yes()) {
      config.get("TARGET_CL", 0).copyTo(root.open("flow"), "target_cl");
      start.ifPresent(found -> Su2Start.resumeAngle(config, file, root.open("flow")));
    }
    Su2Catalogue.noteUnread(config);
    return new Su2Case(root, meshFile, config.notes());
  }

  private static Equations equations(Su2Config config, Table root) {
    Su2Option solver =
        config
            .find("SOLVER")
            .or(() -> config.find("MULTIZONE_SOLVER"))
            .orElseGet(() -> config.require("SOLVER", "give EULER, NAVIER_STOKES or RANS"));
    String others =
        solver.word().startsWith("INC_") ? "incompressible flow" : "another solver of SU2";
    String name = Su2Limits.supported(solver, others, "EULER", "NAVIER_STOKES", "RANS");
    Equations equations = Equations.EULER;
    if (!name.equals("EULER")) {
      // Before SU2 7, NAVIER_STOKES with a turbulence model meant RANS.
      Su2Option model = config.get("KIND_TURB_MODEL", "NONE");
      equations = model.word().equals("NONE") ? Equations.LAMINAR : Equations.RANS;
      if (name.equals("RANS") && equations == Equations.LAMINAR) {
        throw solver.refuse("needs KIND_TURB_MODEL= SA or SST");
      }
    }
    root.open("flow").put("equations", equations.name().toLowerCase(Locale.ROOT), solver.origin());
    if (equations == Equations.RANS) {
      Su2Turbulence.translate(config, root.open("turbulence"));
    }
    return equations;
  }

  /** SU2 8.5 adds the format's ending to a name that lacks it; older versions take it as it is. */
  private static String meshFile(Su2Config config, Su2Option option, Path file) {
    String name = option.unquoted();
    if (name.toLowerCase(Locale.ROOT).matches(".*\\.(su2|cgns)")) {
      return name;
    }
    String whole =
        name + (config.get("MESH_FORMAT", "SU2").word().equals("CGNS") ? ".cgns" : ".su2");
    Predicate<String> exists =
        tried -> Files.isRegularFile(new Setting("mesh", tried, option.origin()).pathBeside(file));
    return exists.test(name) && !exists.test(whole) ? name : whole;
  }

  private static MeshFile mesh(Su2Config config, Table root, Path file) {
    Su2Limits.supported(config.get("MESH_FORMAT", "SU2"), "a mesh that SU2 makes", "SU2", "CGNS");
    Setting name = root.get("mesh", "");
    if (!(name.value() instanceof String)) {
      throw name.mismatch("a file's name, in an SU2 case");
    }
    return MeshSource.read(name, file, 0).get();
  }

  private static double areaScale(Su2Config config, Su2Motion motion) {
    double ratio = motion.su2Mach() / motion.mach();
    if (Math.abs(ratio - 1) > 1e-9) {
      config.note(
          String.format(
              Locale.ROOT,
              "SU2 refers forces to Mach %.6g. The reference area is scaled to give the same"
                  + " coefficients; cp and cf refer to the wind's Mach %.6g.",
              motion.su2Mach(),
              motion.mach()));
    }
    return ratio * ratio;
  }

  private static void noteMovingCenter(Su2Config config, Table root) {
    Table motion = root.table("motion");
    if (motion.find("pitch").isPresent()) {
      Motion.Triple pivot = Triples.point(motion.require("center", ""));
      if (!pivot.equals(Triples.point(root.table("reference").require("moment_center", "")))) {
        config.note("The origin of moments pitches with the grid; in SU2 it stays behind.");
      }
    }
  }
}
