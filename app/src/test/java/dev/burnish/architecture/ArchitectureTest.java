package dev.burnish.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule is shown to fail, on small modules that are compiled to break it. */
class ArchitectureTest {
  private static final String TABLE = "modules follow the dependency table";
  private static final String MARKED = "@org.jspecify.annotations.NullMarked";

  @TempDir Path folder;
  private final List<BuiltModule> modules = new ArrayList<>();

  @Test
  void soundModulesBreakNoRule() throws Exception {
    module("spi", "exports spi;", "package spi; public class A {}");
    module(
        "linalg",
        "requires spi; requires jdk.incubator.vector;",
        "package linalg; class VectorSum { spi.A a; class B { jdk.incubator.vector.IntVector v; }}");
    module("app", "", "package app; class A { void f() { System.out.println(); } }");
    assertThat(broken()).isEmpty();
  }

  @Test
  void nothingToCheckFails() throws Exception {
    assertThat(broken()).containsExactly("every module has classes");
    module("spi", "");
    assertThat(broken()).containsExactly("every module has classes");
  }

  @Test
  void useAgainstTheTableFailsAndIsLocated() throws Exception {
    uses("continuation-cfl", "linalg");
    assertThat(broken()).containsExactly(TABLE);
    assertThat(Architecture.violations(modules).get(TABLE))
        .contains("continuation-cfl requires linalg")
        .anyMatch(place -> place.contains("cfl.A.used"));
  }

  @Test
  void moduleMissingFromTheTableFails() throws Exception {
    module("extras", "", "package extras; class A {}");
    assertThat(broken()).containsExactly(TABLE);
  }

  @Test
  void pluginUsingAnotherFails() throws Exception {
    uses("krylov-gmres", "preconditioners");
    assertThat(broken()).containsExactlyInAnyOrder(TABLE, "plugins never use one another");
  }

  @Test
  void solverUsingTheMeshFails() throws Exception {
    uses("smoothers-rk", "mesh");
    assertThat(broken()).containsExactlyInAnyOrder(TABLE, "solvers know no flow");
  }

  @Test
  void physicsUsingTheCoreFails() throws Exception {
    uses("physics-rans", "core");
    assertThat(broken()).containsExactlyInAnyOrder(TABLE, "the physics knows no solver");
  }

  @Test
  void guiceInTheSpiFails() throws Exception {
    module(
        "spi",
        "",
        "package com.google.inject; public interface Injector {}",
        "package spi; class A { com.google.inject.Injector injector; }");
    assertThat(broken()).containsExactly("spi never uses Guice");
  }

  @Test
  void packageCycleFails() throws Exception {
    module(
        "mesh",
        "",
        "package mesh; public class A { mesh.inner.B b; }",
        "package mesh.inner; public class B { mesh.A a; }");
    assertThat(broken()).containsExactly("packages form no cycles");
  }

  @Test
  void aReleasedTypeMayUseThePackagesBelowIt() throws Exception {
    module(
        "mesh",
        "",
        "package org.apiguardian.api; public @interface API {}",
        "package mesh; @org.apiguardian.api.API public class A { mesh.inner.B b; }",
        "package mesh.inner; public class B { mesh.A a; }");
    assertThat(broken()).isEmpty();
  }

  @Test
  void aCrowdedPackageFails() throws Exception {
    module(
        "mesh",
        "",
        IntStream.rangeClosed(0, Architecture.MOST_CLASSES)
            .mapToObj(k -> "package mesh; class A" + k + " {}")
            .toArray(String[]::new));
    assertThat(broken()).containsExactly("packages are small");
  }

  @Test
  void printingInALibraryFails() throws Exception {
    module("core", "", "package core; class A { void f() { System.err.println(); } }");
    assertThat(broken()).containsExactly("only app and kernelgen print");
  }

  @Test
  void strayVectorApiFails() throws Exception {
    module(
        "linalg",
        "requires jdk.incubator.vector;",
        "package linalg; class Sum { jdk.incubator.vector.IntVector v; }");
    assertThat(broken()).containsExactly("only classes named Vector... use the Vector API");
  }

  @Test
  void unmarkedModuleFails() throws Exception {
    compile("spi", "module spi {}", "package spi; class A {}");
    assertThat(broken()).containsExactly("modules are null-marked");
  }

  @Test
  void serviceMissingFromMetaInfFails() throws Exception {
    module(
        "core",
        "provides java.lang.Cloneable with core.A;",
        "package core; public class A implements Cloneable {}");
    assertThat(broken()).containsExactly("provides and META-INF/services agree");

    Path services = Files.createDirectories(modules.get(0).classes().resolve("META-INF/services"));
    Files.writeString(services.resolve("java.lang.Cloneable"), "# providers\ncore.A\n");
    assertThat(broken()).isEmpty();
  }

  private Set<String> broken() {
    return Architecture.violations(modules).keySet();
  }

  private void uses(String user, String used) throws Exception {
    String from = user.replace('-', '.');
    String to = used.replace('-', '.');
    module(used, "exports " + to + ";", "package " + to + "; public class A {}");
    module(user, "requires " + to + ";", "package " + from + "; class A { " + to + ".A used; }");
  }

  private void module(String name, String directives, String... types) throws Exception {
    String declaration = "%s module %s { requires static org.jspecify; %s }";
    compile(name, declaration.formatted(MARKED, name.replace('-', '.'), directives), types);
  }

  private void compile(String name, String declaration, String... types) throws Exception {
    Path classes = Files.createDirectories(folder.resolve("classes")).resolve(name);
    Path jspecify =
        Path.of(NullMarked.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String modulePath = jspecify + File.pathSeparator + classes.getParent();
    List<String> arguments = new ArrayList<>(List.of("-d", classes.toString(), "-p", modulePath));
    arguments.add(write(name + "/module-info.java", declaration));
    for (String type : types) {
      arguments.add(
          write(name + type.replaceFirst(".*?(class|interface) (\\w+).*", "/$2.java"), type));
    }
    StringWriter messages = new StringWriter();
    PrintWriter log = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(log, log, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString()).isZero();
    modules.add(new BuiltModule(name, classes));
  }

  private String write(String file, String source) throws IOException {
    Path path = folder.resolve(file);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, source).toString();
  }
}
