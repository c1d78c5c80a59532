import org.jspecify.annotations.NullMarked;

/** The flow solver as a library: a case in, forces and fields out. */
@NullMarked
module dev.burnish.flow {
  requires transitive dev.burnish.core;
  requires transitive dev.burnish.mesh;
  requires transitive dev.burnish.rans;
  requires com.google.common;
  requires ojalgo;
  requires org.tomlj;

  exports dev.burnish.flow;
  exports dev.burnish.flow.accuracy to
      dev.burnish.app;
  exports dev.burnish.flow.design to
      dev.burnish.app,
      dev.burnish.benchmarks;
  exports dev.burnish.flow.design.shapes to
      dev.burnish.app,
      dev.burnish.benchmarks;
  exports dev.burnish.flow.estimates to
      dev.burnish.app;
  exports dev.burnish.flow.walls to
      dev.burnish.app;
}
