package dev.burnish.mesh.generate;

import dev.burnish.mesh.generate.profile.CoordinateFile;
import dev.burnish.mesh.generate.profile.NacaSection;
import dev.burnish.mesh.generate.profile.Outline;
import dev.burnish.mesh.generate.profile.OutlineFit;
import dev.burnish.mesh.generate.profile.PlainFlap;
import dev.burnish.mesh.generate.profile.Profile;
import dev.burnish.mesh.generate.profile.SixSeries;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** The outline of a single airfoil of unit chord, with its nose at x = 0 and its tail at x = 1. */
@API(status = API.Status.STABLE)
public final class Airfoil {
  /** A flap's hinge, as a share of the chord, where a case gives none. */
  public static final double USUAL_HINGE = 0.75;

  /** The foremost hinge. */
  public static final double FIRST_HINGE = 0.4;

  /** The rearmost hinge. */
  public static final double LAST_HINGE = 0.95;

  /** The degrees that a flap may turn either way. */
  public static final double MOST_FLAP = 60;

  /** In degrees. Camber alone moves the nose by less from where a section's tables put it. */
  private static final double NOTABLE_TILT = 0.75;

  final Profile profile;
  private final List<String> notes;

  Airfoil(Profile profile, List<String> notes) {
    this.profile = profile;
    this.notes = List.copyOf(notes);
  }

  /**
   * Returns a NACA section with a sharp trailing edge. For four or five digits, the thickness law
   * is continued to its zero and scaled back to unit chord, as on NASA's Turbulence Modeling
   * Resource.
   *
   * @param code such as {@code naca2412}, {@code NACA 0012}, {@code 23012} or {@code naca63-412}
   * @throws BadInputException if the code names no such section
   */
  public static Airfoil naca(String code) {
    return naca(code, true);
  }

  /**
   * Like {@link #naca}, but with the standard trailing edge. That is open by 2.1% of the thickness
   * for four or five digits, and by 0.42% in the 6A-series; the 6-series ends in a cusp.
   */
  public static Airfoil nacaBlunt(String code) {
    return naca(code, false);
  }

  private static Airfoil naca(String code, boolean closed) {
    if (SixSeries.isCode(code)) {
      return new Airfoil(new SixSeries(code).profile(closed), List.of());
    }
    Profile profile = new NacaSection(code).profile(closed);
    String sixSeries = profile.name().replaceFirst("^NACA (6[345])([0-9]{3})$", "naca$1-$2");
    return new Airfoil(
        profile,
        sixSeries.equals(profile.name())
            ? List.of()
            : List.of(
                (profile.name() + " is taken as a five-digit section, with much camber.")
                    + (" For that of the 6-series, write " + sixSeries + ".")));
  }

  /**
   * Tells whether the text has the form of a NACA code: four or five digits or a name of the
   * 6-series, after "naca" or not.
   */
  public static boolean isNacaCode(String text) {
    return NacaSection.isCode(text) || SixSeries.isCode(text);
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

  /**
   * Returns the section with a plain flap, hinged half way between its surfaces.
   *
   * @param hinge the hinge's x, from 0.4 to 0.95
   * @param angle in degrees with the trailing edge down, up to 60 either way
   * @throws BadInputException if either is out of its range
   */
  public Airfoil withFlap(double hinge, double angle) {
    return new Airfoil(flap(hinge, angle).profile(), notes);
  }

  /** Returns the y of the hinge that {@link #withFlap} puts at this x. */
  public double hingeHeight(double hinge) {
    return flap(hinge, 0).hinge().y();
  }

  private PlainFlap flap(double hinge, double angle) {
    if (!(hinge >= FIRST_HINGE && hinge <= LAST_HINGE)) {
      throw new BadInputException("a flap's hinge must be from 0.4 to 0.95 chords, not " + hinge);
    }
    if (!(Math.abs(angle) <= MOST_FLAP)) {
      throw new BadInputException("a flap's angle must be from -60 to 60 degrees, not " + angle);
    }
    return new PlainFlap(profile, hinge, angle);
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
