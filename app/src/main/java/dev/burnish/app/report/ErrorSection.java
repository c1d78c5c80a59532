package dev.burnish.app.report;

import dev.burnish.app.results.WallFields;
import dev.burnish.app.sections.Sections;
import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.MeshError;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.mesh.WallDistance;
import dev.burnish.mesh.deform.WallFeet;
import dev.burnish.rans.Quantity;
import dev.burnish.rans.Up;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** What a report says of the mesh's error, and the data from which its scripts map that. */
public final class ErrorSection {
  /** The outer ends of the zones that the error is summed in, in reference lengths from a wall. */
  private static final double[] ZONES = {1e-3, 1e-2, 0.1, 1};

  /** A vertex with less than this share of the mean error adds nothing to be seen on a wall. */
  private static final double UNSEEN = 0.02;

  private ErrorSection() {}

  /** Takes a heading and a row for each mesh of a refinement, or none. */
  public static void add(
      Html page,
      FlowCase flowCase,
      FlowSolution solution,
      MeshError error,
      List<List<String>> meshes) {
    page.element("h2", "Error of the mesh");
    page.element(
        "p",
        "hint",
        "A bar should hold the value on an infinitely fine mesh of the same shape and far field."
            + " The error of the turbulence model is not in it, and is often larger.");
    Map<Quantity, double[]> shares = error.shares();
    Set<String> walls = flowCase.boundaryNames(CaseBoundary::isSolid);
    addTable(page, meshes);
    if (!walls.isEmpty() && !shares.isEmpty()) {
      page.element("p", "hint", "How far from the walls the error is made:");
      addTable(page, zones(flowCase, walls, shares));
      addPictures(page, flowCase, solution, shares);
    }
  }

  private static void addTable(Html page, List<List<String>> rows) {
    if (rows.size() > 1) {
      page.open("div", "card").open("table", "figures").row("", "th", rows.get(0));
      rows.stream().skip(1).forEach(row -> page.row("", "td", row));
      page.close("table").close("div");
    }
  }

  private static List<List<String>> zones(
      FlowCase flowCase, Set<String> walls, Map<Quantity, double[]> shares) {
    double[] distances = WallDistance.of(flowCase.mesh(), walls);
    List<String> heading = new ArrayList<>(List.of("reference lengths from a wall"));
    Arrays.stream(ZONES).forEach(end -> heading.add("to " + Digits.general(end, 1)));
    heading.add("beyond");
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    shares.forEach(
        (quantity, share) -> {
          double[] sums = new double[ZONES.length + 1];
          for (int v = 0; v < share.length; v++) {
            int at = Arrays.binarySearch(ZONES, distances[v] / flowCase.reference().length());
            sums[at < 0 ? -at - 1 : at] += share[v];
          }
          List<String> row = new ArrayList<>(List.of("share of the error in " + quantity.key()));
          Arrays.stream(sums).forEach(sum -> row.add(Math.round(100 * sum) + "%"));
          rows.add(row);
        });
    return rows;
  }

  private static void addPictures(
      Html page, FlowCase flowCase, FlowSolution solution, Map<Quantity, double[]> shares) {
    Mesh mesh = flowCase.mesh();
    Set<String> body = Sections.bodyOf(flowCase);
    boolean plane = mesh.dimension() == 2;
    List<Field> fields = new ArrayList<>();
    fields.add(new Field(Sheet.POINTS, mesh.dimension(), mesh.coordinates()));
    shares.forEach(
        (quantity, share) ->
            fields.add(
                new Field(quantity.key(), 1, ranks(plane ? share : onWalls(mesh, body, share)))));
    List<Sheet.Part> cells =
        plane ? mesh.cells().stream().map(group -> new Sheet.Part("", group)).toList() : List.of();
    Sheet field = Sheet.select(mesh.vertices(), cells, fields);
    // The views of a plane flow are framed by its no-slip walls.
    WallFields.of(solution).stream()
        .filter(each -> each.name().equals("y_plus"))
        .forEach(fields::add);
    Sheet walls = Sheet.select(mesh.vertices(), FlowSection.faces(mesh, body), fields);
    page.data(
        "errors",
        Map.of(
            "dimension", mesh.dimension(),
            "yUp", flowCase.freestream().up() == Up.Y,
            "names", shares.keySet().stream().map(Quantity::key).toList(),
            "body", FlowSection.bounded(walls, walls).json(page),
            "field", FlowSection.bounded(field, walls).json(page)));
  }

  /** Moves each vertex's share to the nearest point of the walls. */
  private static double[] onWalls(Mesh mesh, Set<String> walls, double[] shares) {
    WallFeet search = new WallFeet(mesh, walls);
    int[] seen =
        IntStream.range(0, shares.length).filter(v -> shares[v] > UNSEEN / shares.length).toArray();
    double[] moved = new double[shares.length];
    search.forEach(
        seen,
        nearest -> {
          WallFeet.Foot foot = nearest.feet().get(0);
          for (int k = 0; k < WallFeet.CORNERS; k++) {
            moved[foot.corners()[k]] += foot.weights()[k] * shares[nearest.vertex()];
          }
        });
    return moved;
  }

  /** Returns, for each vertex, the percent of the error that those with less of it make. */
  private static double[] ranks(double[] shares) {
    double[] sorted = Arrays.stream(shares).sorted().toArray();
    double[] sums = sorted.clone();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1];
    }
    return Arrays.stream(shares)
        .map(share -> 100 * sums[Arrays.binarySearch(sorted, share)] / sums[sums.length - 1])
        .toArray();
  }
}
