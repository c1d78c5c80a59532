package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.cases.BoundaryTypes;
import dev.burnish.flow.settings.Triples;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.rans.Equations;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Turns SU2's markers into a case's {@code [boundaries]}, and its references into ours. */
public final class Su2Markers {
  private static final String TYPE = "type";

  private final Su2Config config;
  private final Su2Gas gas;
  private final double pressure;
  private final Map<String, Table> markers = new LinkedHashMap<>();

  /** The names in each option that gives conditions. */
  private final Map<Su2Option, List<String>> lists = new LinkedHashMap<>();

  /** Reads the markers, given the freestream's pressure. */
  public Su2Markers(Su2Config config, Equations equations, Su2Gas gas, double pressure) {
    this.config = config;
    this.gas = gas;
    this.pressure = pressure;
    read("MARKER_EULER", BoundaryTypes.SLIP_WALL, "name", marker -> {});
    read("MARKER_FAR", "farfield", "name", marker -> marker.put("vortex", false));
    read("MARKER_SYM", "symmetry", "name", marker -> {});
    read(
        "MARKER_HEATFLUX",
        BoundaryTypes.WALL,
        "name, heat flux",
        marker -> {
          if (marker.option.number(marker.values.get(0)) != 0 && equations != Equations.EULER) {
            throw Su2Limits.lacking(marker.option, "a wall with a heat flux other than 0");
          }
        });
    read(
        "MARKER_ISOTHERMAL",
        BoundaryTypes.WALL,
        "name, temperature",
        marker -> marker.put("temperature", marker.positive(0) / gas.kelvin));
    read(
        "MARKER_OUTLET",
        "outflow",
        "name, pressure",
        marker -> marker.put("pressure_ratio", marker.positive(0) / pressure));
    read("MARKER_SUPERSONIC_OUTLET", "supersonic-outflow", "name", marker -> {});
    read(
        "MARKER_INLET",
        "inflow",
        "name, total temperature, total pressure, direction's x, y, z",
        this::inlet);
    read(
        "MARKER_SUPERSONIC_INLET",
        "supersonic-inflow",
        "name, temperature, pressure, velocity's x, y, z",
        this::supersonicInlet);
  }

  /** One marker of a list: the values that follow its name, and the table that they go into. */
  private record Marker(Su2Option option, List<String> values, Table table) {
    double positive(int index) {
      return option.positive(values.get(index));
    }

    void put(String key, Object value) {
      table.put(key, value, option.origin());
    }
  }

  private void read(String name, String type, String pattern, Consumer<Marker> details) {
    Su2Option option = config.get(name, "NONE");
    for (List<String> group : option.groups(pattern.split(",", -1).length, pattern)) {
      Table table = new Table("boundaries." + group.get(0), option.origin());
      Table earlier = markers.put(group.get(0), table);
      if (earlier != null) {
        throw option.refuse(
            "gives \"" + group.get(0) + "\" a second condition, after " + earlier.origin());
      }
      lists.computeIfAbsent(option, list -> new ArrayList<>()).add(group.get(0));
      table.put(TYPE, type, option.origin());
      details.accept(new Marker(option, group.subList(1, group.size()), table));
    }
  }

  private void inlet(Marker marker) {
    Su2Option kind = config.get("INLET_TYPE", "TOTAL_CONDITIONS");
    Su2Limits.supported(kind, "another kind of inlet", "TOTAL_CONDITIONS");
    marker.put("total_temperature_ratio", marker.positive(0) / gas.temperature);
    marker.put("total_pressure_ratio", marker.positive(1) / pressure);
    Triples.put(
        marker.table,
        "direction",
        marker.option.vector(marker.values.subList(2, 5)),
        marker.option.origin());
  }

  private void supersonicInlet(Marker marker) {
    Vec velocity = marker.option.vector(marker.values.subList(2, 5));
    marker.put("temperature_ratio", marker.positive(0) / gas.temperature);
    marker.put("pressure_ratio", marker.positive(1) / pressure);
    Triples.put(
        marker.table,
        "mach",
        velocity.times(1 / gas.soundSpeed(marker.positive(0))),
        marker.option.origin());
  }

  /** Returns whether any marker gives a velocity, which would be tied to SU2's frame. */
  boolean hasInlet() {
    return markers.values().stream().anyMatch(marker -> type(marker).endsWith("inflow"));
  }

  /**
   * Writes the boundaries and the references.
   *
   * @param givenElsewhere the boundaries that need no marker
   * @param areaScale what turns SU2's reference area into one for Burnish's reference speed
   * @return the mesh, with its boundaries under the names that were written
   */
  public Mesh write(MeshFile read, Set<String> givenElsewhere, double areaScale, Table root) {
    Set<String> wanted = new HashSet<>(markers.keySet());
    wanted.addAll(givenElsewhere);
    MeshFile file = read.namedLike(wanted);
    Su2MarkerNames names = new Su2MarkerNames(config, file);
    names.checkConditions(lists, givenElsewhere);
    Su2Option monitoring = config.get("MARKER_MONITORING", "NONE");
    Set<String> monitored = new LinkedHashSet<>(monitoring.items());
    Set<String> loaded = new HashSet<>();
    List<String> unloaded = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (Boundary boundary : file.mesh().boundaries()) {
      String name = Su2MarkerNames.of(boundary.name());
      Table marker = markers.get(name);
      if (marker == null) {
        continue;
      }
      root.open("boundaries").put(boundary.name(), marker, marker.origin());
      // SU2 passes over a mesh file's values.
      if (file.details().data().containsKey(boundary.name())
          && type(marker).equals(BoundaryTypes.WALL)
          && marker.find("temperature").isEmpty()) {
        marker.put("temperature", false, marker.origin());
      }
      if (!type(marker).endsWith(BoundaryTypes.WALL)) {
        open.add(name);
      } else if (monitored.isEmpty() || monitored.contains(name)) {
        loaded.add(boundary.name());
      } else {
        marker.put("forces", false, monitoring.origin());
        unloaded.add(name);
      }
    }
    names.checkMonitoring(monitoring, unloaded, open);
    reference(file.mesh(), loaded, areaScale, root.open("reference"));
    return file.mesh();
  }

  private void reference(Mesh mesh, Set<String> loaded, double areaScale, Table reference) {
    Su2Option given = config.get("REF_AREA", 1);
    double area = given.number() == 0 ? projectedArea(mesh, loaded) : given.positive();
    if (area == 0) {
      throw given.refuse("asks for the area of the monitored walls from below, but that is 0");
    }
    reference.put("area", area * areaScale, given.origin());
    config.get("REF_LENGTH", 1).copyTo(reference, "length");
    Vec center =
        config.find("REF_ORIGIN_MOMENT").isPresent()
            ? config.vector("REF_ORIGIN_MOMENT")
            : new Vec(momentOrigin("X"), momentOrigin("Y"), momentOrigin("Z"));
    Triples.put(reference, "moment_center", center, config.file());
  }

  private double momentOrigin(String axis) {
    Su2Option option = config.get("REF_ORIGIN_MOMENT_" + axis, 0);
    int count = option.items().size();
    if (count <= 1) {
      return option.number();
    }
    if (count != config.get("MARKER_MONITORING", "NONE").items().size()) {
      throw option.refuse("must be one number, or one for each marker of MARKER_MONITORING");
    }
    if (option.items().stream().map(option::number).distinct().count() > 1) {
      config.note(
          option.describe("gives each marker its own origin; all moments are about the first."));
    }
    return option.number(option.items().get(0));
  }

  /** Returns the area of these walls that faces down, projected on the ground. */
  private static double projectedArea(Mesh mesh, Set<String> walls) {
    int dim = mesh.dimension();
    double area = 0;
    for (MedianDual.Patch patch : MedianDual.of(mesh).patches()) {
      Map<Integer, Double> upward = new TreeMap<>();
      for (int c = 0; walls.contains(patch.name()) && c < patch.vertices().length; c++) {
        upward.merge(patch.vertices()[c], patch.normals()[c * dim + dim - 1], Double::sum);
      }
      area += upward.values().stream().mapToDouble(share -> Math.max(share, 0)).sum();
    }
    return area;
  }

  private static String type(Table marker) {
    return marker.get(TYPE, "").text();
  }
}
