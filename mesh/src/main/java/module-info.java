import org.jspecify.annotations.NullMarked;

/** Mesh files, the median dual, wall distance and mesh generators. */
@NullMarked
module dev.burnish.mesh {
  requires transitive dev.burnish.spi;
  requires ch.randelshofer.fastdoubleparser;
  requires com.google.common;
  requires com.sun.jna;

  exports dev.burnish.mesh;
  exports dev.burnish.mesh.deform;
  exports dev.burnish.mesh.files to
      dev.burnish.app,
      dev.burnish.flow,
      dev.burnish.rans;
  exports dev.burnish.mesh.generate;
  exports dev.burnish.mesh.refine to
      dev.burnish.flow;
}
