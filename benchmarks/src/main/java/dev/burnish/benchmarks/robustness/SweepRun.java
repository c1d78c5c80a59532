package dev.burnish.benchmarks.robustness;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Reference;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the sweep, in the words of {@code sweep.txt}, which explains them. */
record SweepRun(
    String geometry, String equations, String mach, String alpha, String reynolds, String mesh) {
  private static final Pattern MESH = Pattern.compile("(own|[qt][0-9.]+)(-mm|-far)?");
  private static final int FIRST_MESH_COLUMN = 5;
  private static final double MILLIMETRES = 1000;
  private static final double FAR = 10_000;

  static List<SweepRun> all() throws IOException {
    return groups().stream().flatMap(List::stream).toList();
  }

  /** Returns the runs of each group of lines; a blank line ends a group. */
  static List<List<SweepRun>> groups() throws IOException {
    Path file = Checkout.BENCHMARKS.resolve("sweep.txt");
    return Stream.of(Files.readString(file).split("\\n\\s*\\n", -1))
        .map(group -> read(group, file))
        .toList();
  }

  private static List<SweepRun> read(String group, Path file) {
    List<SweepRun> runs = new ArrayList<>();
    for (String line : group.lines().toList()) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] words = line.strip().split("\\s+", -1);
      List<String> meshes = Arrays.stream(words).skip(FIRST_MESH_COLUMN).toList();
      if (meshes.isEmpty() || !meshes.stream().allMatch(MESH.asMatchPredicate())) {
        throw new BadInputException(file + ": expected five columns and then meshes, in: " + line);
      }
      for (String mesh : meshes) {
        runs.add(new SweepRun(words[0], words[1], words[2], words[3], words[4], mesh));
      }
    }
    return runs;
  }

  String name() {
    String body = geometry.replace(".dat", "");
    return "%s_%s_M%s_a%s%s_%s"
        .formatted(body, equations, mach, alpha, isViscous() ? "_Re" + reynolds : "", mesh);
  }

  boolean isShared() {
    return mesh.startsWith("own");
  }

  String fineness() {
    return mesh.substring(1).replaceFirst("-.*", "");
  }

  FlowCase load(String... settings) {
    List<String> keys = new ArrayList<>(List.of(settings));
    keys.addAll(List.of("flow.equations=" + equations, "flow.mach=" + mach, "flow.alpha=" + alpha));
    if (isViscous()) {
      keys.add("flow.reynolds=" + reynolds);
    }
    if (!isShared()) {
      keys.add("mesh.airfoil=" + geometry.replace("-blunt", ""));
      keys.add("mesh.fineness=" + fineness());
      keys.add("mesh.cells=" + (mesh.startsWith("t") ? "triangles" : "quadrilaterals"));
    }
    if (geometry.endsWith("-blunt")) {
      keys.add("mesh.trailing_edge=blunt");
    }
    Path file = isShared() ? Checkout.sharedCase(geometry) : Checkout.AIRFOIL_CASE;
    return moved(
        CaseFile.read(file, keys).load(),
        mesh.endsWith("-mm") ? MILLIMETRES : 1,
        mesh.endsWith("-far") ? FAR : 0);
  }

  boolean isViscous() {
    return !equations.equals("euler");
  }

  /** Returns the same flow, in other units and at another place. */
  private static FlowCase moved(FlowCase flow, double scale, double shift) {
    Mesh old = flow.mesh();
    double[] coordinates = Arrays.stream(old.coordinates()).map(x -> scale * x + shift).toArray();
    Freestream air = flow.freestream();
    Reference reference = flow.reference();
    return new FlowCase(
        new Mesh(old.dimension(), coordinates, old.cells(), old.boundaries()),
        flow.equations(),
        new Freestream(
            air.mach(),
            air.alpha(),
            air.sideslip(),
            air.reynoldsPerLength() / scale,
            air.temperature(),
            air.gas(),
            air.turbulence()),
        flow.boundaries(),
        new Reference(
            reference.area() * Math.pow(scale, old.dimension() - 1),
            reference.length() * scale,
            reference.x() * scale + shift,
            reference.y() * scale + shift,
            reference.z() * scale + shift),
        flow.notes());
  }
}
