package dev.burnish.flow.design;

import dev.burnish.flow.design.Flows.Solved;
import dev.burnish.flow.design.Trial.Verdict;
import dev.burnish.flow.design.search.Sqp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A search for the shape of least drag, one design at a time. */
public final class Optimization {
  /** Why no further design is tried. */
  public enum End {
    CONVERGED,
    /** The last steps gained too little for the design's tolerance. */
    LEVELLED_OFF,
    STALLED,
    OUT_OF_REACH,
    DESIGN_LIMIT,
    FIRST_FAILED,
    INTERRUPTED
  }

  /**
   * All that a search has found, from which it goes on as if it had never stopped.
   *
   * @param seeds those of the last design that was accepted
   */
  public record Memory(List<Trial> trials, List<Seed> seeds) {
    public static final Memory NONE = new Memory(List.of(), List.of());
  }

  /** A search that learns the curvature may gain little for a step or two, and then more. */
  private static final int TELLING_STEPS = 4;

  private final Problem problem;
  private final List<Trial> trials = new ArrayList<>();
  private Optional<Solved> base = Optional.empty();
  private @Nullable Sqp search;
  private boolean interrupted;

  public Optimization(Problem problem, Memory memory) {
    this.problem = problem;
    memory.trials.forEach(trial -> take(new Solved(trial, memory.seeds)));
  }

  public Problem problem() {
    return problem;
  }

  public List<Trial> trials() {
    return List.copyOf(trials);
  }

  public Memory memory() {
    return new Memory(trials(), base.map(Solved::seeds).orElse(List.of()));
  }

  /** Returns the design that the next would start from. */
  public Optional<Solved> base() {
    return base;
  }

  public Optional<End> end() {
    if (interrupted) {
      return Optional.of(End.INTERRUPTED);
    }
    if (search == null) {
      return trials.isEmpty() ? Optional.empty() : Optional.of(End.FIRST_FAILED);
    }
    boolean spent = trials.size() >= problem.design().maxDesigns();
    return search
        .end()
        .map(end -> End.valueOf(end.name()))
        .or(() -> hasLevelledOff() ? Optional.of(End.LEVELLED_OFF) : Optional.empty())
        .or(() -> spent ? Optional.of(End.DESIGN_LIMIT) : Optional.empty());
  }

  private boolean hasLevelledOff() {
    List<Trial> path = trials.stream().filter(each -> each.verdict() == Verdict.ACCEPTED).toList();
    if (path.size() <= TELLING_STEPS || problem.shortfall(path.get(path.size() - 1)) > 0) {
      return false;
    }
    return spread(path.subList(path.size() - 1 - TELLING_STEPS, path.size()))
        < problem.design().tolerance() * spread(path);
  }

  /** The drag rises while a search makes for its constraints, so the ends alone would not do. */
  private double spread(List<Trial> path) {
    DoubleSummaryStatistics drags =
        path.stream().mapToDouble(problem::objective).summaryStatistics();
    return drags.getMax() - drags.getMin();
  }

  /** Returns whether any step was turned aside, to keep the mesh from tangling. */
  public boolean wasHeldByMesh() {
    return search != null && search.wasCutOff();
  }

  /** Tries one more design, which is then the last of the trials unless it was interrupted. */
  public void advance(Flows flows) {
    double[] x = search == null ? new double[problem.shapes().count()] : search.next();
    flows.solve(x, base).ifPresentOrElse(this::take, () -> interrupted = true);
  }

  /** Returns the number of the design with the least drag among those nearest the constraints. */
  public int best() {
    return IntStream.range(0, trials.size())
        .filter(number -> trials.get(number).isSolved())
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(number -> problem.shortfall(trials.get(number)))
                .thenComparingDouble(number -> problem.objective(trials.get(number))))
        .orElse(0);
  }

  private void take(Solved solved) {
    Trial trial = solved.trial();
    if (!trial.isSolved()) {
      if (search != null) {
        search.tellFailure();
      }
    } else if (search == null) {
      search = new Sqp(problem.shapes(), problem.sample(trial, trial));
    } else {
      boolean better = search.tell(problem.sample(trial, trials.get(0)));
      trial = trial.judged(better ? Verdict.ACCEPTED : Verdict.WORSE);
    }
    trials.add(trial);
    if (trial.verdict() == Verdict.ACCEPTED) {
      base = Optional.of(new Solved(trial, solved.seeds()));
    }
  }
}
