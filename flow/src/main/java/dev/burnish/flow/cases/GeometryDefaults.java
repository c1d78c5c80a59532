package dev.burnish.flow.cases;

import com.google.common.primitives.Doubles;
import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.Body;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.walls.BodyMeasures;
import dev.burnish.flow.walls.Facets;
import dev.burnish.flow.walls.Shadow;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.generate.Wing;
import dev.burnish.rans.Up;
import dev.burnish.rans.geometry.Vec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the reference values that a case does not give from the geometry in its {@code [mesh]}. */
public final class GeometryDefaults {
  private static final String ORIGIN = "the geometry";

  /** A shape that is this many times wider than high is measured as a wing. */
  private static final double FLAT = 2;

  private static final MathContext SHOWN = new MathContext(6);

  record Measures(double area, double length, Vec center) {}

  private GeometryDefaults() {}

  /** Returns a copy of a case with those values. Its Reynolds number is on the reference length. */
  public static Table completed(Table root, Path caseFile) {
    Optional<Measures> found =
        root.get("mesh", "").value() instanceof Table mesh
            ? measures(mesh, root, caseFile)
            : Optional.empty();
    if (found.isEmpty()) {
      return root;
    }
    Table completed = root.copy();
    Table reference = completed.open("reference");
    offer(reference, "area", found.get().area);
    offer(reference, "length", found.get().length);
    if (reference.find("moment_center").isEmpty()) {
      Triples.put(reference, "moment_center", found.get().center, ORIGIN);
    }
    if (root.table("flow").find("reynolds").isPresent()) {
      offer(completed.open("flow"), "reynolds_length", reference.get("length", 1).positive());
    }
    return completed;
  }

  /** Returns a sentence that names the values which a completed case got, if it got any. */
  public static List<String> notes(Table completed) {
    String values =
        Stream.of("reference", "flow")
            .flatMap(table -> completed.table(table).entries().values().stream())
            .filter(setting -> setting.origin().equals(ORIGIN))
            .map(setting -> setting.key() + " = " + shown(setting))
            .collect(Collectors.joining(", "));
    return values.isEmpty() ? List.of() : List.of("From the geometry: " + values + ".");
  }

  private static String shown(Setting setting) {
    return setting.value() instanceof List
        ? setting.list().stream().map(GeometryDefaults::shown).toList().toString()
        : new BigDecimal(setting.number(), SHOWN).stripTrailingZeros().toPlainString();
  }

  private static void offer(Table table, String key, double value) {
    if (table.find(key).isEmpty()) {
      table.put(key, value, ORIGIN);
    }
  }

  private static Optional<Measures> measures(Table mesh, Table root, Path caseFile) {
    if (mesh.find("wing").isPresent()) {
      Wing wing = ShapeTable.wing(mesh, caseFile);
      Vec center = Vec.of(Doubles.toArray(wing.quarterChord()), 0, 3);
      return Optional.of(new Measures(wing.area(), wing.meanChord(), center));
    }
    if (mesh.find("surface").isPresent()) {
      Mesh facets = ShapeTable.surface(mesh, caseFile).facets();
      boolean yUp = root.table("flow").get("up", "z").text().toLowerCase(Locale.ROOT).endsWith("y");
      return Optional.of(measures(new Facets(facets, facets.boundaries()), yUp));
    }
    return ElementsTable.airfoil(mesh, caseFile)
        .map(airfoil -> ElementsTable.measures(airfoil, root.table("reference")));
  }

  private static Measures measures(Facets walls, boolean yUp) {
    Body body = BodyMeasures.of(walls, yUp ? Up.Y : Up.Z);
    double[] center = {body.quarterChord().x(), body.quarterChord().y(), body.quarterChord().z()};
    int across = yUp ? 2 : 1;
    boolean half = body.form() != Body.Form.WHOLE && walls.low(across) * walls.high(across) == 0;
    if (half) {
      center[across] = 0;
    }
    if ((half ? 2 : 1) * walls.extent(across) > FLAT * walls.extent(3 - across)) {
      return new Measures(body.planform(), body.chord(), Vec.of(center, 0, 3));
    }
    center[0] = walls.middle().x();
    return new Measures(Shadow.of(walls, 0, across).area(), body.length(), Vec.of(center, 0, 3));
  }
}
