package dev.burnish.benchmarks.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Draws wings and flows from the ranges that the manual states, as the assignments of a case. */
final class RandomWings {
  private final Random random;

  RandomWings(long seed) {
    random = new Random(seed);
  }

  List<String> next() {
    double taper = between(0.2, 1);
    double semispan = Math.exp(between(Math.log(2), Math.log(20))) * (1 + taper) / 4;
    int panels = 1 + random.nextInt(3);
    double twist = between(-5, 5);
    double x = 0;
    double y = 0;
    double z = 0;
    List<String> assignments = new ArrayList<>();
    List<String> sections = new ArrayList<>(List.of(section(x, y, z, 1, twist)));
    for (int panel = 1; panel <= panels; panel++) {
      double share = panel == panels ? 1 : (panel + between(-0.3, 0.3)) / panels;
      double width = share * semispan - y;
      double sweep = Math.tan(Math.toRadians(between(-20, 55)));
      double dihedral = Math.tan(Math.toRadians(between(-10, 15)));
      double radius = between(0.35, 0.6);
      if (panel == 1 && radius < semispan / 4 && radius < width && random.nextBoolean()) {
        double height = radius * dihedral - Math.sin(Math.toRadians(twist)) / 2;
        assignments.add(fuselage(radius, height));
      }
      x += width * sweep;
      y += width;
      z += width * dihedral;
      double chord = panel == panels ? taper : 1 + (taper - 1) * (share + between(-0.2, 0.2));
      sections.add(section(x, y, z, chord, between(-5, 5)));
    }
    assignments.add("mesh.wing.section=" + sections);
    assignments.add(format("flow.mach=%.2f", between(0.2, 0.8)));
    assignments.add(format("flow.alpha=%.1f", between(-1, 4)));
    assignments.add(format("flow.reynolds=%.2g", Math.exp(between(Math.log(1e6), Math.log(3e7)))));
    return assignments;
  }

  /** Takes the height at which the wing leaves its side. */
  private String fuselage(double radius, double height) {
    double length = 2 * radius * between(6, 10);
    return format(
        "mesh.wing.fuselage={nose=[%.3f,0,%.3f],length=%.3f,diameter=%.3f}",
        -length * between(0.3, 0.45), height + radius * between(-0.4, 0.4), length, 2 * radius);
  }

  private String section(double x, double y, double z, double chord, double twist) {
    int camber = random.nextInt(5);
    int thickness = 6 + random.nextInt(13);
    String airfoil =
        random.nextInt(4) == 0
            ? format("naca6%d-%d%02d", 3 + random.nextInt(3), camber, thickness)
            : format("naca%d%d%02d", camber, camber == 0 ? 0 : 3 + random.nextInt(3), thickness);
    return format(
        "{airfoil='%s',trailing_edge='%s',leading_edge=[%.3f,%.3f,%.3f],chord=%.3f,twist=%.1f}",
        airfoil, random.nextInt(3) == 0 ? "blunt" : "sharp", x, y, z, chord, twist);
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
