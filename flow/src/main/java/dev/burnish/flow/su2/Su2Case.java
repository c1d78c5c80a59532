package dev.burnish.flow.su2;

import com.google.common.collect.Sets;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Overrides;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.su2.options.Su2Catalogue;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.mesh.MeshFile;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Motion;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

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
    return read(text, file, overrides, (settings, disks) -> Su2Mesh.read(settings, file, disks));
  }

  static Su2Case read(
      String text,
      Path file,
      List<String> overrides,
      BiFunction<Table, Map<String, String>, MeshFile> meshReader) {
    Su2Config config = new Su2Config(text, file.toString());
    Table root = new Table("", file.toString());
    Su2Option solver =
        config
            .find("SOLVER")
            .or(() -> config.find("MULTIZONE_SOLVER"))
            .orElseGet(() -> config.require("SOLVER", "give EULER, NAVIER_STOKES or RANS"));
    boolean incompressible = isIncompressible(config, solver);
    Su2Mesh.write(config, file, root);
    if (incompressible) {
      Su2Incompressible.implyOldNames(config);
    }
    Equations equations = equations(config, solver, root);
    Su2Limits.check(config, incompressible, equations != Equations.EULER);
    Su2SurfaceMotion.implyRigidMotion(config);
    Su2Motion.movement(config);
    Optional<Su2Time> time = Su2Time.read(config);
    boolean adjoint = Su2Adjoint.isOne(config);
    if (adjoint) {
      Su2Adjoint.check(config, time.isPresent());
    }
    Su2Catalogue.refuseUnknown(config);

    Table changed = Overrides.applied(overrides, root);
    Set<String> givenElsewhere = changed.table("boundaries").entries().keySet();
    MeshFile meshFile = meshReader.apply(changed, Su2Pairs.backs(config));
    MeshFile named = meshFile.namedLike(Sets.union(config.markerWords(), givenElsewhere));
    int dim = named.mesh().dimension();
    Su2Surfaces surfaces = new Su2Surfaces(config, named.mesh());
    Su2Profiles profiles = Su2Profiles.read(config, file, dim);
    Optional<Su2Markers.Openings> liquid =
        incompressible
            ? Optional.of(new Su2Incompressible(config, solver, surfaces, profiles))
            : Optional.empty();
    Su2Gas gas = new Su2Gas(config, root);
    Su2Motion motion = new Su2Motion(config, gas, dim, root);
    double pressure = gas.pressure(equations, motion, root);
    root.open("flow").put("pressure", pressure * gas.pascals, solver.origin());
    Su2Option revolved = config.get("AXISYMMETRIC", "NO");
    if (revolved.yes()) {
      root.open("flow").put("axisymmetric", true, revolved.origin());
    }
    Su2Markers markers =
        new Su2Markers(
            config, gas, surfaces, liquid.orElse(new Su2Openings(config, gas, pressure)), profiles);
    if (motion.translates() && markers.hasInlet()) {
      throw Su2Limits.lacking(
          config.sourceOf("TRANSLATION_RATE"), "a translating grid with an inlet");
    }
    if (!incompressible && equations != Equations.EULER) {
      markers.heatWalls();
    }
    if (time.isEmpty()) {
      markers.coolSealedWalls();
    }
    boolean oldName = incompressible && config.has("INC_INLET_USENORMAL");
    markers.turnInlets(config.get(oldName ? "INC_INLET_USENORMAL" : "INLET_USE_NORMAL", "NO"));
    List<String> loaded = markers.write(named, givenElsewhere, root.open("boundaries"));
    Su2Reference.write(config, surfaces, loaded, areaScale(config, motion), root.open("reference"));

    Optional<Su2Start> start =
        Su2Start.find(config, file, time.isPresent(), restartObstacle(incompressible, motion));
    start.ifPresent(found -> found.write(gas.restartUnits(pressure, motion.mach()), root));
    int done = start.map(Su2Start::step).orElse(0);
    motion.write(dim, time, done * time.map(Su2Time::step).orElse(0.0), root);
    time.ifPresent(steps -> steps.write(done, motion.convectiveTime(), root));
    noteMovingCenter(config, root);
    if (config.get("FIXED_CL_MODE", "NO").yes()) {
      config.get("TARGET_CL", 0).copyTo(root.open("flow"), "target_cl");
      start.ifPresent(found -> Su2Start.resumeAngle(config, file, root.open("flow")));
    }
    if (adjoint) {
      Su2Adjoint.write(config, dim, root);
    }
    Su2Catalogue.noteUnread(config, incompressible);
    return new Su2Case(root, meshFile, config.notes());
  }

  private static boolean isIncompressible(Su2Config config, Su2Option solver) {
    Su2Limits.supported(
        solver,
        "another solver of SU2",
        "EULER",
        "NAVIER_STOKES",
        "RANS",
        "INC_EULER",
        "INC_NAVIER_STOKES",
        "INC_RANS");
    // Before SU2 7 the regime was an option of its own.
    Su2Option regime = config.get("REGIME_TYPE", "COMPRESSIBLE");
    Su2Limits.supported(regime, "a free surface", "COMPRESSIBLE", "INCOMPRESSIBLE");
    return solver.word().startsWith("INC_") || regime.word().equals("INCOMPRESSIBLE");
  }

  private static Equations equations(Su2Config config, Su2Option solver, Table root) {
    Equations equations = Equations.EULER;
    if (!solver.word().endsWith("EULER")) {
      // Before SU2 7, NAVIER_STOKES with a turbulence model meant RANS.
      Su2Option model = config.get("KIND_TURB_MODEL", "NONE");
      equations = model.word().equals("NONE") ? Equations.LAMINAR : Equations.RANS;
      if (solver.word().endsWith("RANS") && equations == Equations.LAMINAR) {
        throw solver.refuse("needs KIND_TURB_MODEL= SA or SST");
      }
    }
    root.open("flow").put("equations", equations.name().toLowerCase(Locale.ROOT), solver.origin());
    if (equations == Equations.RANS) {
      Su2Turbulence.translate(config, root.open("turbulence"));
      Su2Transition.translate(config, root);
    }
    return equations;
  }

  private static Optional<String> restartObstacle(boolean incompressible, Su2Motion motion) {
    if (incompressible) {
      return Optional.of("Burnish reads only those of compressible flows");
    }
    return motion.changesFrame()
        ? Optional.of("its velocities are in another frame than Burnish's")
        : Optional.empty();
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
