package dev.burnish.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.Stack;
import dev.burnish.flow.estimates.Estimates;
import dev.burnish.rans.Up;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the marks of the released API to what users are shown. A mark covers nested types. */
class ApiTest {
  private static final Path ROOT = Path.of("..");

  /** A fenced block, or else a span of code in a sentence. */
  private static final Pattern CODE = Pattern.compile("```.*?```|`[^`]+`", Pattern.DOTALL);

  private static final Pattern TYPE = Pattern.compile("dev\\.burnish\\.[a-z.]+[A-Z]\\w*");

  private static final List<Class<?>> EXPORTED = new ArrayList<>();

  @BeforeAll
  static void findThePublicTypesOfExportedPackages() throws IOException, ClassNotFoundException {
    for (String line : Files.readAllLines(Path.of("src/test/resources/modules.txt"))) {
      String[] words = line.split(" ", -1);
      if (words[1].equals("exports") && words.length == 3) {
        Path folder = ROOT.resolve(words[0] + "/src/main/java/" + words[2].replace('.', '/'));
        for (String file : folder.toFile().list((in, name) -> name.matches("\\w+\\.java"))) {
          String name = words[2] + "." + file.replace(".java", "");
          Class<?> type = Class.forName(name, false, ApiTest.class.getClassLoader());
          if (isVisible(type.getModifiers())) {
            EXPORTED.add(type);
          }
        }
      }
    }
  }

  @Test
  void theSpiAndTheTestkitAreMarked() {
    assertThat(EXPORTED)
        .filteredOn(type -> type.getPackageName().matches("dev\\.burnish\\.(spi|testkit)"))
        .isNotEmpty()
        .allMatch(ApiTest::isMarked);
  }

  @Test
  void whatTheManualAndTheExamplesNameIsMarked() throws IOException {
    StringBuilder code = new StringBuilder();
    for (Path file : files("README.md", "docs", "examples")) {
      if (file.toString().endsWith(".java")) {
        code.append(Files.readString(file).replaceAll("(?s:/\\*.*?\\*/)|//.*", ""));
      } else if (file.toString().endsWith(".md")) {
        found(CODE, Files.readString(file))
            .filter(span -> span.startsWith("```java") || !span.startsWith("```"))
            .forEach(code::append);
      }
    }
    Set<String> words = Set.copyOf(Arrays.asList(code.toString().split("\\W+", -1)));

    assertThat(EXPORTED)
        .filteredOn(type -> words.contains(type.getSimpleName()))
        .contains(Stack.class, Up.class)
        .allMatch(ApiTest::isMarked);
    assertThat(unmarkedIn(Stream.of(code.toString()))).isEmpty();
  }

  @Test
  void markedTypesExposeOnlyMarkedTypes() {
    assertThat(EXPORTED)
        .filteredOn(ApiTest::isMarked)
        .isNotEmpty()
        .allSatisfy(type -> assertThat(unmarkedIn(signatures(type))).as(type.getName()).isEmpty());
  }

  @Test
  void anUnmarkedTypeIsFoundInsideAGenericSignature() {
    assertThat(unmarkedIn(signatures(Leaky.class))).contains(Estimates.class.getName());
  }

  private interface Leaky {
    interface Nested {
      List<? extends Estimates[]> leak();
    }
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.ofNullable(type.getGenericSuperclass()).map(Type::getTypeName),
            Stream.of(type.getGenericInterfaces()).map(Type::getTypeName),
            Stream.<Executable>concat(
                    Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .filter(member -> isVisible(member.getModifiers()))
                .map(Executable::toGenericString),
            Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .map(Field::toGenericString),
            Stream.of(type.getDeclaredClasses())
                .filter(nested -> isVisible(nested.getModifiers()))
                .flatMap(ApiTest::signatures))
        .flatMap(Function.identity());
  }

  private static Set<String> unmarkedIn(Stream<String> texts) {
    Set<String> names = texts.flatMap(text -> found(TYPE, text)).collect(Collectors.toSet());
    EXPORTED.stream().filter(ApiTest::isMarked).map(Class::getName).forEach(names::remove);
    // It is generated, so it has no source to mark.
    names.remove("dev.burnish.rans.kernels.FlowKernels");
    return names;
  }

  private static Stream<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group);
  }

  private static List<Path> files(String... places) throws IOException {
    List<Path> all = new ArrayList<>();
    for (String place : places) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(place))) {
        files.forEach(all::add);
      }
    }
    return all;
  }

  private static boolean isMarked(Class<?> type) {
    return type.isAnnotationPresent(API.class);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
