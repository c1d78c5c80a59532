package dev.burnish.mesh.generate;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.cgrid.CGrid;
import dev.burnish.mesh.generate.cgrid.GridPlan;
import dev.burnish.mesh.generate.cgrid.Quadrilaterals;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.spi.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Makes a wall-resolved C-grid round an airfoil, by marching layers out from the wall and the wake.
 * The same airfoil and settings always give the same bits.
 */
@API(status = API.Status.STABLE)
public final class AirfoilMesher {
  /** In chords: far enough for flows whose far field does not carry the lift's vortex. */
  public static final double DEFAULT_FARFIELD = 100;

  private AirfoilMesher() {}

  /**
   * What to mesh for. A value out of range throws {@link BadInputException}.
   *
   * @param reynolds on the chord, up to 1e10; it sets the first cell's height. Zero gives a mesh
   *     for inviscid flow, with no boundary layer.
   * @param fineness 0.2 to 16. At 1 there are at most 20,000 vertices and y⁺ is under 1; the points
   *     in each direction are proportional to it, and all spacings to its inverse.
   * @param triangles whether to split each quadrilateral in two
   * @param farfield the distance to the outer boundary, 2 to 100,000 chords
   * @param transition whether the boundary layers start laminar, for which they get more points
   */
  public record Settings(
      double reynolds, double fineness, boolean triangles, double farfield, boolean transition) {
    /** Describes a mesh for flow without transition. */
    public Settings(double reynolds, double fineness, boolean triangles, double farfield) {
      this(reynolds, fineness, triangles, farfield, false);
    }

    /** Checks the ranges. */
    public Settings {
      require(reynolds >= 0 && reynolds <= 1e10, "reynolds", reynolds, "0 (inviscid) to 1e10");
      require(fineness >= 0.2 && fineness <= 16, "fineness", fineness, "0.2 to 16");
      require(farfield >= 2 && farfield <= 1e5, "farfield", farfield, "2 to 100000 chords");
    }

    private static void require(boolean holds, String name, double value, String range) {
      if (!holds) {
        throw new BadInputException(
            "an airfoil mesh's " + name + " must be from " + range + ", not " + value);
      }
    }
  }

  /**
   * Returns a 2D mesh with the boundaries {@code airfoil} and {@code farfield}.
   *
   * @throws BadInputException if the outline would give a tangled cell
   */
  public static Mesh mesh(Airfoil airfoil, Settings settings) {
    CGrid grid = new CGrid(new GridPlan(airfoil.profile, settings));
    int[] corners = grid.quadrilaterals();
    Quadrilaterals quadrilaterals = new Quadrilaterals(grid.coordinates(), corners);
    Optional<Point> tangle = quadrilaterals.firstTangle();
    if (tangle.isPresent()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s cannot be meshed: cells tangle at x = %.4f, y = %.4f chords. Look for a kink, a"
                  + " notch or a stray point in the outline near there, or try a greater fineness",
              airfoil,
              tangle.get().x(),
              tangle.get().y()));
    }
    Elements cells =
        settings.triangles()
            ? new Elements(Shape.TRIANGLE, quadrilaterals.triangles())
            : new Elements(Shape.QUADRILATERAL, corners);
    return new Mesh(2, grid.coordinates(), List.of(cells), List.of(grid.wall(), grid.farfield()));
  }
}
