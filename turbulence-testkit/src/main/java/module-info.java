import org.jspecify.annotations.NullMarked;

/** Contract tests that a turbulence model inherits. */
@NullMarked
module dev.burnish.turbulence.testkit {
  requires transitive dev.burnish.rans;
  requires transitive dev.burnish.testkit;
  requires dev.burnish.linalg;

  exports dev.burnish.turbulence.testkit;

  uses dev.burnish.spi.ResidualFactory;
}
