import org.jspecify.annotations.NullMarked;

/** Newton continuation, plugin discovery and the wiring of solver stacks. */
@NullMarked
@SuppressWarnings("requires-transitive-automatic") // Stack.overriding takes a Guice module.
module dev.burnish.core {
  requires transitive dev.burnish.spi;
  requires transitive com.google.guice;
  // Guice is an automatic module, so it cannot require these two itself.
  requires com.google.common;
  requires jakarta.inject;
  requires dev.burnish.linalg;
  requires org.tomlj;

  exports dev.burnish.core;
  exports dev.burnish.core.settings to
      dev.burnish.app,
      dev.burnish.flow;

  opens dev.burnish.core to
      com.google.guice;
  opens dev.burnish.core.step to
      com.google.guice;

  uses dev.burnish.spi.ControllerFactory;
  uses dev.burnish.spi.LinearSolverFactory;
  uses dev.burnish.spi.ModelFactory;
  uses dev.burnish.spi.PreconditionerFactory;
  uses dev.burnish.spi.ResidualFactory;
  uses dev.burnish.spi.SmootherFactory;
}
