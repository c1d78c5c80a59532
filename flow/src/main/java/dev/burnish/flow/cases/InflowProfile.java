package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Triples;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.BoundaryCondition.Outside.Given;
import dev.burnish.rans.Motion;
import dev.burnish.rans.ProfiledInflow;
import dev.burnish.rans.VelocityInflow;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the columns of an inflow's {@code profile}. The inflow's keys give what it leaves out. */
final class InflowProfile {
  private static final List<String> AXES = List.of("x", "y", "z", "r");
  private static final List<String> OF_TOTALS =
      List.of(
          "total_pressure",
          "total_pressure_ratio",
          "total_temperature",
          "total_temperature_ratio",
          "direction_x",
          "direction_y",
          "direction_z");
  private static final List<String> OF_VELOCITY =
      List.of(
          "velocity",
          "velocity_x",
          "velocity_y",
          "velocity_z",
          "temperature",
          "temperature_ratio",
          "density",
          "density_ratio");

  private final Table columns;
  private final Conditions flow;
  private final List<String> axes;
  private final int rows;
  private final double[] values;

  private InflowProfile(Table columns, Conditions flow, List<String> quantities) {
    this.columns = columns;
    this.flow = flow;
    columns.allowing(Stream.concat(AXES.stream(), quantities.stream()).toArray(String[]::new));
    axes = AXES.stream().filter(this::has).toList();
    if (axes.isEmpty()
        || axes.size() == columns.entries().size()
        || (has("r") && (has("y") || has("z")))) {
      throw new BadInputException(
          columns.origin()
              + ": a profile needs coordinates, from x, y and z or from x and r, and some of "
              + String.join(", ", quantities));
    }
    rows = columns.get(axes.get(0), "").list().size();
    for (Setting column : columns.entries().values()) {
      if (column.list().size() != rows || rows < 2) {
        throw column.refuse("must have a value for each point, and a profile at least two points");
      }
    }
    values = new double[rows * ProfiledInflow.WIDTH];
  }

  static BoundaryCondition withTotals(
      Table table, Conditions flow, BoundaryCondition.Inflow uniform) {
    Optional<Setting> given = table.findUnlessOff("profile");
    if (given.isEmpty()) {
      return uniform;
    }
    InflowProfile profile = new InflowProfile(given.get().table(), flow, OF_TOTALS);
    profile.readRatio(0, "total_pressure", Units::pressure, uniform.totalPressureRatio());
    profile.readRatio(1, "total_temperature", Units::temperature, uniform.totalTemperatureRatio());
    profile.readVector("direction", 1, uniform.direction());
    return profile.condition(Given.TOTALS);
  }

  static BoundaryCondition withVelocity(Table table, Conditions flow, VelocityInflow uniform) {
    Optional<Setting> given = table.findUnlessOff("profile");
    if (given.isEmpty()) {
      return uniform;
    }
    InflowProfile profile = new InflowProfile(given.get().table(), flow, OF_VELOCITY);
    profile.readVelocity(table, uniform);
    boolean warm = profile.has("temperature") || profile.has("temperature_ratio");
    boolean dense =
        profile.has("density")
            || profile.has("density_ratio")
            || uniform.densityRatio().isPresent();
    if (warm && dense) {
      throw given.get().refuse("has both a temperature and a density; the flow sets the pressure");
    }
    if (dense) {
      profile.readRatio(1, "density", Units::density, uniform.densityRatio().orElse(1));
    } else {
      profile.readRatio(1, "temperature", Units::temperature, uniform.temperatureRatio());
    }
    return profile.condition(dense ? Given.MASS_FLUX : Given.VELOCITY);
  }

  private void readVelocity(Table table, VelocityInflow uniform) {
    double sound = flow.gas().soundSpeed(flow.temperature());
    if (hasVector("velocity")) {
      refuseBoth("velocity", "its components");
      readVector("velocity", sound, Optional.empty());
    } else if (has("velocity")) {
      read(0, "velocity", cell -> cell.between(0, 1e30) / sound, 0);
    } else {
      Setting velocity = table.require("velocity", "give it here, or in the profile");
      read(0, "velocity", Setting::number, uniform.direction().isPresent() ? 0 : uniform.speed());
      readVector("velocity", sound, uniform.direction().map(unused -> Triples.point(velocity)));
    }
  }

  /** Reads a quantity that may be given in SI units, or as a ratio. */
  private void readRatio(int at, String name, ToDoubleFunction<Units> unit, double otherwise) {
    if (has(name + "_ratio")) {
      refuseBoth(name, name + "_ratio");
    }
    double scale =
        columns.find(name).map(column -> unit.applyAsDouble(Units.of(flow, column))).orElse(1.0);
    read(at, has(name) ? name : name + "_ratio", cell -> cell.positive() / scale, otherwise);
  }

  private void readVector(String name, double unit, Optional<Motion.Triple> otherwise) {
    Motion.Triple same =
        otherwise.filter(unused -> !hasVector(name)).orElse(new Motion.Triple(0, 0, 0));
    double[] components = {same.x(), same.y(), same.z()};
    for (int k = 0; k < 3; k++) {
      read(
          2 + k,
          name + "_" + AXES.get(k),
          cell -> cell.between(-1e30, 1e30) / unit,
          components[k] / unit);
    }
  }

  private void read(int at, String name, ToDoubleFunction<Setting> reader, double otherwise) {
    List<Setting> cells = columns.find(name).map(Setting::list).orElse(List.of());
    for (int row = 0; row < rows; row++) {
      values[row * ProfiledInflow.WIDTH + at] =
          cells.isEmpty() ? otherwise : reader.applyAsDouble(cells.get(row));
    }
  }

  private BoundaryCondition condition(Given given) {
    List<List<Setting>> coordinates =
        axes.stream().map(axis -> columns.get(axis, "").list()).toList();
    Map<List<Double>, Integer> rowAt = new HashMap<>();
    DoubleStream.Builder points = DoubleStream.builder();
    for (int row = 0; row < rows; row++) {
      int here = row;
      List<Double> point =
          coordinates.stream().map(cells -> cells.get(here).between(-1e30, 1e30) + 0.0).toList();
      Integer earlier = rowAt.put(point, row);
      if (earlier != null && !Arrays.equals(valuesOf(earlier), valuesOf(row))) {
        throw coordinates.get(0).get(row).refuse("repeats an earlier point, with other values");
      }
      point.forEach(points::add);
    }
    return new ProfiledInflow(given, String.join("", axes), points.build().toArray(), values);
  }

  private double[] valuesOf(int row) {
    return Arrays.copyOfRange(values, row * ProfiledInflow.WIDTH, (row + 1) * ProfiledInflow.WIDTH);
  }

  private void refuseBoth(String name, String other) {
    if (has(name)) {
      throw columns.get(name, "").refuse("cannot stand beside " + other);
    }
  }

  private boolean hasVector(String name) {
    return has(name + "_x") || has(name + "_y") || has(name + "_z");
  }

  private boolean has(String name) {
    return columns.find(name).isPresent();
  }
}
