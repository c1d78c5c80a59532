package dev.burnish.flow.design.shapes;

import dev.burnish.flow.Body;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.Design;
import dev.burnish.flow.Design.Variable;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.design.search.Cut;
import dev.burnish.flow.design.search.Space;
import dev.burnish.flow.design.search.Sums;
import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.deform.Deformation;
import dev.burnish.mesh.deform.Pinch;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The shapes that a case's walls can take. Each vertex moves linearly with the variables. */
public final class Shapes implements Space {
  /** In chords. It moves a shock, and seldom upsets a flow. */
  private static final double CAUTIOUS_STEP = 0.004;

  private static final double MOST_CAMBER = 0.1;
  private static final double MOST_THICKNESS_RATIO = 3;
  private static final double MOST_TWIST = StrictMath.tan(Math.toRadians(15));

  /** Walls enclose nothing if it is less than this share of a square or cube of their size. */
  private static final double FLAT = 1e-9;

  /** Steps keep this share of each corner of a cell, and aim for twice as much where they fail. */
  private static final double LEAST_CORNER = 0.1;

  /** A vertex, and the chords by which a unit of some variables lifts it. */
  private record Mover(int vertex, Place place, int[] variables, double[] weights) {
    double rise(double[] x) {
      double rise = 0;
      for (int i = 0; i < variables.length; i++) {
        rise += weights[i] * x[variables[i]];
      }
      return rise;
    }
  }

  private final Walls walls;
  private final Deformation deformation;
  private final double leastThickness;
  private final List<Part> parts;
  private final List<Variable> kinds = new ArrayList<>();
  private final List<Mover> movers = new ArrayList<>();
  private final boolean revolved;

  /** What the first shape encloses; NaN if that is nothing. */
  private final double firstSize;

  private final double[] firstSizeSlope;

  /**
   * Fits variables to a case's walls.
   *
   * @throws BadInputException if the design asks for what these walls cannot give
   */
  public Shapes(FlowCase flowCase, Design design) {
    walls = new Walls(flowCase, namesOf(flowCase, design));
    leastThickness = design.minThicknessRatio();
    BitSet held =
        Facets.of(flowCase, b -> !walls.names().contains(b.name()) && !isMirror(b)).vertices();
    held.and(walls.vertices());
    parts =
        flowCase.mesh().dimension() == 3
            ? List.of(Planform.fit(walls, held, design.variables()))
            : walls.outlines().stream()
                .map(outline -> Part.ofOutline(walls.mesh(), outline, design.variables()))
                .toList();
    parts.forEach(this::add);
    if (kinds.isEmpty()) {
      throw new BadInputException(
          "design.variables leaves nothing to change: twist is for a wing in 3D, and thickness for"
              + " closed walls");
    }
    revolved = flowCase.freestream().axisymmetric();
    Enclosure first = Enclosure.of(walls, walls.mesh(), revolved);
    boolean flat = first.size() <= FLAT * Math.pow(walls.size(), revolved ? 3 : 2);
    firstSize = flat ? Double.NaN : first.size();
    // Else only the facets' errors would move the area, and the search would be held by those.
    firstSizeSlope = resizes() ? slope(first.byVertex()) : new double[count()];
    if (design.minAreaRatio().isPresent() && flat) {
      throw new BadInputException("design.min_area_ratio has no use, as the walls enclose nothing");
    }
    deformation =
        Deformation.of(walls.mesh(), walls.names(), flowCase.boundaryNames(Shapes::isMirror));
  }

  private static boolean isMirror(CaseBoundary boundary) {
    return boundary.type().equals("symmetry");
  }

  private static Set<String> namesOf(FlowCase flowCase, Design design) {
    Set<String> solid = flowCase.boundaryNames(CaseBoundary::isSolid);
    Set<String> loaded = flowCase.boundaryNames(each -> each.isSolid() && each.forces());
    if (loaded.isEmpty()) {
      throw new BadInputException("the case has no wall whose drag counts, and so none to shape");
    }
    for (String name : design.boundaries()) {
      if (!solid.contains(name)) {
        throw new BadInputException(
            "design.boundaries names \""
                + name
                + "\", which is no wall; "
                + Spelling.suggest(name, solid));
      }
    }
    if (!design.boundaries().isEmpty()) {
      return flowCase.boundaryNames(each -> design.boundaries().contains(each.name()));
    }
    if (Body.of(flowCase).orElseThrow().wingAlone()) {
      throw new BadInputException(
          "the walls hold more than a wing; name the wing's in design.boundaries, from "
              + String.join(", ", solid));
    }
    return loaded;
  }

  private void add(Part part) {
    int first = kinds.size();
    part.box().controls.forEach(control -> kinds.add(control.kind()));
    part.places()
        .forEach(
            (vertex, place) -> {
              double[] all = part.box().weights(place.along(), place.above(), place.out());
              int[] used = IntStream.range(0, all.length).filter(j -> all[j] != 0).toArray();
              movers.add(
                  new Mover(
                      vertex,
                      place,
                      Arrays.stream(used).map(j -> first + j).toArray(),
                      Arrays.stream(used).mapToDouble(j -> all[j]).toArray()));
            });
  }

  public Walls walls() {
    return walls;
  }

  public int count() {
    return kinds.size();
  }

  /** Returns the displacement of each coordinate of the mesh, which is zero off the walls. */
  public double[] displacement(double[] x) {
    int dim = walls.mesh().dimension();
    double[] displacement = new double[walls.mesh().coordinates().length];
    for (Mover mover : movers) {
      mover.place.rise().times(mover.rise(x)).write(displacement, dim * mover.vertex, dim);
    }
    return displacement;
  }

  /** Returns the mesh that has followed the walls. */
  public Mesh meshOf(double[] x) {
    return deformation.moved(displacement(x));
  }

  public boolean tangles(Mesh moved) {
    return deformation.tangledCells(moved) > 0;
  }

  /** Does what {@link #slope} does, where all the mesh follows the walls. */
  public double[] slopeThroughMesh(double[] byVertex) {
    return slope(deformation.pulledBack(byVertex));
  }

  @Override
  public Optional<Cut> cutOff(double[] x) {
    Pinch pinch = deformation.worstPinch(meshOf(x));
    return pinch.share() < LEAST_CORNER
        ? Optional.of(
            new Cut(x, pinch.share() - 2 * LEAST_CORNER, slopeThroughMesh(pinch.byVertex())))
        : Optional.empty();
  }

  /** Turns a derivative by each coordinate of the walls into one by each variable. */
  public double[] slope(double[] byVertex) {
    int dim = walls.mesh().dimension();
    double[] slope = new double[count()];
    for (Mover mover : movers) {
      double byRise = mover.place.rise().dot(Vec.of(byVertex, dim * mover.vertex, dim));
      for (int i = 0; i < mover.variables.length; i++) {
        slope[mover.variables[i]] += mover.weights[i] * byRise;
      }
    }
    return slope;
  }

  /** Returns whether the variables can change the area or volume, as a shear cannot. */
  public boolean resizes() {
    return revolved
        || kinds.contains(Variable.THICKNESS)
        || (!hasVolume() && !walls.outlines().stream().allMatch(Curve::isClosed));
  }

  /** Returns whether the walls enclose a volume, and not an area. */
  public boolean hasVolume() {
    return revolved || walls.mesh().dimension() == 3;
  }

  /**
   * Returns the area or volume over the first shape's; NaN if the walls enclose none. All points of
   * a section rise in one direction, so unless it is revolved this is linear in the variables.
   */
  public double areaRatio(double[] x) {
    return revolved
        ? Enclosure.of(walls, withMovedWalls(x), true).size() / firstSize
        : 1 + Sums.dot(firstSizeSlope, x) / firstSize;
  }

  public double[] areaSlope(double[] x) {
    return Sums.times(
        1 / firstSize,
        revolved ? slope(Enclosure.of(walls, withMovedWalls(x), true).byVertex()) : firstSizeSlope);
  }

  /** Leaves all other vertices where they are. */
  Mesh withMovedWalls(double[] x) {
    Mesh mesh = walls.mesh();
    double[] coordinates = Sums.plus(mesh.coordinates(), 1, displacement(x));
    return new Mesh(mesh.dimension(), coordinates, mesh.cells(), mesh.boundaries());
  }

  /** Returns the least of the thicknesses over the first shape's in the same places. */
  public double thicknessRatio(double[] x) {
    double[] thickness = new double[count()];
    Arrays.setAll(thickness, j -> kinds.get(j) == Variable.THICKNESS ? x[j] : 0);
    return movers.stream()
        .filter(mover -> mover.place.above() != 0)
        .mapToDouble(mover -> 1 + mover.rise(thickness) / mover.place.above())
        .min()
        .orElse(1);
  }

  @Override
  public double[] lower() {
    return bounds(-MOST_CAMBER, leastThickness - 1, -MOST_TWIST);
  }

  @Override
  public double[] upper() {
    return bounds(MOST_CAMBER, MOST_THICKNESS_RATIO - 1, MOST_TWIST);
  }

  private double[] bounds(double camber, double thickness, double twist) {
    return kinds.stream()
        .mapToDouble(
            kind ->
                switch (kind) {
                  case CAMBER -> camber;
                  case THICKNESS -> thickness;
                  case TWIST -> twist;
                })
        .toArray();
  }

  @Override
  public double[][] stiffness() {
    double[][] matrix = new double[count()][count()];
    int first = 0;
    for (Part part : parts) {
      double[][] block = part.box().stiffness(part.sections());
      for (int j = 0; j < block.length; j++) {
        System.arraycopy(block[j], 0, matrix[first + j], first, block.length);
      }
      first += block.length;
    }
    return matrix;
  }

  @Override
  public double length(double[] step) {
    return movers.stream().mapToDouble(mover -> Math.abs(mover.rise(step))).max().orElse(0)
        / CAUTIOUS_STEP;
  }
}
