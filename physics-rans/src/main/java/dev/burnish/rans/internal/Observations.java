package dev.burnish.rans.internal;

import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Forces and wall stresses. The force on a no-slip wall is the reaction in the momentum equations
 * that the wall replaces, so it balances the discrete fluxes exactly.
 */
final class Observations {
  private final Discretisation discretisation;
  private final Physics physics;
  private final Grid grid;
  private final int[] meshVertex;
  private final int dim;
  private final int n;
  private final int primitiveSize;
  private final int pressureAt;
  private final double[] imbalance;
  private final WallStress stress;

  Observations(Discretisation discretisation, int[] meshVertex) {
    this.meshVertex = meshVertex;
    this.discretisation = discretisation;
    physics = discretisation.physics;
    grid = discretisation.grid;
    dim = grid.dim;
    n = physics.blockSize;
    primitiveSize = physics.place("Primitive");
    pressureAt = physics.place("Primitive.p");
    imbalance = discretisation.spare;
    stress = new WallStress(discretisation);
  }

  double densityResidual(double[] state) {
    observe(state);
    double[] squares = new double[1];
    grid.layout.sum(
        (from, to, sums) -> {
          for (int v = from; v < to; v++) {
            sums[0] += imbalance[v * n] * imbalance[v * n];
          }
        },
        squares,
        1);
    return Math.sqrt(squares[0] / (double) grid.layout.globalVertices());
  }

  Coefficients coefficients(double[] state, Reference reference, Set<String> boundaries) {
    observe(state);
    return observedOn(reference, boundaries);
  }

  Map<String, Coefficients> coefficientsOfEach(
      double[] state, Reference reference, Set<String> boundaries) {
    observe(state);
    Map<String, Coefficients> each = new LinkedHashMap<>();
    boundaries.forEach(name -> each.put(name, observedOn(reference, Set.of(name))));
    return each;
  }

  private Coefficients observedOn(Reference reference, Set<String> boundaries) {
    Load pressure = new Load(physics, reference);
    Load viscous = new Load(physics, reference);
    for (Grid.Patch patch : grid.patches) {
      boolean noSlip = physics.isNoSlip(patch.condition());
      for (int c = 0; boundaries.contains(patch.name()) && c < patch.vertices().length; c++) {
        int v = patch.vertices()[c];
        Vec point = grid.point(v);
        Vec normal = Vec.of(patch.normals(), c * dim, dim);
        pressure.add(point, normal.times(excessPressure(v)));
        if (noSlip) {
          Vec friction = stress.friction(v, imbalance);
          viscous.add(point, friction.times(normal.length()));
          pressure.add(point, stress.reaction(v, imbalance).minus(friction).times(normal.length()));
        }
      }
    }
    Load.sum(grid.layout.ranks(), pressure, viscous);
    return new Coefficients(pressure.coefficients(), viscous.coefficients());
  }

  List<SurfacePoint> surface(double[] state) {
    observe(state);
    List<SurfacePoint> points = new ArrayList<>();
    for (Grid.Patch patch : grid.patches) {
      if (Physics.isSolid(patch.condition())) {
        points.addAll(
            gathered(
                Arrays.stream(patch.vertices())
                    .distinct()
                    .mapToObj(v -> point(patch, v))
                    .toList()));
      }
    }
    return points;
  }

  /** Returns the points of all ranks on rank 0, in the mesh's order. */
  private List<SurfacePoint> gathered(List<SurfacePoint> own) {
    Ranks ranks = grid.layout.ranks();
    if (!ranks.leads()) {
      ranks.send(0, own);
      return List.of();
    }
    List<SurfacePoint> all = new ArrayList<>(own);
    for (int rank = 1; rank < ranks.count(); rank++) {
      for (Object point : (List<?>) ranks.receive(rank)) {
        all.add((SurfacePoint) point);
      }
    }
    all.sort(Comparator.comparingInt(SurfacePoint::vertex));
    return all;
  }

  private SurfacePoint point(Grid.Patch patch, int v) {
    Vec friction = Vec.ZERO;
    double yPlus = 0;
    if (physics.isNoSlip(patch.condition())) {
      friction = physics.pose().toFixed(stress.friction(v, imbalance));
      yPlus = stress.yPlus(v, friction);
    }
    double q = physics.dynamicPressure();
    return new SurfacePoint(
        patch.name(),
        meshVertex[v],
        excessPressure(v) / q,
        friction.x() / q,
        friction.y() / q,
        friction.z() / q,
        yPlus);
  }

  private void observe(double[] state) {
    discretisation.residual(state, imbalance, false);
    for (Part part : discretisation.parts) {
      part.constraints().removeMirrorReaction(imbalance);
    }
  }

  private double excessPressure(int v) {
    return discretisation.primitives[v * primitiveSize + pressureAt] - physics.freestreamPressure;
  }
}
