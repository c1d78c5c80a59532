package dev.burnish.rans.internal.periodic;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.Matching;
import dev.burnish.rans.geometry.MeshAxes;
import dev.burnish.rans.geometry.Pairing;
import dev.burnish.rans.geometry.Screw;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a problem's pairs of periodic boundaries. Their motions are freed of the mesh's rounding,
 * so that they commute exactly with one another and with the grid's own motion.
 */
final class Periods {
  /** The sine of an angle that still counts as zero, given rounded input. */
  private static final double ALIGNED = 1e-4;

  /** Two boundaries, with the exact motion that takes the first's vertices to their partners. */
  record Pair(Matching matching, Screw motion) {
    String names() {
      return "the periodic boundaries \"%s\" and \"%s\""
          .formatted(matching.first(), matching.second());
    }
  }

  private final FlowProblem problem;
  private final List<Pair> pairs = new ArrayList<>();

  /** The line that all must turn about or slide along, once there is one. */
  private Optional<Screw> axis = Optional.empty();

  private Periods(FlowProblem problem) {
    this.problem = problem;
    Motion motion = problem.motion();
    if (motion.rotates()) {
      Vec shaft = Pose.vec(motion.rotation().axis());
      axis = Optional.of(new Screw(Screw.sliding(shaft).axis(), Pose.vec(motion.center()), 0, 0));
    }
  }

  static List<Pair> of(FlowProblem problem, Map<String, Optional<String>> partners) {
    Periods periods = new Periods(problem);
    List<Matching> found = new ArrayList<>(Pairing.of(problem.mesh(), partners));
    found.sort(Comparator.comparing(matching -> !matching.motion().turns()));
    for (Matching matching : found) {
      Pair exact = new Pair(matching, periods.exact(new Pair(matching, matching.motion())));
      periods.pairs.add(exact);
      if (exact.motion.turns() && periods.axis.isEmpty()) {
        periods.axis = Optional.of(exact.motion);
      }
      periods.checkFlight(exact);
    }
    return periods.pairs;
  }

  /** Returns the first that fits of an earlier pair's motion, a tidy one, and the one found. */
  private Screw exact(Pair pair) {
    Screw found = pair.motion;
    if (!found.turns() && found.slide() == 0) {
      throw new BadInputException(pair.names() + " lie on one another");
    }
    Stream<Screw> earlier =
        pairs.stream()
            .map(Pair::motion)
            .flatMap(s -> Stream.of(s, new Screw(s.axis(), s.centre(), -s.angle(), -s.slide())));
    Stream<Screw> onTheirLines =
        axis.map(Stream::of)
            .orElseGet(() -> Stream.of(tidyLine(pair), found))
            .flatMap(line -> onLine(found, line));
    return Stream.concat(earlier, onTheirLines)
        .filter(pair.matching::fits)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    pair.names()
                        + " must repeat round or along "
                        + (problem.motion().rotates()
                            ? "the shaft that the grid turns about"
                            : "the axis of the other periodic boundaries")));
  }

  private static Screw tidyLine(Pair pair) {
    Screw found = pair.motion;
    Vec rough = found.axis();
    Vec axis = Screw.sliding(new Vec(tidy(rough.x()), tidy(rough.y()), tidy(rough.z()))).axis();
    Vec from = pair.matching.centroid();
    return found.turns()
        ? Screw.taking(axis, wholeShare(found.angle()), from, found.rigid().place(from))
        : Screw.sliding(axis);
  }

  private static double tidy(double component) {
    return Math.abs(component) < ALIGNED ? 0 : component;
  }

  /** Returns the nearest angle that goes into a circle a whole number of times, if that is near. */
  private static double wholeShare(double angle) {
    double share = 2 * Math.PI / Math.rint(2 * Math.PI / angle);
    return Math.abs(share - angle) < ALIGNED * Math.abs(angle) ? share : angle;
  }

  private static Stream<Screw> onLine(Screw found, Screw line) {
    double sense = Math.signum(found.axis().dot(line.axis()));
    double angle = sense * found.angle();
    double slide = sense * found.slide();
    if (!found.turns()) {
      return Stream.of(Screw.sliding(line.axis().times(slide)));
    }
    return Stream.of(
        new Screw(line.axis(), line.centre(), wholeShare(angle), 0),
        new Screw(line.axis(), line.centre(), angle, 0),
        new Screw(line.axis(), line.centre(), angle, slide));
  }

  /** The wind and the grid's oscillations must be the same in every period. */
  private void checkFlight(Pair pair) {
    Freestream flow = problem.freestream();
    Motion motion = problem.motion();
    int dim = problem.mesh().dimension();
    boolean yUp = flow.up().isY(dim);
    Screw period = pair.motion;
    if (flow.axisymmetric() && (period.turns() || !isAlong(Vec.axis(0), period))) {
      throw new BadInputException(
          "in an axisymmetric flow, " + pair.names() + " must repeat along x");
    }
    boolean spanwise = !period.turns() && isAlong(MeshAxes.of(yUp).noseUp(), period);
    if ((motion.pitch().amplitude() != 0 && !spanwise)
        || (motion.plunge().amplitude() != 0 && period.turns())) {
      throw new BadInputException(
          "the grid's pitching or plunging does not repeat between " + pair.names());
    }
    double pitch = motion.pitch().mean() - motion.rotation().tilt();
    Vec wind = WindAxes.of(flow.alpha() + pitch, flow.sideslip(), dim, yUp).along();
    if (period.turns()
        && flow.mach() > 0
        && !isAlong(wind, period)
        && problem.boundaries().values().stream()
            .anyMatch(BoundaryCondition.FarField.class::isInstance)) {
      throw new BadInputException(
          "a far field's wind must blow along the axis of %s; mesh the whole, or give it no wind"
              .formatted(pair.names()));
    }
  }

  private static boolean isAlong(Vec unit, Screw screw) {
    return unit.cross(screw.axis()).length() <= ALIGNED;
  }
}
