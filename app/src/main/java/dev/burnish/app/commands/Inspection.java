package dev.burnish.app.commands;

import com.google.common.collect.ImmutableMap;
import dev.burnish.app.run.RunLog;
import dev.burnish.app.terminal.CaseFacts;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Remarks;
import dev.burnish.flow.Body;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.estimates.Estimates;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.MeshQuality.Extreme;
import dev.burnish.mesh.MeshQuality.WallSpacing;
import dev.burnish.rans.Motion;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code check} tells of a mesh, or of a case with its mesh. */
final class Inspection {
  private final Mesh mesh;
  private final MeshQuality quality;
  private final Map<String, String> types;
  private final List<String> notes;
  private final @Nullable FlowCase flowCase;
  private final Set<String> walls;
  private final @Nullable WallSpacing spacing;
  private final long memory;

  private Inspection(
      Mesh mesh, Map<String, String> types, List<String> notes, @Nullable FlowCase flowCase) {
    this.mesh = mesh;
    this.types = types;
    this.notes = notes;
    this.flowCase = flowCase;
    quality = MeshQuality.of(mesh);
    walls =
        types.keySet().stream()
            .filter(name -> "wall".equals(types.get(name)))
            .collect(Collectors.toSet());
    spacing = MeshQuality.wallSpacing(mesh, walls).orElse(null);
    memory = flowCase == null ? Estimates.memory(mesh) : Estimates.memory(flowCase);
  }

  static Inspection of(MeshFile file) {
    Map<String, String> types = new LinkedHashMap<>();
    file.details().periodic().keySet().forEach(name -> types.put(name, "periodic"));
    file.kinds().forEach((name, kind) -> types.put(name, Console.word(kind)));
    return new Inspection(file.mesh(), types, file.notes(), null);
  }

  static Inspection of(FlowCase flowCase) {
    Map<String, String> types = new LinkedHashMap<>();
    flowCase.boundaries().forEach(boundary -> types.put(boundary.name(), boundary.type()));
    return new Inspection(flowCase.mesh(), types, flowCase.notes(), flowCase);
  }

  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("dimension", mesh.dimension());
    json.put("vertices", mesh.vertices());
    json.put("cells", quality.cells());
    json.put("cells_by_shape", cellsByShape());
    json.put("volume", quality.volume());
    json.put("bounds", List.of(quality.lowerBounds(), quality.upperBounds()));
    json.put("boundaries", quality.boundaryFaces());
    json.put("boundary_types", types);
    json.put("smallest_cell", json(quality.smallestCell()));
    json.put("aspect_ratio", json(quality.aspectRatio()));
    json.put("skewness", json(quality.skewness()));
    if (spacing != null) {
      json.put("wall_spacing", range(spacing, 1));
      if (flowCase != null) {
        json.put("expected_y_plus", range(spacing, Estimates.yPlusPerLength(flowCase, walls)));
      }
    }
    if (flowCase != null) {
      double reynolds = flowCase.freestream().reynoldsPerLength();
      Body.of(flowCase).ifPresent(body -> json.put("body", json(body, reynolds)));
    }
    json.put("memory_bytes", memory);
    json.put("notes", notes);
    json.put("warnings", warnings());
    return json;
  }

  private static Map<String, Object> json(Extreme extreme) {
    return ImmutableMap.of("value", extreme.value(), "position", extreme.place());
  }

  private static Map<String, Object> json(Body body, double reynoldsPerLength) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("form", Console.word(body.form()));
    json.put("length", body.length());
    json.put("chord", body.chord());
    json.put("planform", body.planform());
    json.put("span", body.span());
    Motion.Triple quarter = body.quarterChord();
    json.put("quarter_chord", List.of(quarter.x(), quarter.y(), quarter.z()));
    if (reynoldsPerLength > 0) {
      json.put("reynolds", reynoldsPerLength * body.chord());
    }
    return json;
  }

  void print(Console console) {
    notes.forEach(note -> console.line("note: " + note));
    if (flowCase != null) {
      console.line(
          "Flow           " + RunLog.describe(flowCase.equations(), flowCase.freestream()));
      CaseFacts.ofBody(flowCase).forEach((heading, lines) -> print(console, heading, lines));
    }
    console.format(
        "Mesh           %dD, %,d vertices, %,d cells",
        mesh.dimension(), mesh.vertices(), quality.cells());
    cellsByShape().forEach((shape, count) -> console.format("  %,11d  %s", count, shape));
    console.format(
        "Extent         %s to %s, volume %.6g",
        Console.point(quality.lowerBounds()),
        Console.point(quality.upperBounds()),
        quality.volume());
    console.line("Boundary faces");
    quality
        .boundaryFaces()
        .forEach(
            (name, faces) ->
                console.format(
                    "  %,11d  %s: %s", faces, name, types.getOrDefault(name, "needs a condition")));
    print(console, "Smallest cell", quality.smallestCell());
    print(console, "Aspect ratio", quality.aspectRatio());
    print(console, "Skewness", quality.skewness());
    if (spacing != null) {
      printWall(console, spacing);
    }
    console.format(
        "Memory         about %s, of %s that Java may use here",
        Estimates.bytes(memory), Estimates.bytes(Runtime.getRuntime().maxMemory()));
    warnings().forEach(console::warning);
  }

  private List<String> warnings() {
    double yPlus =
        spacing == null || flowCase == null
            ? 0
            : spacing.mean() * Estimates.yPlusPerLength(flowCase, walls);
    return flowCase != null && yPlus > Remarks.coarsestYPlus(flowCase)
        ? List.of(
            ("y+ will be about " + Math.round(yPlus) + " on average. ")
                + Remarks.adviceOnYPlus(flowCase))
        : List.of();
  }

  private static void print(Console console, String name, Extreme extreme) {
    console.format("%-14s %.4g at %s", name, extreme.value(), Console.point(extreme.place()));
  }

  private static void print(Console console, String heading, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      console.format("%-14s %s", i == 0 ? heading : "", lines.get(i));
    }
  }

  private void printWall(Console console, WallSpacing heights) {
    double least = heights.least().value();
    double greatest = heights.greatest().value();
    console.format("Wall spacing   %.3g to %.3g, mean %.3g", least, greatest, heights.mean());
    if (flowCase != null) {
      double scale = Estimates.yPlusPerLength(flowCase, walls);
      console.format(
          "Expected y+    %.3g to %.3g, mean %.3g",
          scale * least, scale * greatest, scale * heights.mean());
    }
  }

  private Map<String, Integer> cellsByShape() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    quality.cellsByShape().forEach((shape, count) -> counts.put(Console.word(shape), count));
    return counts;
  }

  private static Map<String, Object> range(WallSpacing heights, double scale) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("least", scale * heights.least().value());
    json.put("mean", scale * heights.mean());
    json.put("greatest", scale * heights.greatest().value());
    return json;
  }
}
