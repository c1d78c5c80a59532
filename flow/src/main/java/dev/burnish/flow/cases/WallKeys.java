package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.DrivenWall;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Motion.Triple;
import dev.burnish.rans.geometry.Vec;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads the keys of a {@code wall}: its temperature or heat flux, and how it slides or spins. */
final class WallKeys {
  static final String HEAT_FLUX = "heat_flux";
  private static final String VELOCITY = "velocity";
  private static final String SPIN = "spin";
  private static final String CENTER = "center";

  static final List<String> NAMES =
      List.of("forces", "temperature", HEAT_FLUX, VELOCITY, SPIN, CENTER);

  private static final Triple ZERO = new Triple(0, 0, 0);

  /** The share of a wall's motion that may cross its faces, as on a coarsely meshed wheel. */
  private static final double MOST_ACROSS = 0.1;

  private static final double MOST_MACH = 50;

  private WallKeys() {}

  /** Until the wall is {@link #fitted}, a spin counts as if at a radius of 1. */
  static BoundaryCondition read(Table table, Conditions flow) {
    OptionalDouble temperature =
        table.findUnlessOff("temperature").stream().mapToDouble(t -> t.between(1, 1e5)).findAny();
    Optional<Setting> heat = table.findUnlessOff(HEAT_FLUX);
    if (heat.isPresent() && temperature.isPresent()) {
      throw heat.get().refuse("cannot be given with a temperature; keep one of the two");
    }
    if (table.find(CENTER).isPresent() && table.find(SPIN).isEmpty()) {
      throw table.get(CENTER, "").refuse("turns nothing; add spin");
    }
    double sound = flow.gas().soundSpeed(flow.temperature());
    double flux = heat.map(given -> given.between(-1e12, 1e12)).orElse(0.0);
    Vec velocity = vec(table.findUnlessOff(VELOCITY).map(Triples::point).orElse(ZERO));
    Vec spin = vec(table.findUnlessOff(SPIN).map(WallKeys::spin).orElse(ZERO));
    double mach = (velocity.length() + spin.length()) / sound;
    if (flux == 0 && mach == 0) {
      return temperature.isPresent()
          ? new BoundaryCondition.IsothermalWall(temperature.getAsDouble())
          : new BoundaryCondition.Wall();
    }
    if (flow.equations() == Equations.EULER) {
      throw (flux != 0 ? table.get(HEAT_FLUX, 0) : motionOf(table))
          .refuse("needs a viscous flow; in Euler flow a wall passes no heat and no friction");
    }
    return new DrivenWall(
        temperature,
        flux,
        triple(velocity.times(1 / sound)),
        triple(spin.times(1 / sound)),
        table.find(CENTER).map(Triples::point).orElse(ZERO),
        mach);
  }

  /** Checks that a wall moves within itself, and returns it with its greatest speed. */
  static DrivenWall fitted(DrivenWall wall, Table table, Mesh mesh, Boundary boundary) {
    if (wall.mach() == 0) {
      return wall;
    }
    if (mesh.dimension() == 2 && wall.velocity().z() != 0) {
      throw table.get(VELOCITY, 0).mismatch("[x, y] on a 2D mesh");
    }
    if (mesh.dimension() == 2 && (wall.spin().x() != 0 || wall.spin().y() != 0)) {
      throw table.get(SPIN, 0).mismatch("[0, 0, rate] on a 2D mesh, which can turn only about z");
    }
    Facets facets = new Facets(mesh, List.of(boundary));
    double whole = 0;
    double across = 0;
    double fastest = 0;
    for (int[] face : facets.faces) {
      Vec mean = Vec.ZERO;
      for (int vertex : face) {
        Vec point = Vec.of(mesh.coordinates(), vertex * mesh.dimension(), mesh.dimension());
        Vec velocity = vec(wall.velocityAt(triple(point)));
        fastest = Math.max(fastest, velocity.length());
        mean = mean.plus(velocity.times(1.0 / face.length));
      }
      whole += mean.length() * facets.normal(face).length();
      across += Math.abs(mean.dot(facets.normal(face)));
    }
    if (across > MOST_ACROSS * whole) {
      throw motionOf(table)
          .refuse(
              ("moves the wall across itself, by " + Math.round(100 * across / whole) + "% of its")
                  + " speed. A wall can only slide along itself, or spin about its own axis"
                  + " through center; to move a body, use [motion]");
    }
    if (fastest > MOST_MACH) {
      throw motionOf(table)
          .refuse(
              String.format(
                  Locale.ROOT, "moves the wall at Mach %.0f; is the mesh in metres?", fastest));
    }
    return new DrivenWall(
        wall.fixedTemperature(),
        wall.heatFlux(),
        wall.velocity(),
        wall.spin(),
        wall.center(),
        fastest);
  }

  private static Setting motionOf(Table table) {
    return Stream.of(SPIN, VELOCITY)
        .flatMap(key -> table.findUnlessOff(key).stream())
        .findFirst()
        .orElseThrow();
  }

  /** A number alone is about z. */
  private static Triple spin(Setting setting) {
    return setting.value() instanceof Number
        ? new Triple(0, 0, setting.between(-1e30, 1e30))
        : Triples.point(setting);
  }

  private static Vec vec(Triple triple) {
    return new Vec(triple.x(), triple.y(), triple.z());
  }

  private static Triple triple(Vec vector) {
    return new Triple(vector.x(), vector.y(), vector.z());
  }
}
