package dev.burnish.testkit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import dev.burnish.spi.Factory;
import org.apiguardian.api.API;

/** ArchUnit rules for the main classes of a plugin. Any thread may use them. */
@API(status = API.Status.STABLE)
public final class PluginRules {
  /**
   * Of Burnish, a plugin uses only the SPI, {@code linalg}, {@code mesh} and the description of a
   * flow. It reaches another plugin through a {@link dev.burnish.spi.Slot}.
   */
  public static final ArchRule USES_ONLY_THE_PLUGIN_API = classes().should(new ApiUse());

  /**
   * The plugin has a factory. Each is public, has a public constructor that takes nothing, and is
   * listed in {@code META-INF/services} and, if there is one, in {@code module-info}.
   */
  public static final ArchRule FACTORIES_CAN_BE_FOUND =
      classes()
          .that()
          .areAssignableTo(Factory.class)
          .and()
          .doNotHaveModifier(JavaModifier.ABSTRACT)
          .should(new Registration());

  /** A factory's fields are final, because solves that run side by side share it. */
  public static final ArchRule FACTORIES_HOLD_NO_STATE =
      fields()
          .that()
          .areDeclaredInClassesThat()
          .areAssignableTo(Factory.class)
          .should()
          .beFinal()
          .allowEmptyShould(true);

  /** A plugin neither prints nor ends the process: both belong to the program that hosts it. */
  public static final ArchRule LEAVES_THE_PROCESS_ALONE =
      noClasses()
          .should(ACCESS_STANDARD_STREAMS)
          .orShould()
          .callMethod(System.class, "exit", int.class)
          .orShould()
          .callMethod(Runtime.class, "exit", int.class)
          .orShould()
          .callMethod(Runtime.class, "halt", int.class);

  /** All the rules of this class. */
  public static final ArchRule ALL =
      CompositeArchRule.of(USES_ONLY_THE_PLUGIN_API)
          .and(FACTORIES_CAN_BE_FOUND)
          .and(FACTORIES_HOLD_NO_STATE)
          .and(LEAVES_THE_PROCESS_ALONE)
          .as("a plugin keeps the rules of " + PluginRules.class.getName());

  private PluginRules() {}

  /** Returns the classes of the folder or jar that holds a class, to check the rules on. */
  public static JavaClasses classesOf(Class<?> member) {
    return new ClassFileImporter()
        .importUrl(member.getProtectionDomain().getCodeSource().getLocation());
  }
}
