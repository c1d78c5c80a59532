package dev.burnish.mesh.generate;

import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** The outline of a single airfoil of unit chord, with its nose at x = 0 and its tail at x = 1. */
@API(status = API.Status.STABLE)
public final class Airfoil {
  /** In degrees. Camber alone moves the nose by less from where a section's tables put it. */
  private static final double NOTABLE_TILT = 0.75;

  private static final int NOSE_SAMPLES = 1000;

  private final String name;
  private final Side upper;
  private final Side lower;
  private final List<String> notes;

  Airfoil(String name, Side upper, Side lower) {
    this(name, upper, lower, List.of());
  }

  private Airfoil(String name, Side upper, Side lower, List<String> notes) {
    this.notes = List.copyOf(notes);
    this.name = name;
    this.upper = upper;
    this.lower = lower;
  }

  /**
   * Returns a four- or five-digit NACA section with a sharp trailing edge. The thickness law is
   * continued to its zero and scaled back to unit chord, as on NASA's Turbulence Modeling Resource.
   *
   * @param code such as {@code naca2412}, {@code NACA 0012} or {@code 23012}
   * @throws BadInputException if the code names no such section
   */
  public static Airfoil naca(String code) {
    return new NacaSection(code).airfoil(true);
  }

  /** Like {@link #naca}, but with the standard trailing edge, open by 2.1% of the thickness. */
  public static Airfoil nacaBlunt(String code) {
    return new NacaSection(code).airfoil(false);
  }

  /**
   * Tells whether the text has the form of a NACA code: four or five digits, after "naca" or not.
   */
  public static boolean isNacaCode(String text) {
    return NacaSection.isCode(text);
  }

  /**
   * Reads a Selig or Lednicer coordinate file, in any unit and either direction, and passes a
   * spline through its points. The outline is moved and scaled to unit chord, but never turned.
   *
   * @throws BadInputException if the file cannot be read or does not hold one airfoil
   */
  public static Airfoil read(Path file) {
    CoordinateFile coordinates = CoordinateFile.read(file);
    Airfoil shape = OutlineFit.airfoil(file.toString(), new Outline(coordinates));
    List<String> notes = new ArrayList<>(coordinates.notes());
    double tilt = shape.tilt();
    if (Math.abs(tilt) >= NOTABLE_TILT) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The chord line of %s lies at %.1f degrees, nose %s. The angle of attack is measured"
                  + " from the file's x axis, so the chord meets the flow at alpha %s %2$.1f.",
              file.getFileName(),
              Math.abs(tilt),
              tilt > 0 ? "up" : "down",
              tilt > 0 ? "+" : "-"));
    }
    return new Airfoil(shape.name, shape.upper, shape.lower, notes);
  }

  /** Returns sentences for the user about the coordinate file, such as that it lies at an angle. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the section's NACA name, or the file that it came from. */
  @Override
  public String toString() {
    return name;
  }

  Side upper() {
    return upper;
  }

  Side lower() {
    return lower;
  }

  /** Returns the thickness of the trailing edge. */
  double base() {
    return upper.at(1).distance(lower.at(1));
  }

  boolean hasSharpNose() {
    return Outline.turn(upper.at(1e-7), upper.at(0), lower.at(1e-7)) > 0.1;
  }

  /** Returns the degrees, nose up, of the line from the trailing edge to the farthest point. */
  private double tilt() {
    Point tail = upper.at(1).towards(lower.at(1), 0.5);
    Point chord = new Point(0, 0);
    for (int k = -NOSE_SAMPLES; k <= NOSE_SAMPLES; k++) {
      Point reach = (k < 0 ? lower : upper).at(0.3 * Math.abs(k) / NOSE_SAMPLES).minus(tail);
      chord = reach.length() > chord.length() ? reach : chord;
    }
    return Math.toDegrees(StrictMath.atan2(chord.y(), -chord.x()));
  }
}
