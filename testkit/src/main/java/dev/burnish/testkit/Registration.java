package dev.burnish.testkit;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.burnish.spi.Factory;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds what would keep a service loader from a factory, on the class path or the module path. */
final class Registration extends ArchCondition<JavaClass> {
  Registration() {
    super("be within reach of a service loader");
  }

  /** Returns the address of the folder or jar that holds a class; empty if that is unknown. */
  static String rootOf(JavaClass type) {
    String root = type.getSource().map(source -> source.getUri().toString()).orElse("");
    for (long up = type.getName().chars().filter(c -> c == '.').count(); up >= 0; up--) {
      root = root.substring(0, Math.max(0, root.lastIndexOf('/')));
    }
    return root;
  }

  @Override
  public void check(JavaClass type, ConditionEvents events) {
    Consumer<String> report =
        problem -> events.add(SimpleConditionEvent.violated(type, type.getName() + " " + problem));
    if (!type.getModifiers().contains(JavaModifier.PUBLIC)
        || type.tryGetConstructor()
            .filter(plain -> plain.getModifiers().contains(JavaModifier.PUBLIC))
            .isEmpty()) {
      report.accept("must be public, with a public constructor that takes nothing");
    }
    for (JavaClass service : type.getAllRawInterfaces()) {
      if (service.getPackageName().equals(Factory.class.getPackageName())
          && service.isAssignableTo(Factory.class)
          && !service.isEquivalentTo(Factory.class)) {
        if (!isListed(type, service.getName())) {
          report.accept("is not listed in META-INF/services/" + service.getName());
        }
        if (!isProvided(type, service.getName())) {
          report.accept("is not in module-info's provides " + service.getName());
        }
      }
    }
  }

  private static boolean isListed(JavaClass type, String service) {
    return read(type, "META-INF/services/" + service).stream()
        .flatMap(bytes -> new String(bytes, StandardCharsets.UTF_8).lines())
        .anyMatch(line -> line.replaceFirst("#.*", "").strip().equals(type.getName()));
  }

  private static boolean isProvided(JavaClass type, String service) {
    return read(type, "module-info.class")
        .map(
            bytes ->
                ModuleDescriptor.read(ByteBuffer.wrap(bytes)).provides().stream()
                    .filter(provides -> provides.service().equals(service))
                    .anyMatch(provides -> provides.providers().contains(type.getName())))
        .orElse(true);
  }

  private static Optional<byte[]> read(JavaClass beside, String file) {
    try (InputStream in = URI.create(rootOf(beside) + "/" + file).toURL().openStream()) {
      return Optional.of(in.readAllBytes());
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
