import org.jspecify.annotations.NullMarked;

/** The architecture as rules that a test can check. */
@NullMarked
module dev.burnish.testkit {
  requires static org.jspecify;
  requires com.tngtech.archunit;

  exports dev.burnish.testkit;
}
