package dev.burnish.flow.fit;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.walls.Facets;
import dev.burnish.flow.walls.Planes;
import dev.burnish.mesh.Boundary;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.MeshAxes;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import dev.burnish.spi.BadInputException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A wind that is to blow through a flat boundary which lets nothing through. The solve would
 * converge, to a flow that has the boundary's direction and the wind's axes.
 *
 * @param boundary its name
 * @param cause what turns the wind into it
 */
public record Crosswind(String boundary, Cause cause) {
  enum Cause {
    /** The boundary faces even a wind along x. */
    BOUNDARY,
    TARGET_LIFT,
    ALPHA,
    SIDESLIP
  }

  /** Refuses a wind through a symmetry plane, for a case that has no lines to point at. */
  public static void refuseAny(FlowCase flowCase) {
    Optional<Crosswind> found = find(flowCase, Crosswind::isMirror, false);
    if (found.isPresent()) {
      throw new BadInputException(found.get().describe(flowCase, "symmetry plane"));
    }
  }

  static boolean isMirror(CaseBoundary boundary) {
    return boundary.condition() instanceof BoundaryCondition.Symmetry;
  }

  /**
   * Looks at those of the boundaries that reach a place where the freestream's direction is
   * imposed.
   *
   * @param maySlant whether they may be meant to turn a wind along x, as a tunnel's walls are
   */
  static Optional<Crosswind> find(
      FlowCase flowCase, Predicate<CaseBoundary> which, boolean maySlant) {
    Set<String> names = flowCase.boundaryNames(which);
    if (names.isEmpty() || flowCase.freestream().mach() == 0) {
      return Optional.empty();
    }
    BitSet windy = Facets.of(flowCase, Crosswind::bringsTheWind).vertices();
    for (Boundary boundary : flowCase.mesh().boundaries()) {
      if (names.contains(boundary.name())) {
        Facets facets = new Facets(flowCase.mesh(), List.of(boundary));
        Optional<Cause> cause =
            facets.touches(windy)
                ? Planes.of(facets).flatMap(planes -> causeOf(flowCase, planes))
                : Optional.empty();
        if (cause.isPresent() && !(maySlant && cause.get() == Cause.BOUNDARY)) {
          return Optional.of(new Crosswind(boundary.name(), cause.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** Takes what the boundary is, such as "symmetry plane". */
  String describe(FlowCase flowCase, String kind) {
    Freestream flow = flowCase.freestream();
    String wind =
        switch (cause) {
          case BOUNDARY -> "the wind crosses";
          case TARGET_LIFT -> "the search for the target lift would turn the wind through";
          case ALPHA -> "at alpha " + Misfits.number(flow.alpha()) + " the wind crosses";
          case SIDESLIP -> "at sideslip " + Misfits.number(flow.sideslip()) + " the wind crosses";
        };
    return wind + " the " + kind + " \"" + boundary + "\", which lets no flow through";
  }

  private static Optional<Cause> causeOf(FlowCase flowCase, Planes planes) {
    Freestream flow = flowCase.freestream();
    int dim = flowCase.mesh().dimension();
    MeshAxes axes = MeshAxes.of(flow.up().isY(dim));
    Motion motion = flowCase.motion();
    double pitch = motion.pitch().mean() - motion.rotation().tilt();
    Predicate<Vec> crosses = fixed -> planes.isCrossedBy(axes.seenWhenPitched(fixed, pitch));
    WindAxes wind = WindAxes.of(flow.alpha(), flow.sideslip(), dim, flow.up().isY(dim));
    boolean turns = flowCase.targetLift().isPresent() && crosses.test(wind.up());
    if (!turns && !crosses.test(wind.along())) {
      return Optional.empty();
    }
    if (crosses.test(new Vec(1, 0, 0))) {
      return Optional.of(Cause.BOUNDARY);
    }
    Vec withoutSideslip = axes.noseUp().cross(wind.up());
    return Optional.of(
        turns ? Cause.TARGET_LIFT : crosses.test(withoutSideslip) ? Cause.ALPHA : Cause.SIDESLIP);
  }

  private static boolean bringsTheWind(CaseBoundary boundary) {
    return boundary.condition() instanceof BoundaryCondition.FarField
        || (boundary.condition() instanceof BoundaryCondition.Inflow inflow
            && inflow.direction().isEmpty());
  }
}
