package dev.burnish.benchmarks.transition;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** One point of Drela's XFOIL. Where it has not converged, the figures are NaN. */
record Xfoil(double drag, double upper, double lower) {
  /** Takes the wall of a mesh, as XFOIL gives up on the sparse points of a published file. */
  static Xfoil solve(Section section, Mesh mesh, double alpha) throws IOException {
    Path folder = Files.createDirectories(Checkout.OUTPUT.resolve("xfoil"));
    Files.write(folder.resolve("wall.dat"), outline(mesh));
    double critical = -8.43 - 2.4 * Math.log(section.percent() / 100);
    String commands =
        "PLOP,G,,LOAD wall.dat,PANE,OPER,VISC %s,MACH %s,VPAR,N %s,,ITER 200,ALFA %s,,QUIT,"
            .formatted(section.reynolds(), Section.MACH, critical, alpha);
    Path input = Files.writeString(folder.resolve("commands.txt"), commands.replace(',', '\n'));
    // Debian's build traps on the plot that follows a solution, so each point has a process.
    String log = run(new ProcessBuilder("xfoil").directory(folder.toFile()), input);
    String found = log.contains("VISCAL:  Convergence failed") ? "" : log;
    return new Xfoil(
        last(found, " CD ="), last(found, "Side 1 .*x/c ="), last(found, "Side 2 .*x/c ="));
  }

  private static String run(ProcessBuilder program, Path input) {
    try {
      Process process = program.redirectInput(input.toFile()).redirectErrorStream(true).start();
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new BadInputException("cannot run xfoil; Debian's package of that name has it", e);
    }
  }

  private static double last(String log, String label) {
    return Pattern.compile(label + " *([0-9.]+)")
        .matcher(log)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .reduce(Double.NaN, (earlier, later) -> later);
  }

  /** Goes once round the wall, from its sharp trailing edge. */
  private static List<String> outline(Mesh mesh) {
    Map<Integer, Integer> next = new HashMap<>();
    mesh.boundaries().stream()
        .filter(boundary -> boundary.name().equals("airfoil"))
        .flatMap(boundary -> boundary.faces().stream())
        .forEach(
            faces -> {
              for (int at = 0; at < faces.corners().length; at += 2) {
                next.put(faces.corners()[at], faces.corners()[at + 1]);
              }
            });
    double[] xy = mesh.coordinates();
    int vertex =
        next.keySet().stream().max(Comparator.comparingDouble(v -> xy[2 * v])).orElseThrow();
    List<String> lines = new ArrayList<>(List.of("wall"));
    for (int k = 0; k <= next.size(); k++) {
      lines.add((float) xy[2 * vertex] + " " + (float) xy[2 * vertex + 1]);
      vertex = Objects.requireNonNull(next.get(vertex));
    }
    return lines;
  }
}
