import org.jspecify.annotations.NullMarked;

/** Contract tests that a plugin inherits, and ArchUnit rules for its build. */
@NullMarked
module dev.burnish.testkit {
  requires transitive com.tngtech.archunit;
  requires transitive dev.burnish.spi;
  requires transitive org.junit.jupiter.api;

  exports dev.burnish.testkit;
}
