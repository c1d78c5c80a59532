package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.generate.hybrid.Boxes.Box;
import dev.burnish.mesh.generate.hybrid.Columns;
import dev.burnish.mesh.generate.hybrid.Frame;
import dev.burnish.mesh.generate.hybrid.Model;
import dev.burnish.mesh.generate.hybrid.SizeField;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Triangle;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.surfaces.Net.Edge;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** A user's surface, mended and checked: closed, or open only in a plane of symmetry. Immutable. */
public final class Solid {
  /** Over the size: how far from a plane of symmetry a point on it may lie. */
  private static final double ON_PLANE = 2e-5;

  /**
   * The largest wall cell: in chords, and over the root of the wetted area at most and at least.
   */
  private static final double LARGEST = 0.06;

  private static final double COARSEST = 1 / 35.0;
  private static final double FINEST = 1 / 110.0;

  private final Surface surface;
  private final Optional<Mirror> mirror;
  private final Box box;
  private final double rounding;
  private final List<String> notes = new ArrayList<>();

  /**
   * Mends what has one meaning, and refuses the rest with the place.
   *
   * @param half whether a flat side in y = 0 or z = 0 is a plane of symmetry, and no wall
   */
  public Solid(Surface facets, Path file, boolean half) {
    Net net = Net.of(facets, point -> point);
    Box whole = Box.round(net.points());
    double size = whole.diagonal();
    if (net.faces().isEmpty() || !(size > 1e-30 && size < 1e30)) {
      throw new BadInputException(file + ": the facets have no size that can be meshed.");
    }
    // Text has six or seven digits, and single precision seven.
    rounding = 1e-6 * (size + Math.max(whole.low().length(), whole.high().length()));
    List<Mirror> planes = Mirror.beside(net, ON_PLANE * size);
    Seams.close(net, size, edge -> planes.stream().anyMatch(p -> p.holds(net, edge)));
    mirror = choose(net, planes, file, half);
    Predicate<Edge> inMirror = edge -> mirror.isPresent() && mirror.get().holds(net, edge);
    Seams.close(net, size, inMirror);
    Soundness soundness = new Soundness(net, file.toString(), size);
    soundness.requireClosed(inMirror);
    soundness.orient(mirror.map(plane -> plane.foot(whole.middle())).orElse(whole.middle()));
    Slivers.remove(net, rounding);
    mirror.ifPresent(plane -> layRim(net, plane));
    soundness.requireApart(rounding);
    int enclosed = soundness.dropEnclosed(whole.middle(), rounding);
    if (enclosed > 0) {
      notes.add("Left out the parts of the surface that lie inside others: " + enclosed + ".");
    }
    surface = net.surface();
    box = Box.round(surface.points());
  }

  /** A flat side with an opening in it is a wall with a hole, unless it is said to be the plane. */
  private Optional<Mirror> choose(Net net, List<Mirror> planes, Path file, boolean half) {
    List<Edge> open = net.edges().stream().filter(net::isOpen).toList();
    Optional<Mirror> cut =
        planes.stream()
            .filter(plane -> plane.cap(net).isEmpty())
            .filter(plane -> open.stream().filter(edge -> plane.holds(net, edge)).count() > 2)
            .findFirst();
    Optional<Mirror> flat = planes.stream().filter(plane -> !plane.cap(net).isEmpty()).findFirst();
    if (cut.isPresent()) {
      notes.add("The surface is open at " + cut.get().name() + ", so that is a plane of symmetry.");
      return cut;
    }
    if (!half) {
      flat.ifPresent(
          plane ->
              notes.add(
                  ("The surface is meshed as a whole body. If its flat side at " + plane.name())
                      + " is a plane of symmetry, set mesh.half = true."));
      return Optional.empty();
    }
    if (planes.isEmpty()) {
      throw new BadInputException(
          file
              + ": half of a shape must lie on one side of y = 0 or z = 0, but this crosses both.");
    }
    Mirror plane = flat.orElse(planes.get(0));
    net.replace(plane.cap(net), List.of());
    return Optional.of(plane);
  }

  private static void layRim(Net net, Mirror plane) {
    for (Edge edge : net.edges()) {
      if (net.isOpen(edge)) {
        net.move(edge.a(), plane.foot(net.point(edge.a())));
        net.move(edge.b(), plane.foot(net.point(edge.b())));
      }
    }
  }

  public Surface surface() {
    return surface;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the surface with new triangles, and all else that the mesher needs. */
  public Model model(double fineness) {
    Vec3 origin = mirror.map(plane -> plane.foot(box.middle())).orElse(box.middle());
    Frame frame = new Frame(origin, chord(), mirror.map(Mirror::turns).orElse(0));
    Net net = Net.of(surface, frame::toModel);
    double area = net.faces().stream().mapToDouble(face -> net.area(face).length() / 2).sum();
    double root = Math.sqrt(mirror.isPresent() ? 2 * area : area);
    double largest = Math.max(FINEST * root, Math.min(LARGEST, COARSEST * root));
    Remesher.remesh(net, largest, rounding / frame.unit(), fineness);
    Blunting.apply(net);
    Surface wall = net.surface();
    Box own = Box.round(wall.points());
    Columns.Growth layers = new Columns.Growth(1.34, largest, 2.5 * largest);
    SizeField sizes = new SizeField(0.2, List.of(rod(own, 1.5 * largest)));
    double radius = 40 * Math.max(own.low().length(), own.high().length()) + 40;
    return new Model(wall, mirror.isPresent(), 1, layers, sizes, Vec3.ZERO, radius, frame);
  }

  /** Returns the length along the flow: of a flat shape its mean chord, of another its whole. */
  private double chord() {
    Vec3 extent = box.high().minus(box.low());
    int across = extent.y() >= extent.z() ? 1 : 2;
    double twice = 0;
    for (Triangle triangle : surface.triangles()) {
      twice += Math.abs(triangle.area(surface.points()).along(3 - across)) / 2;
    }
    boolean flat = extent.along(across) > 2 * extent.along(3 - across);
    double length = flat ? twice / 2 / extent.along(across) : extent.x();
    // A plate across the flow has next to no length.
    return Math.max(length, box.diagonal() / 30);
  }

  /** Lies along the longest side of a box. Further out, the cells grow from those of the wall. */
  private static SizeField.Rod rod(Box box, double size) {
    Vec3 half = box.high().minus(box.middle());
    double[] sides = DoubleStream.of(half.x(), half.y(), half.z()).sorted().toArray();
    Vec3 reach =
        half.x() == sides[2]
            ? new Vec3(half.x(), 0, 0)
            : half.y() == sides[2] ? new Vec3(0, half.y(), 0) : new Vec3(0, 0, half.z());
    return new SizeField.Rod(
        box.middle().minus(reach), box.middle().plus(reach), sides[0] + 3 * size, size);
  }
}
