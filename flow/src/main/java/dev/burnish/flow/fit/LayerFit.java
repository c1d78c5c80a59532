package dev.burnish.flow.fit;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.cases.BoundaryTypes;
import dev.burnish.flow.estimates.Estimates;
import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.transition.Transition;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Finds a viscous flow whose mesh has no cells to hold its boundary layer. */
public final class LayerFit {
  /** No profile can be told from fewer cells than this. */
  private static final double FEWEST_CELLS = 2;

  /** Below this Reynolds number of the walls, friction is not confined to a thin layer. */
  private static final double LEAST_REYNOLDS = 1000;

  /** The log layer ends at about this share of a turbulent layer, or at low speed this y⁺. */
  private static final double LOG_SHARE = 0.1;

  private static final double LOG_Y_PLUS = 300;

  /** A laminar layer is only about 100 of these units thick. */
  private static final double TRANSITIONAL_Y_PLUS = 10;

  private LayerFit() {}

  public static void check(FlowCase flowCase, Table root) {
    Predicate<CaseBoundary> sticks = boundary -> boundary.type().equals(BoundaryTypes.WALL);
    Predicate<CaseBoundary> counts = sticks.and(CaseBoundary::forces);
    Predicate<CaseBoundary> judged = flowCase.boundaryNames(counts).isEmpty() ? sticks : counts;
    Facets walls = Facets.of(flowCase, judged);
    double reynolds = flowCase.freestream().reynoldsPerLength() * walls.size();
    if (reynolds < LEAST_REYNOLDS) {
      return;
    }
    boolean turbulent = flowCase.equations() == Equations.RANS;
    double layer =
        walls.size() * (turbulent ? 0.37 / Math.pow(reynolds, 0.2) : 5 / Math.sqrt(reynolds));
    Set<String> names = flowCase.boundaryNames(judged);
    double wallUnit = 1 / Estimates.yPlusPerLength(flowCase, names);
    double most =
        Math.min(layer / FEWEST_CELLS, Math.max(LOG_SHARE * layer, LOG_Y_PLUS * wallUnit));
    double height = meanHeight(flowCase.mesh(), walls, Facets.of(flowCase, sticks).vertices());
    boolean transition = turbulent && Transition.of(flowCase.freestream().turbulence()).isPresent();
    if (transition && height > TRANSITIONAL_Y_PLUS * wallUnit) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: the mesh cannot hold a laminar layer, which transition needs: its first cells are"
                  + " %.2g high, and y+ = 1 is at %.1e. Refine it, or leave out [transition].",
              root.originOf("mesh"),
              height,
              wallUnit));
    }
    if (height > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: the mesh has no boundary layer for this viscous flow: its first cells are %.2g high,"
                  + " and the layer will be about %.2g thick. They need a height of %s. Or set"
                  + " flow.equations = \"euler\"; or check the Reynolds number.",
              root.originOf("mesh"),
              height,
              layer,
              spacing(turbulent, layer, wallUnit, most)));
    }
  }

  private static String spacing(boolean turbulent, double layer, double wallUnit, double most) {
    return turbulent
        ? String.format(
            Locale.ROOT,
            "%.1e for y+ = 1, or under the wall law %.1e or less",
            wallUnit,
            Math.min(most / 2, 100 * wallUnit))
        : String.format(Locale.ROOT, "%.1e or less", layer / 30);
  }

  /** Returns the mean, by area, of the distance from a wall's vertex to the nearest off it. */
  private static double meanHeight(Mesh mesh, Facets walls, BitSet onWalls) {
    double[] heights = new double[mesh.vertices()];
    Arrays.fill(heights, Double.POSITIVE_INFINITY);
    for (Elements cells : mesh.cells()) {
      int[] corners = cells.corners();
      int size = cells.shape().corners();
      for (int at = 0; at < corners.length; at++) {
        int first = at - at % size;
        for (int other = first; onWalls.get(corners[at]) && other < first + size; other++) {
          if (!onWalls.get(corners[other])) {
            double distance = point(mesh, corners[other]).minus(point(mesh, corners[at])).length();
            heights[corners[at]] = Math.min(heights[corners[at]], distance);
          }
        }
      }
    }
    double sum = 0;
    double area = 0;
    for (int[] face : walls.faces) {
      double least = Arrays.stream(face).mapToDouble(v -> heights[v]).min().orElseThrow();
      double size = Double.isFinite(least) ? walls.normal(face).length() : 0;
      sum += size > 0 ? size * least : 0;
      area += size;
    }
    return area > 0 ? sum / area : 0;
  }

  private static Vec point(Mesh mesh, int vertex) {
    return Vec.of(mesh.coordinates(), vertex * mesh.dimension(), mesh.dimension());
  }
}
