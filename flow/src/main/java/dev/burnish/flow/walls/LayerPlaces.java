package dev.burnish.flow.walls;

import dev.burnish.flow.BoundaryLayer;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.geometry.Chords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * Finds where the boundary layer on one side of a 2D wall turns turbulent, separates and
 * reattaches.
 */
public final class LayerPlaces {
  /**
   * A layer is turbulent once the eddy viscosity in it is twice the gas's own. That ratio grows
   * exponentially, so it is interpolated as a logarithm.
   */
  private static final double TURBULENT = StrictMath.log1p(2);

  /** The layer is searched to this share of the chord from the wall. */
  private static final double REACH = 0.05;

  /** Behind this share of the chord, friction is that of the trailing edge's corner. */
  private static final double TAIL = 0.995;

  /** A face of the wall, with the friction along x and the greatest eddy viscosity over it. */
  private record Station(double share, double friction, double eddies) {}

  private LayerPlaces() {}

  /** Returns nothing unless the walls are one piece in 2D that has this side. */
  public static Optional<BoundaryLayer> of(
      FlowCase flowCase, FlowSolution solution, boolean upper) {
    Facets walls = Facets.of(flowCase, boundary -> boundary.type().equals("wall"));
    if (flowCase.mesh().dimension() != 2 || walls.isEmpty()) {
      return Optional.empty();
    }
    List<Chords.Place> places = Chords.of(flowCase.mesh(), walls.faces, 1);
    if (places.get(0).faces() < places.size()) {
      return Optional.empty();
    }
    double[] friction = new double[flowCase.mesh().vertices()];
    for (SurfacePoint point : solution.surface()) {
      friction[point.vertex()] += point.cfX();
    }
    double[] eddies = eddiesOver(walls, solution);
    List<Station> side = new ArrayList<>();
    for (int face = 0; face < places.size(); face++) {
      Chords.Place place = places.get(face);
      int[] ends = walls.faces.get(face);
      if (place.upper() == upper && place.share() < TAIL) {
        side.add(new Station(place.share(), mean(friction, ends), mean(eddies, ends)));
      }
    }
    side.sort(Comparator.comparingDouble(Station::share));
    return side.isEmpty() ? Optional.empty() : Optional.of(along(side));
  }

  private static BoundaryLayer along(List<Station> side) {
    double transition =
        side.get(0).eddies >= TURBULENT
            ? 0
            : rise(side, 0, station -> station.eddies - TURBULENT).orElse(1);
    OptionalDouble separation = rise(side, 0, station -> -station.friction);
    return new BoundaryLayer(
        transition, separation, reattachment(side, separation.orElse(1), transition));
  }

  /**
   * Under the laminar part of a bubble, a second eddy may turn the friction forward. That stretch
   * is shorter than what is left of the bubble.
   */
  private static OptionalDouble reattachment(
      List<Station> side, double separation, double transition) {
    OptionalDouble forward = rise(side, separation, Station::friction);
    double start = forward.orElse(1);
    double end = rise(side, start, station -> -station.friction).orElse(1);
    if (start >= transition || end >= 1) {
      return forward;
    }
    OptionalDouble later = reattachment(side, end, transition);
    return end - start < later.orElse(1) - end ? later : forward;
  }

  /** Returns the first place behind another at which a quantity rises through zero. */
  private static OptionalDouble rise(
      List<Station> side, double from, ToDoubleFunction<Station> quantity) {
    for (int k = 1; k < side.size(); k++) {
      double before = quantity.applyAsDouble(side.get(k - 1));
      double after = quantity.applyAsDouble(side.get(k));
      if (before < 0 && after >= 0) {
        double step = side.get(k).share - side.get(k - 1).share;
        double share = side.get(k).share - step * after / (after - before);
        if (share > from) {
          return OptionalDouble.of(share);
        }
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Returns for each wall vertex log(1 + μt/μ), at the greatest among those to which it is nearest.
   */
  private static double[] eddiesOver(Facets walls, FlowSolution solution) {
    double[] field =
        solution.fields().stream()
            .filter(each -> each.name().equals("eddy_viscosity"))
            .findFirst()
            .orElseThrow()
            .values();
    Mesh mesh = walls.mesh;
    int[] onWall = walls.vertices().stream().toArray();
    double reach = REACH * walls.extent(0);
    double[] greatest = new double[mesh.vertices()];
    for (int v = 0; v < field.length; v++) {
      int nearest = -1;
      double least = reach * reach;
      for (int foot : onWall) {
        double dx = walls.coordinate(v, 0) - walls.coordinate(foot, 0);
        double dy = walls.coordinate(v, 1) - walls.coordinate(foot, 1);
        if (dx * dx + dy * dy < least) {
          least = dx * dx + dy * dy;
          nearest = foot;
        }
      }
      if (nearest >= 0) {
        greatest[nearest] = Math.max(greatest[nearest], field[v]);
      }
    }
    return Arrays.stream(greatest).map(StrictMath::log1p).toArray();
  }

  private static double mean(double[] byVertex, int[] face) {
    return Arrays.stream(face).mapToDouble(vertex -> byVertex[vertex]).average().orElseThrow();
  }
}
