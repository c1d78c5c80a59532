package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.cases.BoundaryTypes;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.MeshFile;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns SU2's markers into a case's {@code [boundaries]}. */
final class Su2Markers {
  /** The inlets and outlets, whose values mean one thing in a gas and another in a liquid. */
  interface Openings {
    void read(Su2MarkerLists lists, Su2Profiles profiles);
  }

  private final Su2Config config;
  private final Su2MarkerLists lists;
  private final Su2Surfaces surfaces;
  private final Su2Gas gas;

  Su2Markers(
      Su2Config config, Su2Gas gas, Su2Surfaces surfaces, Openings openings, Su2Profiles profiles) {
    this.config = config;
    this.surfaces = surfaces;
    this.gas = gas;
    lists = new Su2MarkerLists(config);
    lists.read("MARKER_FAR", "name").forEach(far -> far.as("farfield").put("vortex", false));
    lists.read("MARKER_SYM", "name").forEach(mirror -> mirror.as("symmetry"));
    Su2Walls.readAdiabatic(lists);
    Su2Walls.slide(config, lists, gas);
    openings.read(lists, profiles);
    profiles.checkUsed(lists);
    Su2Pairs.readPeriodic(lists);
    Su2Pairs.readDisks(config, lists, gas);
  }

  void heatWalls() {
    Su2Walls.heat(config, lists, gas, surfaces);
  }

  void coolSealedWalls() {
    Su2Walls.coolIfSealed(config, lists, gas);
  }

  /** Honours an option by which the flow enters at right angles to each inlet. */
  void turnInlets(Su2Option useNormal) {
    if (!useNormal.yes()) {
      return;
    }
    for (Su2Marker inlet : lists.all()) {
      if (!inlet.option().name().equals("MARKER_INLET") || surfaces.area(inlet.name()) == 0) {
        continue;
      }
      if (inlet.table().find("profile").isPresent()) {
        throw Su2Limits.lacking(useNormal, "a profile along the normals of " + inlet.name());
      }
      if (inlet.type().equals("inflow")) {
        Vec normal =
            surfaces
                .inwardNormal(inlet.name())
                .orElseThrow(
                    () ->
                        Su2Limits.lacking(
                            useNormal, "flow along the normals of the curved " + inlet.name()));
        inlet.putVector("direction", normal);
      } else {
        Motion.Triple given = Triples.point(inlet.table().require("velocity", ""));
        inlet.put("velocity", new Vec(given.x(), given.y(), given.z()).length());
      }
    }
  }

  /** Returns whether any marker gives a velocity, which would be tied to SU2's frame. */
  boolean hasInlet() {
    return lists.all().stream().anyMatch(marker -> marker.type().endsWith("inflow"));
  }

  /**
   * Writes the boundaries, and returns the walls whose forces count.
   *
   * @param givenElsewhere the boundaries that need no marker
   */
  List<String> write(MeshFile file, Set<String> givenElsewhere, Table boundaries) {
    Su2MarkerNames names = new Su2MarkerNames(config, file);
    names.checkConditions(lists.names(), givenElsewhere);
    Su2Option monitoring = monitoring();
    List<String> loaded = new ArrayList<>();
    List<String> unloaded = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (Boundary boundary : file.mesh().boundaries()) {
      Optional<Su2Marker> found = lists.find(Su2MarkerNames.of(boundary.name()));
      if (found.isEmpty()) {
        continue;
      }
      Su2Marker marker = found.get();
      // The back of a disk has no entry of its own.
      if (!marker.type().isEmpty()) {
        boundaries.put(boundary.name(), marker.table(), marker.table().origin());
      }
      // SU2 passes over a mesh file's values.
      if (file.details().data().containsKey(boundary.name())
          && marker.type().equals(BoundaryTypes.WALL)
          && marker.table().find("temperature").isEmpty()) {
        marker.put("temperature", false);
      }
      if (!marker.isSolid()) {
        open.add(marker.name());
      } else if (monitoring.items().isEmpty() || monitoring.items().contains(marker.name())) {
        loaded.add(marker.name());
      } else {
        marker.table().put("forces", false, monitoring.origin());
        unloaded.add(marker.name());
      }
    }
    names.checkMonitoring(monitoring, unloaded, open);
    return loaded;
  }

  /** A duct's list often names just its openings, whose flow is reported anyway. */
  private Su2Option monitoring() {
    Su2Option given = config.get("MARKER_MONITORING", "NONE");
    boolean openings =
        given.items().stream()
            .allMatch(name -> lists.find(name).filter(m -> m.type().endsWith("flow")).isPresent());
    if (openings) {
      config.note("MARKER_MONITORING names no wall, so the forces are those on all walls.");
    }
    return openings ? new Su2Option(given.name(), "NONE", given.place()) : given;
  }
}
