package dev.burnish.flow.su2;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.mesh.TextInput;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The points of SU2's file of inlet profiles, by marker. */
final class Su2Profiles {
  static final Su2Profiles NONE = new Su2Profiles(0);
  private static final int MOST_BYTES = 1 << 26;

  /** The two values are those that {@code MARKER_INLET} has. The direction is a unit vector. */
  record Row(Vec point, double first, double second, Vec direction) {}

  /** One marker's rows, which become the columns of a boundary's {@code profile}. */
  record Profile(List<Row> rows, int dim, Table table) {
    Profile column(String name, ToDoubleFunction<Row> value) {
      List<Setting> cells =
          rows.stream()
              .map(row -> new Setting(table.keyOf(name), value.applyAsDouble(row), table.origin()))
              .toList();
      table.put(name, cells, table.origin());
      return this;
    }

    Profile columns(String prefix, Function<Row, Vec> vector) {
      for (int k = 0; k < dim; k++) {
        Vec axis = Vec.axis(k);
        column(prefix + "xyz".charAt(k), row -> vector.apply(row).dot(axis));
      }
      return this;
    }
  }

  private final int dim;
  private final Map<String, List<Row>> rows = new LinkedHashMap<>();
  private final Map<String, Su2Option> tags = new LinkedHashMap<>();

  private Su2Profiles(int dim) {
    this.dim = dim;
  }

  static Su2Profiles read(Su2Config config, Path caseFile, int dim) {
    if (!config.get("SPECIFIED_INLET_PROFILE", "NO").yes()) {
      return NONE;
    }
    Su2Limits.supported(
        config.get("INLET_INTERPOLATION_FUNCTION", "NONE"), "a profile along a radius", "NONE");
    Su2Option name = config.get("INLET_FILENAME", "inlet.dat");
    Path file = find(name, caseFile);
    Su2Profiles profiles = new Su2Profiles(dim);
    if (profiles.parse(file) > 2 * dim + 2) {
      config.note(name.describe("has columns for turbulence or species, which are not used."));
    }
    return profiles;
  }

  /** In time, SU2 numbers the file like a restart. */
  private static Path find(Su2Option name, Path caseFile) {
    String stem = name.unquoted().replaceFirst("\\.dat$", "");
    return List.of(name.unquoted(), stem + ".dat", stem + "_00000.dat").stream()
        .map(tried -> new Setting("the profile", tried, name.origin()).pathBeside(caseFile))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(() -> name.refuse("names a profile that does not exist"));
  }

  /** Returns the greatest number of columns. */
  private int parse(Path file) {
    List<String> lines = TextInput.read(file, MOST_BYTES).lines().map(String::strip).toList();
    Map<Su2Option, List<Row>> counts = new LinkedHashMap<>();
    List<Row> present = null;
    int columns = 0;
    for (int at = 0; at < lines.size(); at++) {
      String[] parts = lines.get(at).replaceFirst("[#%].*", "").split("\\s*=\\s*", 2);
      String name = parts.length == 2 ? parts[0] : "ROW";
      Su2Option line = new Su2Option(name, parts[parts.length - 1], file + ":" + (at + 1));
      if (name.equals("MARKER_TAG")) {
        present = new ArrayList<>();
        tags.put(line.word(), line);
        rows.put(Su2MarkerNames.of(line.text()), present);
      } else if (name.equals("NROW") && present != null) {
        counts.put(line, present);
      } else if (name.equals("ROW") && !line.items().isEmpty()) {
        if (present == null) {
          throw line.refuse("comes before any MARKER_TAG");
        }
        present.add(row(line));
        columns = Math.max(columns, line.items().size());
      }
    }
    counts.forEach(
        (count, found) -> {
          if (count.number() != found.size()) {
            throw count.refuse("is followed by " + found.size() + " rows");
          }
        });
    if (columns == 0) {
      throw new BadInputException(file + ": this profile has no rows");
    }
    return columns;
  }

  private Row row(Su2Option line) {
    double[] values = line.items().stream().mapToDouble(line::number).toArray();
    if (values.length < 2 * dim + 2) {
      throw line.refuse("must give a point, two values and a direction, in " + dim + "D");
    }
    Vec direction = Vec.of(values, dim + 2, dim);
    return new Row(
        Vec.of(values, 0, dim),
        values[dim],
        values[dim + 1],
        direction.length() == 0 ? direction : direction.times(1 / direction.length()));
  }

  List<Row> rowsOf(String marker) {
    return rows.getOrDefault(marker, List.of());
  }

  /** Starts a marker's profile, if it has one, given the length of a mesh unit. */
  Optional<Profile> open(Su2Marker marker, double length) {
    List<Row> found = rowsOf(marker.name());
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Profile(found, dim, marker.table().open("profile"))
                .columns("", row -> row.point.times(1 / length)));
  }

  /** Refuses a profile that no inlet took, since its name may be a slip. */
  void checkUsed(Su2MarkerLists lists) {
    for (Su2Option tag : tags.values()) {
      if (lists
          .find(Su2MarkerNames.of(tag.text()))
          .flatMap(marker -> marker.table().find("profile"))
          .isEmpty()) {
        throw tag.refuse("names no marker of MARKER_INLET");
      }
    }
  }
}
