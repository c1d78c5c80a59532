package dev.burnish.mesh.generate;

import dev.burnish.mesh.generate.profile.CoordinateFile;
import dev.burnish.mesh.generate.profile.NacaSection;
import dev.burnish.mesh.generate.profile.Outline;
import dev.burnish.mesh.generate.profile.OutlineFit;
import dev.burnish.mesh.generate.profile.Profile;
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

  final Profile profile;
  private final List<String> notes;

  Airfoil(Profile profile, List<String> notes) {
    this.profile = profile;
    this.notes = List.copyOf(notes);
  }

  /**
   * Returns a four- or five-digit NACA section with a sharp trailing edge. The thickness law is
   * continued to its zero and scaled back to unit chord, as on NASA's Turbulence Modeling Resource.
   *
   * @param code such as {@code naca2412}, {@code NACA 0012} or {@code 23012}
   * @throws BadInputException if the code names no such section
   */
  public static Airfoil naca(String code) {
    return new Airfoil(new NacaSection(code).profile(true), List.of());
  }

  /** Like {@link #naca}, but with the standard trailing edge, open by 2.1% of the thickness. */
  public static Airfoil nacaBlunt(String code) {
    return new Airfoil(new NacaSection(code).profile(false), List.of());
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
    Profile shape = OutlineFit.profile(file.toString(), new Outline(coordinates));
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
    return new Airfoil(shape, notes);
  }

  /** Returns sentences for the user about the coordinate file, such as that it lies at an angle. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the section's NACA name, or the file that it came from. */
  @Override
  public String toString() {
    return profile.name();
  }
}
