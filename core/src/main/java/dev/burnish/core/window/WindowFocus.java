package dev.burnish.core.window;

import dev.burnish.core.step.Drift;
import dev.burnish.core.step.Focus;
import dev.burnish.core.step.Iteration;
import dev.burnish.core.timing.Stopwatch;
import dev.burnish.spi.ContinuationController.Trial;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import java.util.Optional;
import java.util.function.Function;

/**
 * Nonlinear elimination. A separation may need dozens of steps to grow, while all else waits. They
 * are taken on a window round it, where they are cheap. Each rank has a window of its own.
 */
public final class WindowFocus implements Focus {
  /** The windows must hold this share of the update's squares. */
  private static final double LOCAL = 0.95;

  /** A window is solved once its residual is this share of what the whole problem's was. */
  private static final double SOLVED = 0.03;

  private static final int MOST_STEPS = 60;

  private final Residual residual;
  private final Layout layout;
  private final double share;
  private final Function<Residual, Iteration> iterations;
  private final Stopwatch.Account account;
  private final Turns turns = new Turns();

  private record Effort(int vectors, boolean solved) {}

  /**
   * Takes the whole problem.
   *
   * @param share of all vertices, that the windows hold together
   * @param iterations builds the solver for a window
   */
  public WindowFocus(
      Residual residual,
      double share,
      Function<Residual, Iteration> iterations,
      Stopwatch.Account account) {
    this.residual = residual;
    this.layout = residual.layout();
    this.share = share;
    this.iterations = iterations;
    this.account = account;
  }

  @Override
  public void begin() {
    turns.begin();
  }

  @Override
  public Optional<Part> on(Trial trial, double cfl, double[] update, double[] r) {
    boolean slow = Drift.isSlow(cfl, trial.stepLength(), trial.residualRatio());
    if (!slow || share * layout.globalVertices() < Window.FEWEST_VERTICES) {
      return Optional.empty();
    }
    if (!turns.isDue(norm(r))) {
      return Optional.empty();
    }
    Window window = Window.of(residual.structure(), update, share);
    if (!(window.cover() >= LOCAL)) {
      return Optional.empty();
    }
    Optional<Residual> own =
        window.isEmpty() ? Optional.empty() : residual.within(window.vertices());
    return layout.ranks().holdsEverywhere(own.isEmpty())
        ? Optional.empty()
        : Optional.of((w, rest) -> solve(window, own, cfl, w, rest));
  }

  @Override
  public void remember(Memory memory) {
    turns.remember(memory);
  }

  private int solve(Window window, Optional<Residual> own, double cfl, double[] w, double[] r) {
    double goal = SOLVED * norm(r);
    Effort[] effort = {new Effort(0, true)};
    account.time(
        () -> {
          own.ifPresent(part -> effort[0] = settle(window, part, cfl, goal, w, r));
          turns.note(layout.ranks().holdsEverywhere(effort[0].solved));
        });
    residual.evaluate(w, r);
    double[] work = {(double) effort[0].vectors * window.vertices().length};
    layout.ranks().sum(work, 1);
    return (int) Math.ceil(work[0] / (double) layout.globalVertices());
  }

  /** Leaves the state alone if the window has no root, as where vortices shed. */
  private Effort settle(
      Window window, Residual part, double cfl, double goal, double[] w, double[] r) {
    int n = layout.blockSize();
    double[] state = window.take(w, n);
    double[] rest = window.take(r, n);
    double[] scales = window.take(residual.equationScales(), n);
    Residual held = new HeldRim(part, state, rest, scales);
    Iteration iteration = iterations.apply(held);
    iteration.startAt(cfl);
    held.evaluate(state, rest);
    int vectors = 0;
    for (int step = 0; !(held.layout().norm(rest, scales) <= goal); step++) {
      if (step == MOST_STEPS) {
        return new Effort(vectors, false);
      }
      vectors += iteration.advance(state, rest).krylovVectors();
    }
    window.put(state, w, n);
    return new Effort(vectors, true);
  }

  private double norm(double[] r) {
    return layout.norm(r, residual.equationScales());
  }
}
