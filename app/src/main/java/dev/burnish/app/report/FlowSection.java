package dev.burnish.app.report;

import com.google.common.collect.Sets;
import dev.burnish.app.overlay.Overlays;
import dev.burnish.app.results.WallFields;
import dev.burnish.app.sections.Sections;
import dev.burnish.app.terminal.CaseFacts;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.Up;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The data from which a report's scripts draw the flow and the mesh. It is two sheets: the body,
 * and the field round it, which in 3D is the boundaries behind the body.
 */
final class FlowSection {
  /** In each sheet. It keeps any report to a size that can be mailed. */
  static final int MOST_VERTICES = 80_000;

  private final FlowCase flowCase;
  private final FlowSolution solution;
  private final Mesh mesh;
  private final Set<String> body;

  private FlowSection(FlowCase flowCase, FlowSolution solution) {
    this.flowCase = flowCase;
    this.solution = solution;
    mesh = solution.mesh();
    body = Sections.bodyOf(flowCase);
  }

  static void add(
      Html page, FlowCase flowCase, FlowSolution solution, Sections sections, Overlays overlays) {
    Map<String, Object> json = new FlowSection(flowCase, solution).json(page);
    json.put("walls", new WallsSection(page, solution, sections, overlays).json());
    page.data("solution", json);
  }

  private Map<String, Object> json(Html page) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("dimension", mesh.dimension());
    json.put("yUp", flowCase.freestream().up() == Up.Y);
    json.put("rotor", flowCase.motion().rotates());
    if (!flowCase.motion().rotates()) {
      json.put("sonicCp", CaseFacts.sonicCp(flowCase));
    }
    if (!solution.outcome().succeeded()) {
      json.put("worst", solution.worst().position());
    }
    Sheet walls = Sheet.select(mesh.vertices(), faces(mesh, body), wallFields());
    List<Field> flow = flowFields(Set.of("mach", "cp", "eddy_viscosity"));
    Sheet field = Sheet.select(mesh.vertices(), backdrop(), flow);
    json.put("body", bounded(walls, walls).json(page));
    json.put("field", bounded(field, walls).json(page));
    json.put("thinned", Math.max(walls.vertices(), field.vertices()) > MOST_VERTICES);
    return json;
  }

  static Sheet bounded(Sheet sheet, Sheet body) {
    return sheet.vertices() > MOST_VERTICES ? Thinning.thin(sheet, body, MOST_VERTICES) : sheet;
  }

  private List<Sheet.Part> backdrop() {
    if (mesh.dimension() == 2) {
      return mesh.cells().stream().map(group -> new Sheet.Part("", group)).toList();
    }
    Set<String> names =
        flowCase.boundaryNames(
            each ->
                body.isEmpty()
                    || each.isSolid()
                    || Set.of("symmetry", "periodic").contains(each.type()));
    return faces(mesh, Sets.difference(names, body));
  }

  static List<Sheet.Part> faces(Mesh mesh, Set<String> names) {
    List<Sheet.Part> parts = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      if (names.contains(boundary.name())) {
        for (Elements faces : boundary.faces()) {
          parts.add(new Sheet.Part(boundary.name(), faces));
        }
      }
    }
    return parts;
  }

  private List<Field> flowFields(Set<String> names) {
    List<Field> fields = new ArrayList<>();
    fields.add(new Field(Sheet.POINTS, mesh.dimension(), mesh.coordinates()));
    solution.fields().stream().filter(field -> names.contains(field.name())).forEach(fields::add);
    return fields;
  }

  private List<Field> wallFields() {
    List<Field> fields = flowFields(Set.of("mach", "cp"));
    fields.addAll(WallFields.of(solution));
    return fields;
  }
}
