package org.example.stack;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;

/** Solves each of the problems, and says what it found. */
public final class Main {
  private Main() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    Circle.intersection();
    System.out.printf("Bratu turns at lambda = %.5f%n", TurningPoint.of(Stack.defaults(), 2, 63));
    solveCavity("defaults", Stack.defaults());
    solveCavity("a stack from TOML", Stacks.fromToml());
    solveCavity("a controller of its own", Stacks.withOwnController());
  }

  private static void solveCavity(String label, Stack stack) {
    Cavity cavity = Cavity.hard(49);
    Outcome outcome = stack.solve(cavity.residual(), cavity.atRest());
    System.out.printf(
        "The cavity with %s: %s after %d steps and %d Krylov vectors%n",
        label, outcome.reason(), outcome.steps(), outcome.krylovVectors());
  }
}
