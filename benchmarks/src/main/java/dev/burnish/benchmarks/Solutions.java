package dev.burnish.benchmarks;

import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Solves costly cases once, and keeps them on disk.
 *
 * @param reuse whether to trust the files of earlier processes, whose solver may have differed
 */
record Solutions(Solver solver, boolean reuse) {
  private static final Set<SolutionFile> WRITTEN_BY_THIS_PROCESS = ConcurrentHashMap.newKeySet();

  Solution shared(String name) {
    return of(name, CaseFile.read(Checkout.sharedCase(name), List.of()).load());
  }

  Solution of(String name, FlowCase flow) {
    String label = solver + " " + flow.freestream() + Arrays.hashCode(flow.mesh().coordinates());
    SolutionFile file = new SolutionFile(Checkout.OUTPUT.resolve("solutions/" + name), label);
    try {
      Optional<Solution> kept =
          reuse || WRITTEN_BY_THIS_PROCESS.contains(file) ? file.read(flow) : Optional.empty();
      if (kept.isPresent()) {
        return kept.get();
      }
      Solution solution = Solution.of(flow, solver);
      file.write(solution);
      WRITTEN_BY_THIS_PROCESS.add(file);
      return solution;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
