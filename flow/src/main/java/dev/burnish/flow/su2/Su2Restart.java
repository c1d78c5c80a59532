package dev.burnish.flow.su2;

import dev.burnish.flow.Checkpointing;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.cases.Problems;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads a restart of SU2's compressible solvers as a state to start from. */
public final class Su2Restart {
  /** The share of the mesh's extent by which rounding may have moved a point. */
  private static final double ROUNDING = 1e-5;

  /** In feet. */
  private static final double INCH = 1.0 / 12;

  private final Path file;
  private final FlowCase flowCase;
  private final Mesh mesh;
  private final int dim;
  private final Su2RestartFile table;

  private Su2Restart(Path file, FlowCase flowCase) {
    this.file = file;
    this.flowCase = flowCase;
    mesh = flowCase.mesh();
    dim = mesh.dimension();
    table = Su2RestartFile.read(file, dim, mesh.vertices());
  }

  /** Returns whether a path is to be read as one of SU2's restarts, text or binary. */
  public static boolean isOne(Path path) {
    return Su2RestartFile.isOne(path);
  }

  /**
   * Returns the unknowns that {@link FlowResidual} describes, for each vertex of the mesh in turn,
   * with the momentum in fixed axes. A restart with no ν̃ gets the freestream's.
   *
   * @throws BadInputException if the file is damaged, or is of another mesh
   */
  public static double[] read(Path file, FlowCase flowCase) {
    Su2Restart restart = new Su2Restart(file, flowCase);
    // SU2 writes the points of a moving grid where they have moved to.
    double length = flowCase.timing().isEmpty() ? restart.meshUnit() : 1;
    return restart.state(
        flowCase.checkpointing().startUnits().orElseGet(() -> restart.farFieldUnits(length)));
  }

  /** In US units the mesh is in inches, and the restart of a recent SU2 in feet. */
  private double meshUnit() {
    int at = firstStray(1);
    if (at < 0) {
      return 1;
    }
    if (firstStray(INCH) < 0) {
      return INCH;
    }
    throw new BadInputException(
        "%s: point %d has %c = %s, but %s in the mesh; this is a restart of another mesh"
            .formatted(
                file,
                at / dim,
                "xyz".charAt(at % dim),
                table.get(at / dim, at % dim),
                mesh.coordinates()[at]));
  }

  /** Returns the first coordinate that is not the mesh's, given one mesh unit; or else -1. */
  private int firstStray(double unit) {
    double[] points = mesh.coordinates();
    double extent = Arrays.stream(points).map(Math::abs).max().orElse(0);
    return IntStream.range(0, points.length)
        .filter(
            at -> Math.abs(table.get(at / dim, at % dim) / unit - points[at]) > ROUNDING * extent)
        .findFirst()
        .orElse(-1);
  }

  private double[] state(Checkpointing.Units units) {
    Freestream freestream = flowCase.freestream();
    boolean turbulent = flowCase.equations() == Equations.RANS;
    int size = dim + (turbulent ? 3 : 2);
    double speed = units.soundSpeed();
    double viscosity =
        flowCase.motion().referenceMach(freestream.mach())
            * speed
            * units.length()
            / freestream.reynoldsPerLength();
    double[] state = new double[mesh.vertices() * size];
    for (int v = 0; v < mesh.vertices(); v++) {
      if (!(density(v) > 0 && soundSpeed(v) > 0)) {
        throw new BadInputException(
            file + ": point " + v + " has no positive density and pressure");
      }
      state[v * size] = density(v) / units.density();
      for (int k = 1; k <= dim; k++) {
        state[v * size + k] = table.get(v, dim + k) / (units.density() * speed);
      }
      state[v * size + dim + 1] = table.get(v, 2 * dim + 1) / (units.density() * speed * speed);
      if (turbulent) {
        double ratio =
            table.hasTurbulence()
                ? table.get(v, 2 * dim + 2) / viscosity
                : freestream.turbulence().freestreamRatio();
        state[v * size + dim + 2] = ratio / FlowResidual.NU_UNIT;
      }
    }
    return state;
  }

  /** Takes the median state of the far field or, without one, of all points, for the freestream. */
  private Checkpointing.Units farFieldUnits(double length) {
    IntStream.Builder far = IntStream.builder();
    for (Boundary boundary : mesh.boundaries()) {
      if (Problems.conditionsOf(flowCase).get(boundary.name())
          instanceof BoundaryCondition.FarField) {
        boundary.faces().stream().map(Elements::corners).flatMapToInt(Arrays::stream).forEach(far);
      }
    }
    int[] found = far.build().toArray();
    int[] points = found.length > 0 ? found : IntStream.range(0, mesh.vertices()).toArray();
    return new Checkpointing.Units(
        Arrays.stream(points).mapToDouble(this::density).sorted().toArray()[points.length / 2],
        Arrays.stream(points).mapToDouble(this::soundSpeed).sorted().toArray()[points.length / 2],
        length);
  }

  private double density(int point) {
    return table.get(point, dim);
  }

  private double soundSpeed(int point) {
    double energy = table.get(point, 2 * dim + 1) / density(point);
    for (int k = 1; k <= dim; k++) {
      double velocity = table.get(point, dim + k) / density(point);
      energy -= velocity * velocity / 2;
    }
    double gamma = flowCase.freestream().gas().gamma();
    return Math.sqrt(gamma * (gamma - 1) * energy);
  }
}
