package dev.burnish.app.report;

import dev.burnish.app.results.Sensitivity;
import dev.burnish.app.sections.Curve;
import dev.burnish.app.sections.Sections;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.Up;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The data from which a report's scripts map where to push the surface. */
public final class PushSection {
  private PushSection() {}

  public static void add(Html page, FlowCase flowCase, Sensitivity sensitivity) {
    Mesh mesh = flowCase.mesh();
    List<Field> fields = new ArrayList<>();
    fields.add(new Field(Sheet.POINTS, mesh.dimension(), mesh.coordinates()));
    fields.add(sensitivity.normals());
    sensitivity.names().forEach(name -> fields.add(sensitivity.outward(name)));
    if (mesh.dimension() == 2) {
      addCurves(page, flowCase, sensitivity.names(), fields.subList(1, fields.size()));
      return;
    }
    Set<String> body = Sections.bodyOf(flowCase);
    Sheet walls = Sheet.select(mesh.vertices(), FlowSection.faces(mesh, body), fields);
    if (walls.vertices() > 0) {
      page.data(
          "push",
          Map.of(
              "dimension", mesh.dimension(),
              "yUp", flowCase.freestream().up() == Up.Y,
              "names", sensitivity.names(),
              "body", FlowSection.bounded(walls, walls).json(page)));
    }
  }

  private static void addCurves(
      Html page, FlowCase flowCase, List<String> names, List<Field> fields) {
    List<Object> curves = new ArrayList<>();
    for (Curve curve : Sections.outline(flowCase)) {
      Map<String, double[]> arrays = new LinkedHashMap<>(Map.of("x", curve.x()));
      fields.forEach(field -> arrays.put(field.name(), curve.along(field)));
      curves.add(WallsSection.json(page, curve, curve.name(), flowCase.mesh(), arrays));
    }
    if (!curves.isEmpty()) {
      page.data("push", Map.of("dimension", 2, "names", names, "curves", curves));
    }
  }
}
