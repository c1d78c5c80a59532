package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.core.plugins.SpiVersion;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins in jars, sound and faulty. */
class PluginFolderTest {
  private static final Toys.Equation CUBE = new Toys.Equation(x -> x * x * x - 5, x -> 3 * x * x);
  @TempDir static Path work;
  private static PluginJars jars;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    jars = new PluginJars(work);
  }

  private Outcome solveWith(String smoother) {
    return Stack.resolve(
            Toys.plugins().withFolder(folder),
            Map.of("smoother", Map.of("type", smoother), "smoothing_cutoff", 0))
        .solve(CUBE, new double[] {10}, (step, w) -> true);
  }

  private void assertRefused(String smoother, String... words) {
    assertThatThrownBy(() -> solveWith(smoother))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void eachPluginHasItsOwnLibraries() throws IOException {
    for (String version : new String[] {"one", "two"}) {
      Path own = Files.createDirectory(folder.resolve(version));
      jars.plain(own.resolve("plugin.jar"), "Named", "");
      jars.library(own.resolve("library.jar"), version);
    }
    Files.writeString(folder.resolve("plugin-sources.jar"), "passed over");
    assertThat(solveWith("one").converged()).isTrue();
    assertThat(solveWith("two").warnings()).isEmpty();
  }

  @Test
  void aModuleGetsALayerAndPlainJarsALoader() throws Exception {
    for (String version : new String[] {"one", "two"}) {
      Path own = Files.createDirectory(folder.resolve(version));
      jars.module(own.resolve("plugin.jar"));
      jars.library(own.resolve("library.jar"), version);
      Files.copy(jars.spi(), own.resolve("spi.jar"));
    }
    jars.plain(folder.resolve("plain.jar"), "Throwing", "");
    assertThat(jars.smoothersOnTheModulePath(folder))
        .containsEntry("one", "plugin")
        .containsEntry("two", "plugin")
        .containsEntry("throwing", "unnamed");
  }

  @Test
  void theLibrariesOfBurnishAreHidden() throws IOException {
    jars.plain(folder.resolve("a.jar"), "Prying", "");
    assertRefused("any", "a.jar", "needs the class com.google.inject.Guice");
  }

  @Test
  void aMissingLibraryIsNamed() throws IOException {
    jars.plain(folder.resolve("a.jar"), "Named", "");
    assertRefused("any", "a.jar", "needs the class library.Version");
  }

  @Test
  void aDuplicateNameGivesBothJars() throws IOException {
    jars.plain(folder.resolve("a.jar"), "Throwing", "");
    jars.plain(folder.resolve("b.jar"), "Throwing", "");
    assertRefused("throwing", "named \"throwing\"", "a.jar", "b.jar");
  }

  @Test
  void anotherVersionOfTheSpiIsRefused() throws IOException {
    jars.plain(folder.resolve("a.jar"), "Throwing", "Burnish-SPI-Version: 7.0.1\n");
    assertRefused("throwing", "a.jar", "version 7.0.1 of the SPI");
    jars.moduleOfTheFuture(folder.resolve("a.jar"));
    assertRefused("any", "a.jar", "version 0.99 of the SPI");
  }

  @Test
  void theVersionOfTheSpiIsThatOfTheBuild() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains("<version>" + SpiVersion.CURRENT + ".");
  }

  @Test
  void aBrokenJarOrAWrongFolderIsNamed() throws IOException {
    assertRefused("any", folder + " holds no plugin");
    Files.writeString(folder.resolve("a.jar"), "half a download");
    assertRefused("any", "a.jar is not a jar");
    assertThatThrownBy(() -> Toys.plugins().withFolder(folder.resolve("typo")))
        .hasMessageContaining("no such plugin folder");
  }

  @Test
  void aPluginThatThrowsIsNamed() throws IOException {
    jars.plain(folder.resolve("a.jar"), "Throwing", "");
    assertRefused("throwing", "smoother \"throwing\"", "a.jar", "out of ideas", "Factories.java");
    jars.plain(folder.resolve("b.jar"), "Stillborn", "");
    assertRefused("throwing", "b.jar", "no licence");
  }

  @Test
  void nanIsAWarningOnceAndAFaultForEver() throws IOException {
    jars.plain(folder.resolve("a.jar"), "Nan", "");
    jars.plain(folder.resolve("b.jar"), "NanOnce", "");
    assertRefused("nan", "smoother \"nan\"", "a.jar", "NaN");
    Outcome outcome = solveWith("nan-once");
    assertThat(outcome.converged()).isTrue();
    assertThat(outcome.warnings()).singleElement().asString().contains("\"nan-once\"", "NaN");
  }
}
