package dev.burnish.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.burnish.testkit.PluginRules;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the whole build to its architecture. It lives here because this module is built last. */
class ModulesTest {
  @Test
  void everyModuleKeepsTheRules() throws IOException {
    assertThat(Architecture.violations(modules())).isEmpty();
  }

  @Test
  void builtInPluginsKeepTheRulesForAnyPlugin() throws IOException {
    assertThat(modules())
        .filteredOn(module -> DependencyTable.isPlugin(module.name()))
        .isNotEmpty()
        .allSatisfy(
            plugin -> PluginRules.ALL.check(new ClassFileImporter().importPath(plugin.classes())));
  }

  @Test
  void requiresAndExportsChangeOnlyOnPurpose() throws IOException {
    assertThat(modules().stream().flatMap(ModulesTest::directives))
        .as("the modules' descriptors, against src/test/resources/modules.txt")
        .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/modules.txt")));
  }

  @Test
  void theBomListsEveryModuleThatOthersCanUse() throws IOException {
    assertThat(Files.readString(Path.of("../bom/pom.xml")))
        .contains(
            modules().stream()
                .map(BuiltModule::name)
                .filter(name -> !List.of("kernelgen", "benchmarks").contains(name))
                .map(name -> "<artifactId>burnish-" + name + "</artifactId>")
                .toList());
  }

  private static List<BuiltModule> modules() throws IOException {
    return Pattern.compile("<module>(.+)</module>")
        .matcher(Files.readString(Path.of("../pom.xml")))
        .results()
        .map(match -> match.group(1))
        .filter(name -> Files.isDirectory(Path.of("..", name, "src/main/java")))
        .sorted()
        .map(name -> new BuiltModule(name, Path.of("..", name, "target/classes")))
        .toList();
  }

  private static Stream<String> directives(BuiltModule module) {
    ModuleDescriptor descriptor = module.descriptor();
    Stream<String> requires =
        descriptor.requires().stream()
            .filter(other -> !other.name().equals("java.base"))
            .map(other -> "requires " + other.name() + modifiers(other));
    Stream<String> exports =
        descriptor.exports().stream().map(open -> "exports " + open.source() + targets(open));
    return Stream.concat(requires, exports).sorted().map(line -> module.name() + " " + line);
  }

  private static String targets(ModuleDescriptor.Exports exports) {
    return exports.isQualified() ? " to " + new TreeSet<>(exports.targets()) : "";
  }

  private static String modifiers(ModuleDescriptor.Requires requires) {
    List<?> sorted = requires.modifiers().stream().sorted().toList();
    return sorted.isEmpty() ? "" : " " + sorted.toString().toLowerCase(Locale.ROOT);
  }
}
