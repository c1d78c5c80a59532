package dev.burnish.core.plugins;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.ControllerFactory;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSolverFactory;
import dev.burnish.spi.ModelFactory;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualFactory;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;

/** The kinds of plugin. */
public enum Kind {
  RESIDUAL("residual", ResidualFactory.class, Residual.class),
  SMOOTHER("smoother", SmootherFactory.class, Smoother.class),
  LINEAR_SOLVER("linear solver", LinearSolverFactory.class, LinearSolver.class),
  PRECONDITIONER("preconditioner", PreconditionerFactory.class, Preconditioner.class),
  CONTROLLER("controller", ControllerFactory.class, ContinuationController.class),
  MODEL("model", ModelFactory.class, Object.class);

  public final String words;
  public final Class<?> service;
  public final Class<?> component;

  Kind(String words, Class<?> service, Class<?> component) {
    this.words = words;
    this.service = service;
    this.component = component;
  }

  /** Takes a factory's class, or one of the factory interfaces. */
  public static Kind of(Class<?> factory) {
    for (Kind kind : values()) {
      if (kind.service.isAssignableFrom(factory)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(factory.getName() + " is no kind of plugin");
  }
}
