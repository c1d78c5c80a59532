import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module dev.burnish.app {
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires dev.burnish.flow;
  requires info.picocli;
  requires java.management;

  uses dev.burnish.spi.Cluster;

  opens dev.burnish.app to
      info.picocli;
  opens dev.burnish.app.commands to
      info.picocli;
  opens dev.burnish.app.options to
      info.picocli;
}
