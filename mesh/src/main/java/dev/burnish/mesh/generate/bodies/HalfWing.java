package dev.burnish.mesh.generate.bodies;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import dev.burnish.mesh.generate.curves.Stretching;
import dev.burnish.mesh.generate.hybrid.Boxes.Box;
import dev.burnish.mesh.generate.hybrid.Columns;
import dev.burnish.mesh.generate.hybrid.Frame;
import dev.burnish.mesh.generate.hybrid.Gmsh;
import dev.burnish.mesh.generate.hybrid.Model;
import dev.burnish.mesh.generate.hybrid.SizeField;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.profile.Profile;
import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** A user's wing, which is straight between its sections. Lengths are in mean chords. */
public final class HalfWing {
  /** In radians: the turn of the wall from one cell to the next at the nose. */
  private static final double NOSE_TURN = 0.16;

  private static final Columns.Growth LAYERS = new Columns.Growth(1.32, 0.2, 0.35);
  private static final int RODS = 3;

  /** How far above or below the fuselage's axis the wing may meet it, in radii. */
  private static final double HIGHEST = 0.95;

  /** The clear barrel that a wing needs before and behind it, in its chords. */
  private static final double CLEAR = 0.1;

  /** The usual lengths of a fuselage's ends, in radii. */
  private static final double NOSE = 3.2;

  private static final double TAIL = 5.8;

  private final List<Station> stations;
  private final List<List<Vec3>> loops = new ArrayList<>();
  private final Frame frame;
  private final double fineness;
  private final double tip;

  /** A section in a plane of constant y. The twist is in degrees, nose up about the nose. */
  public record Station(Profile profile, Vec3 nose, double chord, double twist) {}

  /**
   * A fuselage with its nose at the origin, whose ends are fitted unless their lengths are given.
   */
  public record Body(double radius, double length, OptionalDouble nose, OptionalDouble tail) {}

  /** Takes stations in the order of y. */
  public HalfWing(List<Station> stations, Frame frame, double fineness) {
    this.stations = stations;
    this.frame = frame;
    this.fineness = fineness;
    tip = place(stations.size() - 1);
    double radius =
        stations.stream().mapToDouble(s -> WingSection.noseRadius(s.profile)).min().orElseThrow();
    double nose = Math.max(5e-4, Math.min(0.004, NOSE_TURN * radius));
    WingSection.Spacing spacing = new WingSection.Spacing(nose, 0.03, 0.005, 0.2);
    List<Double> shares = Stretching.points(0, 1, s -> spacing.at(s, 1 - s), fineness);
    for (Station station : stations) {
      List<Vec3> points =
          WingSection.of(station.profile, shares)
              .placed(Vec3.ZERO, station.chord, station.twist, 1);
      Vec3 shift = station.nose.minus(nose(station));
      loops.add(points.stream().map(shift::plus).toList());
    }
  }

  /** Returns where a section's nose is, when its quarter chord is at the origin. */
  private static Vec3 nose(Station station) {
    double twist = Math.toRadians(station.twist);
    return new Vec3(-StrictMath.cos(twist), 0, StrictMath.sin(twist)).times(station.chord / 4);
  }

  /** Returns the wing, on a fuselage whose nose is at the origin if it has one. */
  public Model model(Optional<Body> fuselage, Gmsh gmsh) {
    Surface wall = new Surface();
    List<SizeField.Rod> rods = rods();
    if (fuselage.isPresent()) {
      Body body = fuselage.get();
      List<Double> breaks = breaksOutside(body);
      double scale = 0.7 * chord(breaks.get(0));
      lofted(breaks, 0.04).addWithFuselage(wall, hull(body, breaks.get(0)), scale, gmsh);
      Vec3 tail = new Vec3(body.length(), 0, 0);
      rods.add(new SizeField.Rod(Vec3.ZERO, tail, 1.7 * body.radius(), body.radius() / 2.5));
    } else if (place(0) > 0) {
      lofted(places(), 0.015).addClosed(wall, LoftedWing.PATCH, spanwise(0).times(-1));
      requireOffThePlane(wall);
    } else {
      lofted(places(), 0.06).addOpen(wall);
    }
    Box box = Box.round(wall.points());
    double radius = Math.max(100, 15 * box.high().withY(tip).distance(box.low().withY(0)));
    SizeField sizes = new SizeField(0.2, rods);
    return new Model(wall, true, 1, LAYERS, sizes, box.middle().withY(0), radius, frame);
  }

  /** Returns the true shape of that model. */
  public Outside outside(Optional<Body> fuselage) {
    DoubleFunction<List<Vec3>> sections = new HalfWing(stations, frame, Skin.FINENESS)::section;
    Vec3 outward = spanwise(stations.size() - 2);
    Skin skin =
        fuselage.isEmpty() && place(0) > 0
            ? new Skin(sections, place(0), spanwise(0).times(-1), tip, outward)
            : Skin.open(sections, tip, outward);
    Optional<Hull> hull = fuselage.map(body -> hull(body, breaksOutside(body).get(0)));
    return (wall, point) ->
        wall.equals(Fuselage.PATCH) ? hull.orElseThrow().foot(point) : skin.foot(point);
  }

  private void requireOffThePlane(Surface wall) {
    Vec3 inmost = Collections.min(wall.points(), Comparator.comparingDouble(Vec3::y));
    if (inmost.y() <= 0) {
      throw new BadInputException(
          "the wing's rounded root crosses the plane of symmetry at "
              + frame.place(inmost)
              + "; put the first section at y = 0, or further out");
    }
  }

  /** Takes the spacing at the root, in its chords. */
  private LoftedWing lofted(List<Double> breaks, double rootSpacing) {
    double root = breaks.get(0);
    return new LoftedWing(
        this::section,
        breaks,
        y -> {
          double fromRoot = rootSpacing * chord(root) + 0.3 * (y - root);
          return Math.min(free(y), Math.min(fromRoot, 0.015 * chord(tip) + 0.3 * (tip - y)));
        },
        spanwise(stations.size() - 2),
        fineness);
  }

  /** Returns the spacing along the span, away from its ends. A long wing's flow changes slowly. */
  private double free(double y) {
    return chord(y) * Math.max(0.1, Math.min(0.35, (tip - place(0)) / 22));
  }

  private List<SizeField.Rod> rods() {
    List<SizeField.Rod> rods = new ArrayList<>();
    double length = (tip - place(0)) / RODS;
    for (int k = 0; k < RODS; k++) {
      double from = place(0) + k * length;
      double y = from + length / 2;
      rods.add(
          new SizeField.Rod(
              middle(from), middle(from + length), 0.7 * chord(y), 0.06 + free(y) / 2));
    }
    return rods;
  }

  /** Returns where the wing leaves a fuselage, and the places of the sections well outside it. */
  private List<Double> breaksOutside(Body body) {
    Hull hull = new Hull(body.radius, 0, body.length, body.length, 0);
    double inside = 0;
    double side = hull.radius();
    for (int halving = 0; halving < 40; halving++) {
      double y = (inside + side) / 2;
      if (y < hull.sideAt(middle(y).z())) {
        inside = y;
      } else {
        side = y;
      }
    }
    double bend = 0.01 * chord(side);
    for (Vec3 point : section(side)) {
      if (Math.abs(point.z()) > HIGHEST * hull.radius()) {
        throw refusal("it passes over or under the fuselage's side", point);
      }
      bend = Math.max(bend, Math.abs(hull.sideAt(point.z()) - side));
    }
    if (place(0) > 1.05 * hull.radius()) {
      throw refusal("its first section lies outside the fuselage", stations.get(0).nose);
    }
    double clear = side + 2.5 * bend;
    if (tip <= clear) {
      throw refusal("it ends inside the fuselage", middle(tip));
    }
    List<Double> breaks = new ArrayList<>(List.of(side));
    places().stream().filter(y -> y > clear).forEach(breaks::add);
    return breaks;
  }

  /** Returns the fuselage's shape, if its barrel has room for the wing. */
  private Hull hull(Body body, double side) {
    Box root = Box.round(section(side));
    double ahead = root.low().x() - CLEAR * chord(side);
    double behind = body.length - root.high().x() - CLEAR * chord(side);
    double nose = body.nose.orElse(Math.max(body.radius, Math.min(NOSE * body.radius, ahead)));
    double tail = body.tail.orElse(Math.max(body.radius, Math.min(TAIL * body.radius, behind)));
    if (nose > ahead) {
      throw refusal("it reaches the fuselage's nose", root.low());
    }
    if (tail > behind) {
      throw refusal("it reaches the fuselage's tail", root.high());
    }
    return new Hull(body.radius, nose, body.length - tail, body.length, 0);
  }

  private BadInputException refusal(String cause, Vec3 point) {
    return new BadInputException(
        "the wing must pass through the straight part of the fuselage, but at "
            + (frame.place(point) + " " + cause));
  }

  /** Inside the first section, the first panel goes on straight. */
  private List<Vec3> section(double y) {
    int k = panel(y);
    double share = (y - place(k)) / (place(k + 1) - place(k));
    List<Vec3> inner = loops.get(k);
    List<Vec3> outer = loops.get(k + 1);
    return Lists.transform(
        ContiguousSet.closedOpen(0, inner.size()).asList(),
        i -> inner.get(i).plus(share, outer.get(i).minus(inner.get(i))));
  }

  private double chord(double y) {
    int k = panel(y);
    double share = Math.max(0, (y - place(k)) / (place(k + 1) - place(k)));
    return stations.get(k).chord + share * (stations.get(k + 1).chord - stations.get(k).chord);
  }

  private Vec3 middle(double y) {
    return Box.round(section(y)).middle();
  }

  /** Returns the direction of a panel, as seen from ahead. */
  private Vec3 spanwise(int panel) {
    Vec3 run = stations.get(panel + 1).nose.minus(stations.get(panel).nose);
    return new Vec3(0, run.y(), run.z()).unit();
  }

  private int panel(double y) {
    int k = 0;
    while (k + 2 < stations.size() && y > place(k + 1)) {
      k++;
    }
    return k;
  }

  private List<Double> places() {
    return stations.stream().map(station -> station.nose.y()).toList();
  }

  private double place(int station) {
    return stations.get(station).nose.y();
  }
}
