package dev.burnish.core;

import com.google.inject.Injector;
import dev.burnish.core.adjoint.TransposedSolver;
import dev.burnish.core.standin.Completion;
import dev.burnish.core.standin.Numbering;
import dev.burnish.core.step.Workspace;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Residual;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Solves Jᵀψ = b at one state, with a stack's linear solver and preconditioner. If b is the
 * derivative of some f(w, p) by the state, then df/dp = ∂f/∂p − ψ · ∂R/∂p at a root, for any number
 * of parameters p. {@link Sensitivities} does all of that by differences.
 *
 * <p>The preconditioner is factored once, and serves any number of right sides. One thread at a
 * time uses it, and on several ranks each makes the same calls.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Adjoint {
  /**
   * How a solve went.
   *
   * @param reduction the scaled norm of b − Jᵀψ over that of b
   */
  public record Result(boolean converged, int krylovVectors, double reduction) {}

  /** Watches a solve. */
  @FunctionalInterface
  public interface Listener {
    /** Sees the solve so far, at each restart, and returns whether it should go on. */
    boolean onRestart(Result soFar);
  }

  private final Layout layout;
  private final Optional<Numbering> numbering;
  private final TransposedSolver solver;

  /**
   * Builds the linear solver of a stack, or the default one if its smoother runs alone.
   *
   * @param state is copied
   * @throws BadInputException if the residual offers no transposed product, and its pattern does
   *     not hold all of J
   */
  public Adjoint(Stack stack, Residual residual, double[] state) {
    layout = residual.layout();
    Solve.requireFit(state, layout.newVector().length);
    Diagnostics diagnostics = new Diagnostics();
    Completion completion = Completion.of(residual, () -> state, diagnostics.warnings()::add);
    numbering = completion.numbering();
    Stack linear = stack.has(Stack.LINEAR) ? stack : stack.with("linear.type", "gmres");
    Injector wiring = linear.injector(completion.residual(), diagnostics, Workspace.NONE);
    solver =
        new TransposedSolver(
            wiring.getInstance(Residual.class),
            StackModule.instance(wiring, LinearSolver.class),
            toSolver(state));
  }

  /**
   * Solves for one right side. An interrupt of the calling thread stops it.
   *
   * @param adjoint a guess, such as zero, which is overwritten by ψ
   * @param tolerance as a share of the scaled norm of b
   */
  public Result solve(double[] b, double[] adjoint, double tolerance, Listener listener) {
    Solve.requireFit(b, layout.newVector().length);
    Solve.requireFit(adjoint, b.length);
    double[] found = toSolver(adjoint);
    LinearSolver.Result result =
        solver.solve(
            toSolver(b),
            found,
            tolerance,
            (vectors, reduction) ->
                layout
                    .ranks()
                    .holdsEverywhere(
                        listener.onRestart(new Result(false, vectors, reduction))
                            && !Thread.currentThread().isInterrupted()));
    numbering.ifPresentOrElse(
        order -> order.toOwn(found, adjoint), () -> layout.copy(found, adjoint));
    return new Result(result.succeeded(), result.iterations(), result.reduction());
  }

  private double[] toSolver(double[] own) {
    return numbering.map(order -> order.toSolver(own, layout.newVector())).orElseGet(own::clone);
  }
}
