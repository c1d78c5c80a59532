package dev.burnish.mesh.readers;

import dev.burnish.mesh.BoundaryData;
import dev.burnish.mesh.repair.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Reads the values that the data sets of a CGNS boundary condition prescribe. */
final class CgnsData {
  private static final String TEMPERATURE = "Temperature";
  private static final String ISOTHERMAL = "BCWallViscousIsothermal";

  /** With no unit given, a smaller number is likelier a ratio or in Celsius than in kelvin. */
  private static final double LEAST_BARE_KELVIN = 100;

  private CgnsData() {}

  /** Takes a condition's node and then its family's; the first that has values counts. */
  static Optional<BoundaryData> of(List<CgnsNode> sources) {
    boolean isothermal = false;
    for (CgnsNode source : sources) {
      List<CgnsNode> sets = new ArrayList<>(source.labelled("BCDataSet_t"));
      sets.addAll(source.labelled("FamilyBCDataSet_t"));
      List<CgnsNode> arrays =
          sets.stream()
              .flatMap(set -> set.labelled("BCData_t", "DataArray_t").stream())
              .filter(CgnsData::matters)
              .toList();
      if (!arrays.isEmpty()) {
        return Optional.of(describe(arrays));
      }
      isothermal |=
          source.text().equals(ISOTHERMAL)
              || sets.stream().anyMatch(set -> set.text().equals(ISOTHERMAL));
    }
    return isothermal
        ? Optional.of(new BoundaryData("a fixed temperature, but no value", OptionalDouble.empty()))
        : Optional.empty();
  }

  /** A velocity or a heat flux of zero is what a wall has anyway. */
  private static boolean matters(CgnsNode array) {
    return isTemperature(array) || Arrays.stream(array.numbers()).anyMatch(value -> value != 0);
  }

  // Under NeumannData, Temperature is its normal derivative.
  private static boolean isTemperature(CgnsNode array) {
    return array.path().endsWith("/DirichletData/" + TEMPERATURE);
  }

  private static BoundaryData describe(List<CgnsNode> arrays) {
    double kelvin = arrays.size() == 1 ? kelvin(arrays.get(0)) : Double.NaN;
    if (kelvin >= 1 && kelvin <= 1e5) {
      return new BoundaryData(
          "a temperature of " + Draft.brief(kelvin) + " K", OptionalDouble.of(kelvin));
    }
    return new BoundaryData(
        arrays.stream().map(CgnsData::quote).collect(Collectors.joining(", ")),
        OptionalDouble.empty());
  }

  private static String quote(CgnsNode array) {
    double value = uniform(array);
    String name = (array.path().contains("/NeumannData/") ? "Neumann " : "") + array.name();
    return Double.isNaN(value) ? "a varying " + name : name + " = " + Draft.brief(value);
  }

  /** Returns NaN unless the array is one temperature whose unit is known. */
  private static double kelvin(CgnsNode array) {
    String dataClass = array.inherited("DataClass_t");
    if (!isTemperature(array) || !List.of("", "Null", "Dimensional").contains(dataClass)) {
      return Double.NaN;
    }
    double value = uniform(array);
    // The units are those of mass, length, time, temperature and angle.
    String[] units = array.inherited("DimensionalUnits_t").split(" +", -1);
    return switch (units.length > 3 ? units[3] : "Null") {
      case "Kelvin" -> value;
      case "Celsius", "Celcius" -> value + 273.15;
      case "Rankine" -> value / 1.8;
      case "Fahrenheit" -> (value + 459.67) / 1.8;
      case "Null" -> value >= LEAST_BARE_KELVIN ? value : Double.NaN;
      default -> Double.NaN;
    };
  }

  /** Returns the value that the whole array has, or else NaN. */
  private static double uniform(CgnsNode array) {
    DoubleSummaryStatistics values = Arrays.stream(array.numbers()).summaryStatistics();
    return values.getMin() == values.getMax() ? values.getMin() : Double.NaN;
  }
}
