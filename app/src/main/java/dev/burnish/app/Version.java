package dev.burnish.app;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into this module's jar. */
final class Version implements IVersionProvider {
  /** The module path knows it from the descriptor, and the class path from the manifest. */
  static String number() {
    return Optional.ofNullable(Version.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .or(() -> Optional.ofNullable(Version.class.getPackage().getImplementationVersion()))
        .orElse("unpackaged");
  }

  @Override
  public String[] getVersion() {
    return new String[] {"burnish " + number(), "Java " + Runtime.version()};
  }
}
