package dev.burnish.flow.estimates;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.Configuration;
import dev.burnish.mesh.generate.MultiElementAirfoil;
import dev.burnish.rans.TurbulenceModels;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Refuses what cannot fit in the heap, and says how much it needs. */
public record HeapLimit(long bytes) {
  /** A vertex takes some 100 bytes of a mesh file, and some 5,000 of a solve. */
  private static final long HEAP_PER_FILE_BYTE = 50;

  /** A solve needs at least this many times the heap that getting its mesh does. */
  private static final long SOLVE_OVER_MESH = 4;

  public static HeapLimit ofThisProcess() {
    return new HeapLimit(Runtime.getRuntime().maxMemory());
  }

  /** Passes every case that might fit, since Krylov vectors are allocated only as needed. */
  public void admit(FlowCase flowCase, Stack stack, int ranks) {
    Footprint footprint =
        Footprint.of(flowCase, TurbulenceModels.among(stack.plugins().catalogue())).shareOf(ranks);
    if (footprint.least() <= bytes) {
      return;
    }
    long least = hasDefaultComponents(stack) ? footprint.least() : footprint.leastOfAnyStack();
    if (least > bytes) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "this mesh of %,d vertices needs at least %s%s, and the default stack up to %s",
              flowCase.mesh().vertices(),
              Estimates.bytes(least),
              ranks > 1 ? " on each of " + ranks + " ranks" : "",
              Estimates.bytes(footprint.most())));
    }
  }

  public MeshFile read(Path file) {
    return read(file, Map.of());
  }

  public MeshFile read(Path file, Map<String, String> backs) {
    try {
      return MeshFile.read(file, backs);
    } catch (OutOfMemoryError e) {
      long need = Math.max(HEAP_PER_FILE_BYTE * file.toFile().length(), SOLVE_OVER_MESH * bytes);
      throw refusal(
          file + " is too big to read, and a solve on it needs roughly " + Estimates.bytes(need));
    }
  }

  public MeshFile generate(Configuration configuration, double reynolds, double fineness) {
    double atFinenessOne =
        switch (configuration) {
          case WING_BODY -> 125e3;
          case ROTOR -> 205e3;
          case ROTOR_BLADE -> 55e3;
        };
    return generate(
        3, atFinenessOne * Math.pow(fineness, 3), () -> configuration.mesh(reynolds, fineness));
  }

  /** Makes the mesh of a user's wing or surface. */
  public MeshFile generate(double fineness, Supplier<MeshFile> mesher) {
    return generate(3, 200e3 * Math.pow(fineness, 3), mesher);
  }

  public Mesh generate(Airfoil airfoil, AirfoilMesher.Settings settings) {
    double fineness = settings.fineness();
    return generate(2, 17e3 * fineness * fineness, () -> AirfoilMesher.mesh(airfoil, settings));
  }

  public MeshFile generate(MultiElementAirfoil airfoil, AirfoilMesher.Settings settings) {
    double vertices = 45e3 * airfoil.names().size() * Math.pow(settings.fineness(), 2);
    return generate(2, vertices, () -> airfoil.mesh(settings));
  }

  private <T> T generate(int dimension, double vertices, Supplier<T> mesher) {
    try {
      return mesher.get();
    } catch (OutOfMemoryError e) {
      Footprint need = Footprint.typical(dimension, vertices);
      throw refusal(
          "the mesh is too big to make, and a solve on it needs roughly "
              + Estimates.bytes(need.least())
              + " to "
              + Estimates.bytes(need.most()));
    }
  }

  private static boolean hasDefaultComponents(Stack stack) {
    Map<String, Object> usual;
    try {
      usual = Stack.resolve(Plugins.discover(), Map.of()).settings();
    } catch (BadInputException theDefaultPluginsAreAbsent) {
      return false;
    }
    return Stream.of("smoother", "linear")
        .allMatch(key -> Objects.equals(usual.get(key), stack.settings().get(key)));
  }

  private BadInputException refusal(String need) {
    return new BadInputException(
        "out of memory: "
            + need
            + ". Java may use "
            + Estimates.bytes(bytes)
            + " here; BURNISH_JAVA_OPTS=-Xmx16g, for one, sets that limit.");
  }
}
