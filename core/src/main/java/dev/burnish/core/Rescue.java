package dev.burnish.core;

import dev.burnish.core.memory.RestoringMemory;
import dev.burnish.core.rescue.DenseSearch;
import dev.burnish.core.timing.Stopwatch;
import dev.burnish.spi.Memory;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Resumable;
import java.util.Optional;

/**
 * A search on the side, for a small system on which continuation stalls or crawls. Unless it finds
 * a root it changes nothing.
 */
final class Rescue implements Resumable {
  private static final int STEPS_THAT_ARE_SLOW = 100;

  private final Residual residual;
  private final DenseSearch search;
  private final Stopwatch.Account account;
  private final double[] start;
  private boolean triedTheStart;
  private boolean found;

  Rescue(Residual residual, double tolerance, Stopwatch.Account account) {
    this.residual = residual;
    this.search = new DenseSearch(residual, new EquationCheck(residual, tolerance)::allHold);
    this.account = account;
    this.start = residual.layout().newVector();
  }

  void begin(double[] w) {
    System.arraycopy(w, 0, start, 0, w.length);
    triedTheStart = false;
    found = false;
  }

  /** Moves w and r to a root, if a search is due after this step and finds one. */
  boolean movesToRoot(int step, Progress progress, double[] w, double[] r) {
    if (found || !(progress.stalled() || (step == STEPS_THAT_ARE_SLOW && !hasDynamics(w)))) {
      return false;
    }
    double[] best = new double[w.length];
    progress.restoreBest(best);
    account.time(() -> rootFrom(best).ifPresent(root -> take(root, w)));
    residual.evaluate(w, r);
    return found;
  }

  @Override
  public void remember(Memory memory) {
    triedTheStart = RestoringMemory.keepIfThere(memory, "tried_start", triedTheStart ? 1 : 0) != 0;
    found = RestoringMemory.keepIfThere(memory, "found", found ? 1 : 0) != 0;
    if (RestoringMemory.lacks(memory, "start")) {
      triedTheStart = true;
    } else {
      memory.keep("start", start);
    }
  }

  /**
   * True dynamics are followed for as long as they lead anywhere, as their root is a stable one.
   */
  private boolean hasDynamics(double[] w) {
    try {
      residual.pseudoTimeDiagonal(w, new double[w.length]);
      return true;
    } catch (NotOfferedException absent) {
      return false;
    }
  }

  private Optional<double[]> rootFrom(double[] best) {
    boolean fresh = !triedTheStart;
    triedTheStart = true;
    return search.from(best).or(() -> fresh ? search.from(start) : Optional.empty());
  }

  private void take(double[] root, double[] w) {
    System.arraycopy(root, 0, w, 0, w.length);
    found = true;
  }
}
