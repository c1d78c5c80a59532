package dev.burnish.app.report;

import com.google.common.collect.Sets;
import dev.burnish.app.results.WallFields;
import dev.burnish.app.terminal.CaseFacts;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Up;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The data from which a report's scripts draw the flow, the mesh and the plots along the walls. It
 * is two sheets: the body, and the field round it, which in 3D is the boundaries behind the body.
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
    body = bodyOf(flowCase);
  }

  /** Walls that do not count towards the forces are a tunnel's, unless there are no others. */
  static Set<String> bodyOf(FlowCase flowCase) {
    Set<String> loaded = flowCase.boundaryNames(each -> each.isSolid() && each.forces());
    return loaded.isEmpty() ? flowCase.boundaryNames(CaseBoundary::isSolid) : loaded;
  }

  static void add(Html page, FlowCase flowCase, FlowSolution solution) {
    page.data("solution", new FlowSection(flowCase, solution).json(page));
  }

  private Map<String, Object> json(Html page) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("dimension", mesh.dimension());
    json.put("yUp", flowCase.freestream().up() == Up.Y);
    json.put("alpha", solution.freestream().alpha());
    json.put("referenceLength", flowCase.reference().length());
    Motion motion = flowCase.motion();
    if (motion.rotates()) {
      json.put(
          "rotor",
          Map.of(
              "center", numbers(motion.center()),
              "axis", numbers(motion.rotation().axis()),
              "radius", motion.rotation().radius(),
              "sense", Math.signum(motion.rotation().tipMach())));
    } else {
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
    if (flowCase.motion().rotates() || flowCase.motion().oscillates()) {
      fields.add(new Field("home", mesh.dimension(), flowCase.mesh().coordinates()));
    }
    return fields;
  }

  private static List<Double> numbers(Motion.Triple triple) {
    return List.of(triple.x(), triple.y(), triple.z());
  }
}
