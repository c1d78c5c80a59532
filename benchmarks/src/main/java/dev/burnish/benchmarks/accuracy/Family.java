package dev.burnish.benchmarks.accuracy;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.flow.CaseFile;
import dev.burnish.rans.Quantity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A flow whose grid limit is known, and some meshes for it.
 *
 * @param limits of its coefficients, where those are known far better than the meshes give them
 * @param meshes the assignments that choose each, apart by spaces
 */
record Family(
    String name, Supplier<CaseFile> flow, Map<Quantity, Double> limits, List<String> meshes) {
  static final Family NACA =
      new Family(
          "NACA 0012, 10°",
          () -> airfoil("flow.alpha=10 flow.reynolds=6e6"),
          Map.of(Quantity.CD, 0.01222, Quantity.CL, 1.091),
          with(finenesses(0.35, 0.5, 0.7, 1), "mesh.fineness=0.6 mesh.cells=triangles"));

  static final Family JOUKOWSKI =
      new Family(
          "Joukowski",
          () ->
              airfoil("flow.reynolds=6e6 flow.temperature=288.89")
                  .with(List.of(path("mesh.airfoil", Joukowski.file()))),
          Map.of(Quantity.CD, 0.007907),
          finenesses(0.35, 0.5, 0.7, 1));

  static final Family RAE =
      new Family(
          "RAE 2822, cl 0.824",
          () -> read(Checkout.shared("faults/answers/rae2822.toml")),
          Map.of(Quantity.CD, 0.0186),
          finenesses(0.4, 0.55, 0.75, 1));

  /** Those whose limits are not published, but come from {@link LimitsCommand}. */
  static final List<Family> OWN =
      List.of(
          new Family(
              "NACA 0012, 15°",
              () -> airfoil("flow.alpha=15 flow.reynolds=6e6"),
              Map.of(Quantity.CD, 0.021098, Quantity.CL, 1.5503),
              finenesses(0.5, 0.7, 1)),
          new Family(
              "Euler, Mach 0.8",
              () -> airfoil("flow.equations=euler flow.mach=0.8 flow.alpha=1.25"),
              Map.of(Quantity.CD, 0.022616, Quantity.CL, 0.3549),
              with(finenesses(0.35, 0.5, 0.7), "mesh.fineness=0.5 mesh.cells=triangles")),
          new Family(
              "Euler, Mach 2",
              () -> airfoil("flow.equations=euler flow.mach=2 flow.alpha=4"),
              Map.of(Quantity.CD, 0.101449, Quantity.CL, 0.14698),
              finenesses(0.35, 0.6)),
          new Family(
              "Laminar, Re 5,000",
              () -> airfoil("flow.equations=laminar flow.mach=0.5 flow.reynolds=5000"),
              Map.of(Quantity.CD, 0.055347),
              finenesses(0.35, 0.5, 0.8)));

  static List<Family> all() {
    Map<Quantity, Double> wing = Map.of(Quantity.CD, 0.01705, Quantity.CL, 0.271);
    List<Family> all = new ArrayList<>(List.of(NACA, JOUKOWSKI, RAE));
    all.addAll(OWN);
    all.add(
        new Family(
            "Euler, Mach 0.5",
            () -> airfoil("flow.equations=euler flow.mach=0.5 flow.alpha=2"),
            Map.of(Quantity.CD, 0.0),
            with(finenesses(0.35, 0.7), "mesh.fineness=0.5 mesh.cells=triangles")));
    all.add(one("NASA's NACA 0012", "naca0012", "", NACA.limits));
    all.add(
        one(
                "Flat plate, 35 × 25",
                "bump",
                "flatplate_clust2_4levelsdown_35x25.p2dfmt",
                Map.of(Quantity.CD, 0.00286))
            .with("flow.reynolds=5e6", "reference.area=2"));
    all.add(
        one(
            "Bump, 89 × 41",
            "bump",
            "bump_4levelsdown_89x41.p2dfmt",
            Map.of(Quantity.CD, 0.003567, Quantity.CL, 0.02492)));
    all.add(
        new Family(
            "Laminar, hybrid mesh",
            () -> read(Checkout.shared("faults/answers/hybrid.toml")),
            OWN.get(3).limits,
            List.of("")));
    all.add(one("ONERA M6, hexahedra", "onera-m6-coarse", "", wing));
    all.add(one("ONERA M6, tetrahedra", "onera-m6-coarse-tets", "", wing));
    return all;
  }

  CaseFile on(String mesh) {
    return flow.get().with(words(mesh));
  }

  double limit(Quantity quantity) {
    return Objects.requireNonNull(limits.get(quantity));
  }

  private Family with(String... assignments) {
    return new Family(name, () -> flow.get().with(List.of(assignments)), limits, meshes);
  }

  /** Takes a shared case, and another of NASA's grids for it or none. */
  private static Family one(
      String name, String sharedCase, String grid, Map<Quantity, Double> limits) {
    Supplier<CaseFile> flow =
        () ->
            read(Checkout.sharedCase(sharedCase))
                .with(
                    grid.isEmpty()
                        ? List.of()
                        : List.of(path("mesh", Checkout.shared("formats/plot3d/" + grid))));
    return new Family(name, flow, limits, List.of(""));
  }

  private static CaseFile airfoil(String assignments) {
    return CaseFile.read(Checkout.AIRFOIL_CASE, words(assignments));
  }

  private static CaseFile read(Path file) {
    return CaseFile.read(file, List.of());
  }

  private static String path(String key, Path file) {
    return key + "='" + file + "'";
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  private static List<String> finenesses(double... values) {
    return Arrays.stream(values).mapToObj(value -> "mesh.fineness=" + value).toList();
  }

  private static List<String> with(List<String> meshes, String another) {
    return Stream.concat(meshes.stream(), Stream.of(another)).toList();
  }
}
