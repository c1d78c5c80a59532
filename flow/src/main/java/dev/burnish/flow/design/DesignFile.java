package dev.burnish.flow.design;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.burnish.core.Stack;
import dev.burnish.flow.Design;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.checkpoint.CheckpointMatch;
import dev.burnish.flow.design.Optimization.Memory;
import dev.burnish.flow.design.Trial.Point;
import dev.burnish.flow.design.Trial.Sloped;
import dev.burnish.flow.design.Trial.Verdict;
import dev.burnish.flow.design.Trial.Work;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an optimisation keeps on disk. It is one file, so a kill leaves it as it was after a design.
 *
 * @param problem the {@link #fingerprint} of what was being solved
 * @param finished whether the command wrote its results and had no design left to try
 */
public record DesignFile(String problem, boolean finished, Memory memory) {
  public static final String MAGIC = "BURNISH DESIGN\032";

  /** Covers all that the designs' forces and order depend on, and so not when the search ends. */
  public static String fingerprint(Problem problem, Stack stack) {
    Design design = problem.design();
    List<Object> parts =
        new ArrayList<>(List.of(design.minAreaRatio(), design.minThicknessRatio()));
    for (int i = 0; i < problem.cases().size(); i++) {
      Design.Condition condition = design.conditions().get(i);
      FlowCase flowCase = problem.cases().get(i);
      parts.add(List.of(condition.weight(), condition.minCm()));
      parts.add(new TreeMap<>(CheckpointMatch.digestOf(flowCase, stack)));
    }
    Hasher hasher = Hashing.sha256().newHasher();
    hasher.putString(parts.toString(), StandardCharsets.UTF_8);
    // The variables are known by what they do, so that other splines make another problem.
    double[] ramp = new double[problem.shapes().count()];
    Arrays.setAll(ramp, j -> j + 1.0);
    Arrays.stream(problem.shapes().displacement(ramp)).forEach(hasher::putDouble);
    Arrays.stream(problem.cases().get(0).mesh().coordinates()).forEach(hasher::putDouble);
    return hasher.hash().toString();
  }

  public void write(Path file) {
    NamedArrays archive = new NamedArrays();
    archive.texts().put("problem", problem);
    archive.numbers().put("finished", finished ? 1.0 : 0.0);
    for (int i = 0; i < memory.trials().size(); i++) {
      store(memory.trials().get(i), "design." + i, archive);
    }
    for (int i = 0; i < memory.seeds().size(); i++) {
      Seed seed = memory.seeds().get(i);
      String name = "flow." + i;
      archive.reals().put(name, seed.unknowns());
      archive.texts().put(name, String.join(" ", seed.turbulence()));
      seed.adjoints().forEach((of, field) -> archive.reals().put(name + "." + of.key(), field));
    }
    FileTrouble.whileWriting(file, () -> archive.write(file, MAGIC));
  }

  /** Takes a file that begins with the magic. */
  public static DesignFile read(Path file) {
    try {
      NamedArrays archive = NamedArrays.read(file, MAGIC);
      List<Trial> trials = new ArrayList<>();
      while (archive.reals().containsKey("design." + trials.size())) {
        trials.add(trial("design." + trials.size(), archive));
      }
      List<Seed> seeds = new ArrayList<>();
      while (archive.reals().containsKey("flow." + seeds.size())) {
        seeds.add(seed("flow." + seeds.size(), archive));
      }
      return new DesignFile(
          archive.texts().getOrDefault("problem", ""),
          archive.number("finished") != 0,
          new Memory(trials, seeds));
    } catch (NamedArrays.Damage e) {
      throw new BadInputException(file + " is damaged: " + e.getMessage(), e);
    }
  }

  private static void store(Trial trial, String name, NamedArrays archive) {
    Map<String, double[]> reals = archive.reals();
    reals.put(name, trial.x());
    archive.texts().put(name, trial.verdict().name());
    archive.numbers().put(name + ".steps", (double) trial.work().steps());
    archive.numbers().put(name + ".flow_vectors", (double) trial.work().flowVectors());
    archive.numbers().put(name + ".adjoint_vectors", (double) trial.work().adjointVectors());
    for (int i = 0; i < trial.points().size(); i++) {
      Point point = trial.points().get(i);
      String at = name + "." + i;
      reals.put(at + ".cp", point.pressures());
      archive.numbers().put(at + ".cl", point.cl());
      Map.of(".alpha", point.alpha(), ".cd", point.cd(), ".cm", point.cm())
          .forEach(
              (key, sloped) -> {
                archive.numbers().put(at + key, sloped.value());
                reals.put(at + key, sloped.slope());
              });
    }
  }

  private static Trial trial(String name, NamedArrays archive) {
    List<Point> points = new ArrayList<>();
    while (archive.reals().containsKey(name + "." + points.size() + ".cp")) {
      String at = name + "." + points.size();
      points.add(
          new Point(
              sloped(at + ".alpha", archive),
              archive.number(at + ".cl"),
              sloped(at + ".cd", archive),
              sloped(at + ".cm", archive),
              archive.reals(at + ".cp")));
    }
    return new Trial(
        archive.reals(name),
        Verdict.valueOf(archive.texts().getOrDefault(name, "")),
        points,
        new Work(
            (int) archive.number(name + ".steps"),
            (long) archive.number(name + ".flow_vectors"),
            (long) archive.number(name + ".adjoint_vectors")));
  }

  private static Sloped sloped(String name, NamedArrays archive) {
    return new Sloped(archive.number(name), archive.reals(name));
  }

  private static Seed seed(String name, NamedArrays archive) {
    Map<Quantity, double[]> adjoints = new EnumMap<>(Quantity.class);
    for (Quantity of : Quantity.values()) {
      if (archive.reals().containsKey(name + "." + of.key())) {
        adjoints.put(of, archive.reals(name + "." + of.key()));
      }
    }
    String turbulence = archive.texts().getOrDefault(name, "");
    return new Seed(
        archive.reals(name),
        turbulence.isEmpty() ? List.of() : List.of(turbulence.split(" ")),
        adjoints);
  }
}
