package dev.burnish.mesh.generate;

import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.bodies.HalfWing;
import dev.burnish.mesh.generate.hybrid.Frame;
import dev.burnish.mesh.generate.hybrid.Gmsh;
import dev.burnish.mesh.generate.hybrid.HybridMesher;
import dev.burnish.mesh.generate.hybrid.Model;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.spi.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/**
 * The half of a wing at y ≥ 0, with x aft and z up. It is straight between its sections, and has a
 * round tip. Lengths are in any one unit. Immutable.
 */
@API(status = API.Status.STABLE)
public final class Wing {
  /** The degrees that a section may be twisted either way. */
  public static final double MOST_TWIST = 45;

  /**
   * The tangent of the steepest dihedral, 60°. Sections stay upright, so it halves the thickness.
   */
  private static final double STEEPEST = 1.7321;

  /** In root chords. A root this near the plane of symmetry is on it. */
  private static final double ON_PLANE = 1e-4;

  private final List<Section> sections;
  private final Optional<Fuselage> fuselage;

  /**
   * A cut through the wing at constant y.
   *
   * @param airfoil its shape
   * @param x of the leading edge
   * @param y of the leading edge
   * @param z of the leading edge
   * @param chord its length
   * @param twist in degrees, nose up, about the leading edge
   */
  public record Section(Airfoil airfoil, double x, double y, double z, double chord, double twist) {
    private Vec3 nose() {
      return new Vec3(x, y, z);
    }
  }

  /**
   * A round fuselage along x: a nose, a straight part that the wing passes through, and a tail.
   *
   * @param x of its foremost point
   * @param z of its axis
   * @param length of the whole
   * @param diameter of the straight part
   * @param noseLength ahead of that; else 1.6 diameters, or as much as the wing leaves room for
   * @param tailLength behind it; else 2.9 diameters, likewise
   */
  public record Fuselage(
      double x,
      double z,
      double length,
      double diameter,
      OptionalDouble noseLength,
      OptionalDouble tailLength) {
    /** Refuses sizes that are not positive. */
    public Fuselage {
      if (!(length > 0 && diameter > 0 && noseLength.orElse(1) > 0 && tailLength.orElse(1) > 0)) {
        throw new BadInputException("a fuselage's sizes must be positive");
      }
    }

    private HalfWing.Body inUnitsOf(double unit) {
      return new HalfWing.Body(
          diameter / 2 / unit,
          length / unit,
          noseLength.stream().map(given -> given / unit).findAny(),
          tailLength.stream().map(given -> given / unit).findAny());
    }
  }

  /**
   * Takes two or more sections, from root to tip. Without a fuselage, a root at y > 0 is rounded.
   *
   * @throws BadInputException if they do not make a wing
   */
  public Wing(List<Section> sections, Optional<Fuselage> fuselage) {
    this.sections = List.copyOf(sections);
    this.fuselage = fuselage;
    if (sections.size() < 2) {
      throw new BadInputException("a wing needs at least two sections, its root and its tip");
    }
    for (int k = 0; k < sections.size(); k++) {
      check(k);
    }
  }

  private void check(int k) {
    Section section = sections.get(k);
    if (!(section.chord > 0
        && Double.isFinite(section.chord + section.nose().length())
        && Math.abs(section.twist) <= MOST_TWIST)) {
      throw new BadInputException(
          "section " + (k + 1) + " needs a place, a positive chord and a twist within 45 degrees");
    }
    String name = "section " + (k + 1) + ", at " + section.nose().place(section.chord) + ", ";
    if (section.y < -ON_PLANE * section.chord) {
      throw new BadInputException(name + "lies beyond y = 0; give the half of the wing at y > 0");
    }
    if (k == 0) {
      return;
    }
    Vec3 run = section.nose().minus(sections.get(k - 1).nose());
    if (run.y() <= 2 * ON_PLANE * sections.get(0).chord) {
      throw new BadInputException(
          name
              + "is no further out in y than the one before, so the wing crosses itself there;"
              + " give the sections from root to tip, with y along the span");
    }
    if (Math.abs(run.z()) > STEEPEST * run.y()) {
      throw new BadInputException(name + "ends a panel with more than 60 degrees of dihedral");
    }
  }

  /** Returns the area of this half, from its chords. The root's goes on through a fuselage. */
  public double area() {
    return overArea(section -> 1);
  }

  /** Returns the mean aerodynamic chord. */
  public double meanChord() {
    return overArea(Section::chord) / area();
  }

  /** Returns x, y and z of the point on the plane of symmetry at a quarter of the mean chord. */
  public List<Double> quarterChord() {
    return List.of(
        overArea(Section::x) / area() + meanChord() / 4, 0.0, overArea(Section::z) / area());
  }

  /** Integrates what is linear along each panel. */
  private double overArea(ToDoubleFunction<Section> value) {
    Section root = sections.get(0);
    double sum = fuselage.isPresent() ? root.y * root.chord * value.applyAsDouble(root) : 0;
    for (int k = 1; k < sections.size(); k++) {
      Section inner = sections.get(k - 1);
      Section outer = sections.get(k);
      double weighted =
          value.applyAsDouble(inner) * (2 * inner.chord + outer.chord)
              + value.applyAsDouble(outer) * (inner.chord + 2 * outer.chord);
      sum += (outer.y - inner.y) * weighted / 6;
    }
    return sum;
  }

  /**
   * Returns the mesh, with the boundaries {@code wing}, {@code symmetry} and {@code farfield}, and
   * {@code body} for a fuselage. This runs the Gmsh program.
   *
   * @param reynolds per unit of length; zero for inviscid flow
   * @param fineness the points in each direction are proportional to it, from 0.4 to 3
   * @throws BadInputException if a value is out of range, the wing misses its fuselage, or Gmsh is
   *     missing or fails
   */
  public MeshFile mesh(double reynolds, double fineness) {
    double unit = meanChord();
    Configuration.checkRanges(reynolds * unit, fineness);
    Gmsh gmsh = Gmsh.installed();
    Model model = half(fineness).model(body(), gmsh);
    List<String> notes =
        sections.stream().flatMap(section -> section.airfoil.notes().stream()).distinct().toList();
    return Configuration.described(
        HybridMesher.mesh(model, reynolds * unit, fineness, gmsh), notes);
  }

  BodyWalls walls(double fineness) {
    return new BodyWalls(half(fineness).outside(body()), frame());
  }

  private Frame frame() {
    Vec3 origin = fuselage.map(f -> new Vec3(f.x, 0, f.z)).orElse(sections.get(0).nose().withY(0));
    return new Frame(origin, meanChord(), 0);
  }

  private HalfWing half(double fineness) {
    Frame frame = frame();
    return new HalfWing(sections.stream().map(s -> station(s, frame)).toList(), frame, fineness);
  }

  private Optional<HalfWing.Body> body() {
    return fuselage.map(f -> f.inUnitsOf(meanChord()));
  }

  private HalfWing.Station station(Section section, Frame frame) {
    boolean onPlane = section.y <= ON_PLANE * sections.get(0).chord;
    Vec3 nose = frame.toModel(onPlane ? section.nose().withY(0) : section.nose());
    return new HalfWing.Station(
        section.airfoil.profile, nose, section.chord / frame.unit(), section.twist);
  }
}
