package dev.burnish.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The rules that hold the modules apart, applied to compiled classes. */
final class Architecture {
  static final int MOST_CLASSES = 25;

  private final List<BuiltModule> modules;
  private final JavaClasses classes;
  private final Map<String, String> moduleOfPackage = new HashMap<>();
  private final Map<String, List<String>> violations = new TreeMap<>();

  private Architecture(List<BuiltModule> modules) {
    this.modules = modules;
    classes =
        new ClassFileImporter().importPaths(modules.stream().map(BuiltModule::classes).toList());
    for (JavaClass type : classes) {
      Path file = Path.of(type.getSource().orElseThrow().getUri());
      for (BuiltModule module : modules) {
        if (file.startsWith(module.classes().toAbsolutePath().normalize())) {
          moduleOfPackage.put(type.getPackageName(), module.name());
        }
      }
    }
  }

  /**
   * Returns the rules that these modules break, each with the places that break it. Finding no
   * class to check breaks a rule too.
   */
  static Map<String, List<String>> violations(List<BuiltModule> modules) {
    Architecture architecture = new Architecture(modules);
    architecture.checkClasses();
    architecture.checkPackageSizes();
    architecture.checkModules();
    return architecture.violations;
  }

  private void checkClasses() {
    check("modules follow the dependency table", noUse((a, b) -> !DependencyTable.mayUse(a, b)));
    check(
        "plugins never use one another",
        noUse((a, b) -> DependencyTable.isPlugin(a) && DependencyTable.isPlugin(b)));
    check(
        "solvers know no flow",
        noUse((a, b) -> DependencyTable.isSolver(a) && DependencyTable.FLOW_MODULES.contains(b)));
    check(
        "the physics knows no solver",
        noUse((a, b) -> a.equals("physics-rans") && DependencyTable.isSolver(b)));
    check(
        "spi never uses Guice",
        noClasses()
            .that(inModule("spi"::equals))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("com.google.inject..", "jakarta.inject.."));
    // A released type cannot move, so it alone may use packages that use its own.
    DescribedPredicate<JavaClass> released = describe("are released", Architecture::isReleased);
    check(
        "packages form no cycles",
        slices()
            .matching("(**)")
            .should()
            .beFreeOfCycles()
            .ignoreDependency(released, DescribedPredicate.not(released)));
    check(
        "only app and kernelgen print",
        noClasses()
            .that(inModule(name -> !name.equals("app") && !name.equals("kernelgen")))
            .should(ACCESS_STANDARD_STREAMS));
    check(
        "only classes named Vector... use the Vector API",
        noClasses()
            .that()
            .haveNameNotMatching(".*\\.Vector[^.]*")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("jdk.incubator.vector.."));
  }

  private static boolean isReleased(JavaClass type) {
    return type.getEnclosingClass()
        .map(Architecture::isReleased)
        .orElseGet(() -> type.isAnnotatedWith(API.class));
  }

  /** A released type cannot move, so it does not count. */
  private void checkPackageSizes() {
    classes.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
        .filter(type -> !isReleased(type))
        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()))
        .forEach(
            (name, count) -> {
              if (count > MOST_CLASSES) {
                report("packages are small", name + " has " + count + " classes");
              }
            });
  }

  private void checkModules() {
    if (modules.isEmpty()) {
      report("every module has classes", "no module was given");
    }
    Map<String, String> folders = new HashMap<>();
    modules.forEach(module -> folders.put(module.descriptor().name(), module.name()));
    for (BuiltModule module : modules) {
      String name = module.name();
      if (!moduleOfPackage.containsValue(name)) {
        report("every module has classes", name);
      }
      if (!DependencyTable.lists(name)) {
        report("modules follow the dependency table", name + " is not in the table");
      }
      for (ModuleDescriptor.Requires requires : module.descriptor().requires()) {
        String other = folders.get(requires.name());
        if (other != null && !DependencyTable.mayRequire(name, other)) {
          report("modules follow the dependency table", name + " requires " + other);
        }
      }
      if (!module.isNullMarked()) {
        report("modules are null-marked", name);
      }
      if (!module.provided().equals(module.listedInMetaInf())) {
        report(
            "provides and META-INF/services agree",
            name + " provides " + module.provided() + " but lists " + module.listedInMetaInf());
      }
    }
  }

  private ArchRule noUse(BiPredicate<String, String> forbidden) {
    return classes()
        .should(
            new ArchCondition<JavaClass>("keep to the modules that they may use") {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                String from = moduleOf(type);
                for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                  String to = moduleOf(dependency.getTargetClass());
                  if (!to.isEmpty() && !to.equals(from) && forbidden.test(from, to)) {
                    events.add(SimpleConditionEvent.violated(type, dependency.getDescription()));
                  }
                }
              }
            });
  }

  private DescribedPredicate<JavaClass> inModule(Predicate<String> names) {
    return describe("are in certain modules", type -> names.test(moduleOf(type)));
  }

  /** Returns the empty name for a class from outside the project. */
  private String moduleOf(JavaClass type) {
    return moduleOfPackage.getOrDefault(type.getPackageName(), "");
  }

  private void check(String name, ArchRule rule) {
    for (String place :
        rule.allowEmptyShould(true).evaluate(classes).getFailureReport().getDetails()) {
      report(name, place);
    }
  }

  private void report(String rule, String place) {
    violations.computeIfAbsent(rule, unused -> new ArrayList<>()).add(place);
  }
}
