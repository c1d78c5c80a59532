package dev.burnish.testkit;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Set;

/** Finds uses of the parts of Burnish that are not for plugins. */
final class ApiUse extends ArchCondition<JavaClass> {
  private static final Set<String> OPEN_TO_PLUGINS =
      Set.of(
          "dev.burnish.spi",
          "dev.burnish.linalg",
          "dev.burnish.mesh",
          "dev.burnish.mesh.deform",
          "dev.burnish.mesh.files",
          "dev.burnish.mesh.generate",
          "dev.burnish.rans",
          "dev.burnish.rans.kernels",
          "dev.burnish.kernelgen.runtime");

  ApiUse() {
    super("use only the packages of Burnish that are open to plugins");
  }

  @Override
  public void check(JavaClass type, ConditionEvents events) {
    for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
      JavaClass used = dependency.getTargetClass().getBaseComponentType();
      if (used.getName().startsWith("dev.burnish.")
          && !OPEN_TO_PLUGINS.contains(used.getPackageName())
          && !Registration.rootOf(used).equals(Registration.rootOf(type))) {
        events.add(SimpleConditionEvent.violated(type, dependency.getDescription()));
      }
    }
  }
}
