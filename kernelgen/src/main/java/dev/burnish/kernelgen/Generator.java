package dev.burnish.kernelgen;

import dev.burnish.kernelgen.runtime.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Turns physics files into one Java interface, with scalar and vector classes for each variant. */
@API(status = API.Status.EXPERIMENTAL)
public final class Generator {
  private static final String MARK = "// Generated from";

  private Generator() {}

  /**
   * Takes the first {@code .phys} file, the source root to write, and the interface's full name. A
   * fourth argument names a generated interface for it to extend, which is on the class path. Other
   * generated files under that root are deleted.
   */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    if (arguments.length < 3 || arguments.length > 4 || !arguments[2].contains(".")) {
      throw new IllegalArgumentException("usage: FILE.phys FOLDER PACKAGE.NAME [PARENT]");
    }
    Sources sources = new Sources(Path.of(arguments[0]));
    String packageName = arguments[2].substring(0, arguments[2].lastIndexOf('.'));
    String name = arguments[2].substring(packageName.length() + 1);
    Class<?> parent =
        arguments.length == 3
            ? Variant.class
            : Class.forName(arguments[3], false, Thread.currentThread().getContextClassLoader());
    Path folder = Files.createDirectories(Path.of(arguments[1], packageName.replace('.', '/')));
    String header =
        "%s the physics files; do not edit.\npackage %s;\n\nimport %s.*;\n"
            .formatted(MARK, packageName, Variant.class.getPackageName());
    Set<Path> current = new HashSet<>();
    for (Map.Entry<String, String> type : classes(sources, name, parent).entrySet()) {
      Path file = folder.resolve(type.getKey() + ".java");
      String text = header + type.getValue();
      // An untouched file spares the compiler.
      if (!Files.exists(file) || !Files.readString(file).equals(text)) {
        Files.writeString(file, text);
      }
      current.add(file);
    }
    deleteOutdated(Path.of(arguments[1]), current);
  }

  /** What an older build wrote under other names would no longer compile. */
  private static void deleteOutdated(Path root, Set<Path> current) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
        if (!current.contains(file) && Files.readString(file).startsWith(MARK)) {
          Files.delete(file);
        }
      }
    }
  }

  private static Map<String, String> classes(Sources sources, String name, Class<?> parent) {
    InterfaceWriter api = new InterfaceWriter(sources.program, name, parent);
    Map<String, String> classes = new LinkedHashMap<>();
    List<Map<String, Integer>> variants = variants(sources.program);
    StringBuilder choices = new StringBuilder();
    for (Map<String, Integer> variant : variants) {
      VariantWriter writer =
          new VariantWriter(sources, new Evaluator(sources.program, variant), api);
      String suffix = name + Java.each(variant.values(), value -> "_" + value);
      classes.put("Scalar" + suffix, writer.scalarClass(name, suffix));
      classes.put("Vector" + suffix, writer.vectorClass(name, suffix));
      classes.put("ScalarReverse" + suffix, writer.scalarReverseClass(suffix));
      classes.put("VectorReverse" + suffix, writer.vectorReverseClass(suffix));
      choices.append(
          "if (true%s) {\nreturn vector ? Vector%s.create() : Scalar%2$s.create();\n}\n"
              .formatted(
                  Java.each(variant.entrySet(), v -> " && " + v.getKey() + " == " + v.getValue()),
                  suffix));
    }
    classes.put(
        name, api.write(new Evaluator(sources.program, variants.get(0)), choices.toString()));
    return classes;
  }

  private static List<Map<String, Integer>> variants(Program program) {
    List<Map<String, Integer>> variants = List.of(Map.of());
    for (Map.Entry<String, List<Integer>> axis : program.variants.entrySet()) {
      List<Map<String, Integer>> extended = new ArrayList<>();
      for (Map<String, Integer> variant : variants) {
        for (int value : axis.getValue()) {
          Map<String, Integer> longer = new LinkedHashMap<>(variant);
          longer.put(axis.getKey(), value);
          extended.add(longer);
        }
      }
      variants = extended;
    }
    return variants;
  }
}
