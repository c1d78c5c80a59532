package dev.burnish.flow;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A flow that a solve can {@linkplain FlowSolver#solveFrom start from}, at another condition or on
 * another mesh. Immutable, so any thread may use it.
 */
@API(status = API.Status.STABLE)
public final class FlowState {
  static final String WALLS = "walls";

  /** The vertices and one boundary, of all solid walls. It has no cells. */
  final Mesh outline;

  /** As {@link dev.burnish.rans.FlowResidual} defines them, in the order of the vertices. */
  final double[] unknowns;

  final Wind wind;

  /**
   * What of the freestream a flow is adapted or extrapolated by.
   *
   * @param pitch the degrees by which the axes of the velocities are nose up
   */
  record Wind(double mach, double alpha, double pitch, double reynolds, double gamma) {
    static Wind of(Freestream flow, double pitch) {
      return new Wind(
          flow.mach(), flow.alpha(), pitch, flow.reynoldsPerLength(), flow.gas().gamma());
    }

    /** Returns the pitch of a case's grid in a time step. */
    static double pitchOf(FlowCase flowCase, int timeStep) {
      Motion motion = flowCase.motion();
      return motion.pitch().at(timeOf(flowCase, timeStep)) - motion.rotation().tilt();
    }

    static double timeOf(FlowCase flowCase, int timeStep) {
      return flowCase.timing().isEmpty() ? 0 : timeStep * flowCase.timing().get().steps().size();
    }
  }

  FlowState(Mesh outline, double[] unknowns, Wind wind) {
    this.outline = outline;
    this.unknowns = unknowns;
    this.wind = wind;
  }

  /**
   * Reads the flow that a case names as its start, if it names one.
   *
   * @throws BadInputException if the file is damaged, or of another dimension than the case
   */
  public static Optional<FlowState> startOf(FlowCase flowCase) {
    if (flowCase.checkpointing().start().isEmpty()) {
      return Optional.empty();
    }
    Path file = flowCase.checkpointing().start().get();
    if (Su2Restart.isOne(file)) {
      double[] unknowns = Su2Restart.read(file, flowCase);
      return Optional.of(
          new FlowState(outlineOf(flowCase), unknowns, Wind.of(flowCase.freestream(), 0)));
    }
    FlowState flow =
        Checkpoint.read(Files.isDirectory(file) ? file.resolve(Checkpoint.FILE) : file).flow();
    if (flow.outline.dimension() != flowCase.mesh().dimension()) {
      throw new BadInputException(
          file
              + ": a flow in "
              + flow.outline.dimension()
              + "D cannot start a case in "
              + flowCase.mesh().dimension()
              + "D");
    }
    return Optional.of(flow);
  }

  /** Returns whether this flow has the mesh's vertices, and so needs no interpolation onto it. */
  public boolean isOn(Mesh mesh) {
    return outline.dimension() == mesh.dimension()
        && Arrays.equals(outline.coordinates(), mesh.coordinates());
  }

  /** Returns what the other ranks need to know of this flow. */
  double[] sketch() {
    return new double[] {
      outline.dimension(), wind.mach(), wind.alpha(), wind.pitch(), wind.reynolds(), wind.gamma()
    };
  }

  /** Returns a flow of no vertices. */
  static FlowState hollow(double[] sketch) {
    return new FlowState(
        Crew.hollowMesh((int) sketch[0]),
        new double[0],
        new Wind(sketch[1], sketch[2], sketch[3], sketch[4], sketch[5]));
  }

  int blockSize() {
    return unknowns.length / outline.vertices();
  }

  static Mesh outlineOf(FlowCase flowCase) {
    Mesh mesh = flowCase.mesh();
    List<Elements> faces = new ArrayList<>();
    Set<String> walls = flowCase.boundaryNames(CaseBoundary::isSolid);
    for (Boundary boundary : mesh.boundaries()) {
      if (walls.contains(boundary.name())) {
        faces.addAll(boundary.faces());
      }
    }
    return outline(mesh.dimension(), mesh.coordinates(), faces);
  }

  static Mesh outline(int dimension, double[] coordinates, List<Elements> walls) {
    return new Mesh(dimension, coordinates, List.of(), List.of(new Boundary(WALLS, walls)));
  }

  void storeIn(Archive archive) {
    archive.numbers.put("mesh.dimension", (double) outline.dimension());
    archive.reals.put("mesh.coordinates", outline.coordinates());
    for (Elements faces : outline.boundaries().get(0).faces()) {
      String name = wallsOf(faces.shape());
      int[] before = archive.integers.getOrDefault(name, new int[0]);
      int[] all = Arrays.copyOf(before, before.length + faces.corners().length);
      System.arraycopy(faces.corners(), 0, all, before.length, faces.corners().length);
      archive.integers.put(name, all);
    }
    archive.reals.put("flow.unknowns", unknowns);
    archive.numbers.put("flow.mach", wind.mach());
    archive.numbers.put("flow.alpha", wind.alpha());
    archive.numbers.put("flow.pitch", wind.pitch());
    archive.numbers.put("flow.reynolds", wind.reynolds());
    archive.numbers.put("flow.gamma", wind.gamma());
  }

  static FlowState from(Archive archive, Path file) {
    int dimension = Archive.required(archive.numbers, "mesh.dimension", file).intValue();
    double[] coordinates = Archive.required(archive.reals, "mesh.coordinates", file);
    double[] unknowns = Archive.required(archive.reals, "flow.unknowns", file);
    int vertices = dimension == 2 || dimension == 3 ? coordinates.length / dimension : 0;
    boolean sound =
        vertices > 0
            && unknowns.length % vertices == 0
            && unknowns.length / vertices > dimension + 1;
    List<Elements> walls = new ArrayList<>();
    for (Shape shape :
        dimension == 2 ? List.of(Shape.LINE) : List.of(Shape.TRIANGLE, Shape.QUADRILATERAL)) {
      int[] corners = archive.integers.getOrDefault(wallsOf(shape), new int[0]);
      sound &= corners.length % shape.corners() == 0;
      for (int corner : corners) {
        sound &= corner >= 0 && corner < vertices;
      }
      walls.add(new Elements(shape, corners));
    }
    if (!sound) {
      throw Archive.damaged(file, "its flow does not fit its mesh");
    }
    return new FlowState(
        outline(dimension, coordinates, walls),
        unknowns,
        new Wind(
            Archive.required(archive.numbers, "flow.mach", file),
            Archive.required(archive.numbers, "flow.alpha", file),
            archive.numbers.getOrDefault("flow.pitch", 0.0),
            Archive.required(archive.numbers, "flow.reynolds", file),
            Archive.required(archive.numbers, "flow.gamma", file)));
  }

  private static String wallsOf(Shape shape) {
    return "mesh.walls.".concat(shape.name().toLowerCase(Locale.ROOT));
  }
}
