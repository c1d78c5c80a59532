package dev.burnish.flow.su2;

import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.rans.geometry.Vec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Stands a gas in for a fluid of constant density. The gas has the fluid's density and viscosity,
 * and its constant makes sound so fast that the density hardly changes. So speeds, differences of
 * pressure and mass flows keep their values.
 */
final class Su2Incompressible implements Su2Markers.Openings {
  /** Of the greatest speed that is given. A nozzle may still make the flow 20 times as fast. */
  private static final double MACH = 0.005;

  /** A wind below this share of that speed would drown in round-off. */
  private static final double LEAST_WIND = 0.25;

  /** Where the density changes by half a percent. */
  private static final double MOST_MACH = 0.1;

  /** The share by which a duct's level of pressure may change the density, to keep SU2's zero. */
  private static final double MOST_OFFSET = 1e-3;

  private static final double GAMMA = 1.4;
  private static final double TEMPERATURE = 288.15;
  private static final String INLET = "name, temperature, speed or pressure, direction's x, y, z";
  private static final String OUTLET = "name, pressure or mass flow";

  private final Su2Config config;
  private final Su2Option solver;
  private final Su2Option velocity;
  private final double density;
  private final boolean open;

  /** The pressure of SU2's that is the freestream's here. */
  private final double datum;

  private final double pressure;

  /** Implies the options of the compressible case that stands in. */
  Su2Incompressible(Su2Config config, Su2Option solver, Su2Surfaces mesh, Su2Profiles profiles) {
    this.config = config;
    this.solver = solver;
    velocity = config.get("INC_VELOCITY_INIT", "1 0 0");
    density = config.get("INC_DENSITY_INIT", 1.2886).positive();
    open = !config.get("MARKER_FAR", "NONE").items().isEmpty();
    Su2MarkerLists lists = new Su2MarkerLists(config);
    List<Su2Marker> inlets = lists.read("MARKER_INLET", INLET);
    List<Su2Marker> outlets = lists.read("MARKER_OUTLET", OUTLET);
    double[] pressures = pressures(inlets, outlets, profiles);

    Vec given = velocity.vector();
    Vec start = mesh.dimension() == 2 ? new Vec(given.x(), given.y(), 0) : given;
    DoubleSummaryStatistics range = DoubleStream.of(pressures).summaryStatistics();
    double level = open || pressures.length == 0 ? 0 : pressures[0];
    range.accept(level);
    double tip = tipSpeed(mesh);
    double fastest =
        DoubleStream.concat(
                speeds(inlets, outlets, mesh, profiles),
                DoubleStream.of(
                    start.length(),
                    tip,
                    Math.sqrt(2 * (range.getMax() - range.getMin()) / density)))
            .max()
            .orElseThrow();
    if (fastest == 0) {
      throw velocity.refuse("is at rest, and no boundary moves the fluid");
    }
    // In a duct the wind is only a start, and may be raised.
    double wind = open || tip > 0 ? start.length() : Math.max(start.length(), LEAST_WIND * fastest);
    double sound = (wind > 0 ? Math.min(fastest, wind / LEAST_WIND) : fastest) / MACH;
    if (fastest > MOST_MACH * sound) {
      throw velocity.refuse("is too slow beside the boundaries for one gas to stand in");
    }
    pressure = density * sound * sound / GAMMA;
    datum = Math.abs(level) < MOST_OFFSET * pressure ? 0 : level;
    implyGas(sound);
    implyWind(start, wind / sound, mesh.dimension());
    double reference = referenceSpeed(start.length() > 0 ? start.length() : Math.max(wind, tip));
    config.imply("MACH_MOTION", reference / sound, velocity);
    explain(fastest / sound, reference, start.length() == 0);
  }

  /** Before SU2 6, the freestream's options gave the fluid. */
  static void implyOldNames(Su2Config config) {
    if (config.has("FREESTREAM_VELOCITY")
        && !config.has("INC_VELOCITY_INIT")
        && (config.has("REGIME_TYPE")
            || (config.has("FREESTREAM_VISCOSITY") && !config.has("VISCOSITY_MODEL")))) {
      Su2Option velocity = config.get("FREESTREAM_VELOCITY", "");
      Su2Option density = config.get("FREESTREAM_DENSITY", 1.2886);
      Su2Option viscosity = config.get("FREESTREAM_VISCOSITY", 1.853e-5);
      config.imply("INC_VELOCITY_INIT", velocity.text(), velocity);
      config.imply("INC_DENSITY_INIT", density.text(), density);
      config.imply("MU_CONSTANT", viscosity.text(), viscosity);
      config.imply("VISCOSITY_MODEL", "CONSTANT_VISCOSITY", viscosity);
      config.note(
          velocity.describe(
              "gives the fluid, with FREESTREAM_DENSITY and FREESTREAM_VISCOSITY, as in SU2 5."));
    }
  }

  /** Returns those of the outlets first. */
  private double[] pressures(
      List<Su2Marker> inlets, List<Su2Marker> outlets, Su2Profiles profiles) {
    return DoubleStream.concat(
            outlets.stream().filter(this::hasPressure).mapToDouble(outlet -> outlet.number(0)),
            inlets.stream()
                .filter(inlet -> !hasVelocity(inlet))
                .flatMapToDouble(inlet -> values(inlet, profiles)))
        .toArray();
  }

  private DoubleStream speeds(
      List<Su2Marker> inlets, List<Su2Marker> outlets, Su2Surfaces mesh, Su2Profiles profiles) {
    DoubleStream.Builder speeds = DoubleStream.builder();
    inlets.stream()
        .filter(this::hasVelocity)
        .flatMapToDouble(inlet -> values(inlet, profiles))
        .forEach(speeds);
    outlets.stream()
        .filter(outlet -> !hasPressure(outlet) && mesh.area(outlet.name()) > 0)
        .forEach(outlet -> speeds.add(outlet.number(0) / (density * mesh.area(outlet.name()))));
    for (Su2SurfaceMotion.Slide wall : Su2SurfaceMotion.slides(config)) {
      speeds.add(
          wall.velocity().length() + mesh.tipSpeed(wall.marker(), wall.spin(), wall.center()));
    }
    return speeds.build().map(Math::abs);
  }

  private static DoubleStream values(Su2Marker inlet, Su2Profiles profiles) {
    List<Su2Profiles.Row> rows = profiles.rowsOf(inlet.name());
    return rows.isEmpty()
        ? DoubleStream.of(inlet.number(1))
        : rows.stream().mapToDouble(Su2Profiles.Row::second);
  }

  private double tipSpeed(Su2Surfaces mesh) {
    if (Su2Motion.movement(config).word().matches("NO|NONE")) {
      return 0;
    }
    if (config.vector("TRANSLATION_RATE").length() > 0) {
      throw Su2Limits.lacking(
          config.sourceOf("TRANSLATION_RATE"), "a translating grid in incompressible flow");
    }
    Vec rate = config.vector("ROTATION_RATE");
    Vec center = config.vector("MOTION_ORIGIN");
    return Su2Walls.names(config).stream()
        .mapToDouble(wall -> mesh.tipSpeed(wall, rate, center))
        .max()
        .orElse(0);
  }

  private void implyGas(double sound) {
    config.imply("FLUID_MODEL", "IDEAL_GAS", solver);
    config.imply("GAMMA_VALUE", GAMMA, solver);
    config.imply("GAS_CONSTANT", sound * sound / (GAMMA * TEMPERATURE), solver);
    config.imply("FREESTREAM_OPTION", "TEMPERATURE_FS", solver);
    config.imply("FREESTREAM_TEMPERATURE", TEMPERATURE, solver);
    config.imply("FREESTREAM_PRESSURE", pressure, solver);
    config.imply("INIT_OPTION", "TD_CONDITIONS", solver);
    config.imply("VISCOSITY_MODEL", "CONSTANT_VISCOSITY", solver);
    config.imply("CONDUCTIVITY_MODEL", "CONSTANT_PRANDTL", solver);
    config.imply("PRANDTL_LAM", 0.72, solver);
    config.imply("PRANDTL_TURB", 0.9, solver);
  }

  private void implyWind(Vec along, double mach, int dim) {
    double up = dim == 2 ? along.y() : along.z();
    double side = StrictMath.atan2(along.y(), StrictMath.hypot(along.x(), along.z()));
    config.imply("MACH_NUMBER", mach, velocity);
    config.imply("AOA", Math.toDegrees(StrictMath.atan2(up, along.x())), velocity);
    config.imply("SIDESLIP_ANGLE", Math.toDegrees(side), velocity);
  }

  /** Returns the speed at which this fluid has the dynamic pressure that SU2 refers forces to. */
  private double referenceSpeed(double initial) {
    Su2Option scaling = config.get("INC_NONDIM", "INITIAL_VALUES");
    return scaling.oneOf("DIMENSIONAL", "INITIAL_VALUES", "REFERENCE_VALUES").startsWith("REF")
        ? config.get("INC_VELOCITY_REF", 1).positive()
            * Math.sqrt(config.get("INC_DENSITY_REF", 1).positive() / density)
        : initial;
  }

  private void explain(double mach, double reference, boolean atRest) {
    config.note(
        solver.describe(
            ("is solved as a gas of the same density and viscosity, at Mach %s. Forces refer to %s"
                    + " Pa%s. Its %s Pa stand for SU2's pressure of %s.")
                .formatted(
                    rounded(mach, 3),
                    rounded(density * reference * reference / 2, 6),
                    atRest ? "" : ", as in SU2",
                    rounded(pressure, 10),
                    rounded(datum, 10))));
    if (datum != 0) {
      config.note("Forces count the pressure above that level, where SU2 counts all above 0.");
    }
    List<String> passive = new ArrayList<>();
    boolean coupled = config.get("WEAKLY_COUPLED_HEAT_EQUATION", "NO").yes();
    if (config.get("INC_ENERGY_EQUATION", "NO").yes() || coupled) {
      passive.add("temperature and heat transfer");
    }
    if (!config.get("KIND_SCALAR_MODEL", "NONE").items().isEmpty()) {
      passive.add("species");
    }
    if (!passive.isEmpty()) {
      config.note(
          "Only the flow is solved, and not its "
              + String.join(", nor its ", passive)
              + ", which do not act on it at constant density. The gas's temperatures mean"
              + " nothing.");
    }
  }

  private static String rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  @Override
  public void read(Su2MarkerLists lists, Su2Profiles profiles) {
    for (Su2Marker outlet : lists.read("MARKER_OUTLET", OUTLET)) {
      if (hasPressure(outlet)) {
        outlet.as("outflow").put("pressure_ratio", ratio(outlet.number(0)));
      } else {
        outlet.as("mass-flow-outflow").put("mass_flow", Math.abs(outlet.number(0)));
      }
    }
    for (Su2Marker inlet : lists.read("MARKER_INLET", INLET)) {
      Optional<Su2Profiles.Profile> profile = profiles.open(inlet, 1);
      inlet.as(hasVelocity(inlet) ? "velocity-inflow" : "inflow");
      if (hasVelocity(inlet)) {
        profile.ifPresentOrElse(
            rows -> rows.columns("velocity_", row -> row.direction().times(row.second())),
            () -> inlet.putVector("velocity", inlet.direction(2).times(inlet.number(1))));
      } else if (profile.isPresent()) {
        profile
            .get()
            .column("total_pressure_ratio", row -> ratio(row.second()))
            .column("total_temperature_ratio", row -> heating(row.second()))
            .columns("direction_", Su2Profiles.Row::direction);
      } else {
        inlet.put("total_pressure_ratio", ratio(inlet.number(1)));
        inlet.put("total_temperature_ratio", heating(inlet.number(1)));
        inlet.putVector("direction", inlet.vector(2));
      }
    }
  }

  private double ratio(double gauge) {
    return 1 + (gauge - datum) / pressure;
  }

  /** The gas has one entropy everywhere. */
  private double heating(double gauge) {
    return StrictMath.pow(ratio(gauge), (GAMMA - 1) / GAMMA);
  }

  private boolean hasVelocity(Su2Marker inlet) {
    return isFirstKind(inlet, "INC_INLET_TYPE", "VELOCITY_INLET", "PRESSURE_INLET");
  }

  private boolean hasPressure(Su2Marker outlet) {
    return isFirstKind(outlet, "INC_OUTLET_TYPE", "PRESSURE_OUTLET", "MASS_FLOW_OUTLET");
  }

  private boolean isFirstKind(Su2Marker marker, String name, String first, String second) {
    Optional<Su2Option> kinds = config.find(name);
    if (kinds.isEmpty()) {
      return true;
    }
    List<String> words = List.of(kinds.get().word().split(" ", -1));
    if (marker.index() >= words.size() || !List.of(first, second).containsAll(words)) {
      throw kinds
          .get()
          .refuse(
              "must give %s or %s for each marker of %s"
                  .formatted(first, second, marker.option().name()));
    }
    return words.get(marker.index()).equals(first);
  }
}
