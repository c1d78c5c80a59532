package dev.burnish.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule is shown to fail, on a plugin that is compiled to break it. */
class PluginRulesTest {
  private static final String SERVICE = "dev.burnish.spi.SmootherFactory";

  @TempDir Path folder;

  @Test
  void aSoundPluginPasses() throws IOException {
    compile("public", "");
    register();
    assertThat(violations()).isEmpty();
  }

  @Test
  void eachMistakeIsNamed() throws IOException {
    compile(
        "",
        """
        int calls;
        final dev.burnish.testkit.Components[] notForPlugins = {};
        void quit() { System.out.println(); System.exit(1); }
        """);
    assertThat(String.join("\n", violations()))
        .contains(
            "dev.burnish.mine.Mine must be public",
            "is not listed in META-INF/services/" + SERVICE,
            "Mine.calls> does not have modifier FINAL",
            "Mine.notForPlugins",
            "System.out",
            "System.exit");
  }

  @Test
  void aModuleMustProvideItsFactory() throws IOException {
    javac("module-info.java", "module mine {}");
    Path descriptor = folder.resolve("the classes/module-info.class");
    Path aside = Files.move(descriptor, folder.resolve("aside"));
    compile("public", "");
    Files.move(aside, descriptor);
    register();
    assertThat(violations()).singleElement().asString().contains("module-info's provides");
  }

  @Test
  void theClassesOfAJarAreFound() {
    assertThat(PluginRules.classesOf(org.opentest4j.TestAbortedException.class))
        .anyMatch(type -> type.getSimpleName().equals("AssertionFailedError"))
        .allMatch(type -> type.getPackageName().equals("org.opentest4j"));
  }

  private List<String> violations() {
    return PluginRules.ALL
        .evaluate(new ClassFileImporter().importPath(folder.resolve("the classes")))
        .getFailureReport()
        .getDetails();
  }

  private void register() throws IOException {
    Path services = Files.createDirectories(folder.resolve("the classes/META-INF/services"));
    Files.writeString(services.resolve(SERVICE), "dev.burnish.mine.Mine # the only one\n");
  }

  private void compile(String modifier, String members) throws IOException {
    javac(
        "Mine.java",
        """
        package dev.burnish.mine;
        import dev.burnish.spi.*;
        %s class Mine implements SmootherFactory {
          public String name() { return "mine"; }
          public String description() { return "Mine."; }
          public Smoother create(Residual residual, Settings settings) { return new Idle(); }
          %s
        }
        class Idle implements Smoother { public void smooth(double[] state) {} }
        """
            .formatted(modifier, members));
  }

  private void javac(String file, String source) throws IOException {
    String[] arguments = {
      "-proc:none",
      "-d",
      folder.resolve("the classes").toString(),
      Files.writeString(folder.resolve(file), source).toString()
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
