package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.SurfacePoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Solves costly cases once, and keeps them on disk.
 *
 * @param reuse whether to trust the files of earlier processes, whose solver may have differed
 */
record Solutions(Solver solver, Path folder, boolean reuse) {
  /** The other codes that ran the shared grids have none. */
  private static final String NO_WALL_LAW = "turbulence.wall_law=false";

  private static final Set<String> SOLVED_BY_THIS_PROCESS = ConcurrentHashMap.newKeySet();

  /** A solution without its mesh, under a label that says what was solved and how. */
  record Stored(String label, Solution.Run run, List<SurfacePoint> surface, List<Field> fields) {}

  Solution shared(String name) {
    return of(name, CaseFile.read(Checkout.sharedCase(name), List.of(NO_WALL_LAW)).load());
  }

  Solution of(String name, FlowCase flow) {
    String label = name + solver + flow.freestream() + Arrays.hashCode(flow.mesh().coordinates());
    Path file = folder.resolve(name + ".json");
    try {
      if (reuse || SOLVED_BY_THIS_PROCESS.contains(label)) {
        Stored kept = Kept.read(file, Stored.class).orElse(null);
        if (kept != null && kept.label().equals(label)) {
          return new Solution(flow, kept.run(), kept.surface(), kept.fields());
        }
      }
      Solution solved = Solution.of(flow, solver);
      Kept.write(file, new Stored(label, solved.run(), solved.surface(), solved.fields()));
      SOLVED_BY_THIS_PROCESS.add(label);
      return solved;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
