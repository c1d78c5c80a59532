package dev.burnish.mesh.generate;

import dev.burnish.spi.BadInputException;
import java.nio.file.Path;

/** The outline of a single airfoil of unit chord, with its nose at x = 0 and its tail at x = 1. */
public final class Airfoil {
  private final String name;
  private final Side upper;
  private final Side lower;

  Airfoil(String name, Side upper, Side lower) {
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
    return OutlineFit.airfoil(file.toString(), new Outline(coordinates));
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
}
