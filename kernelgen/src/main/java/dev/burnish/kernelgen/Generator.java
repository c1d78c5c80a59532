package dev.burnish.kernelgen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns a folder of physics files into one Java interface, with a scalar and a vector class for
 * each variant.
 */
public final class Generator {
  private final Program program;
  private final String header;
  private final String name;
  private final Map<String, String> sources = new LinkedHashMap<>();
  private int scratchSize;

  private Generator(Program program, String packageName, String name) {
    this.program = program;
    this.header =
        "// Generated from the physics files; do not edit.\npackage " + packageName + ";\n\n";
    this.name = name;
  }

  /**
   * Takes the folder of {@code .phys} files, the source root to write, and the interface's name.
   */
  public static void main(String[] arguments) throws IOException {
    Program program = new Program();
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".phys")).sorted().toList()) {
        Parser.parse(file.toString(), Files.readString(file), program);
      }
    }
    int dot = arguments[2].lastIndexOf('.');
    String packageName = arguments[2].substring(0, dot);
    Generator generator = new Generator(program, packageName, arguments[2].substring(dot + 1));
    generator.generate();

    Path folder = Files.createDirectories(Path.of(arguments[1], packageName.replace('.', '/')));
    for (Map.Entry<String, String> source : generator.sources.entrySet()) {
      Path file = folder.resolve(source.getKey() + ".java");
      // An untouched file spares the compiler.
      if (!Files.exists(file) || !Files.readString(file).equals(source.getValue())) {
        Files.writeString(file, source.getValue());
      }
    }
  }

  private void generate() {
    StringBuilder choices = new StringBuilder();
    List<Routine> routines = List.of();
    for (Map<String, Integer> variant : variants()) {
      Evaluator evaluator = new Evaluator(program, variant);
      routines = evaluator.routines();
      String suffix =
          name + variant.values().stream().map(v -> "_" + v).collect(Collectors.joining());
      writeScalar(suffix, evaluator, routines);
      writeVector(suffix, routines);
      choices.append(
          "if (%s) {\nreturn vector ? Vector%s.create() : Scalar%2$s.create();\n}\n"
              .formatted(
                  variant.entrySet().stream()
                      .map(entry -> entry.getKey() + " == " + entry.getValue())
                      .collect(Collectors.joining(" && ")),
                  suffix));
    }
    sources.put(
        name,
        header
            + """
            interface %1$s {
            /** The doubles of scratch space that each thread passes to the kernels. */
            int SCRATCH = %2$d;

            static %1$s of(%3$sboolean vector) {
            %4$sthrow new IllegalArgumentException("no such variant");
            }

            /** Returns the size of "Record" or "kernelSlopes", or the offset of "Record.field". */
            int place(String name);

            %5$s}
            """
                .formatted(
                    name,
                    scratchSize,
                    program.variants.keySet().stream()
                        .map(key -> "int " + key + ", ")
                        .collect(Collectors.joining()),
                    choices,
                    routines.stream()
                        .map(routine -> Java.signature(routine) + ";\n\n")
                        .collect(Collectors.joining())));
  }

  private List<Map<String, Integer>> variants() {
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

  private void writeScalar(String suffix, Evaluator evaluator, List<Routine> routines) {
    StringBuilder code = new StringBuilder(header);
    code.append("class Scalar%s implements %s {\n".formatted(suffix, name));
    code.append(factory("Scalar" + suffix));
    // The JIT sees this one branch go both ways, so a rare case never makes it drop a kernel.
    code.append("static double select(double a, double b, double yes, double no) {\n");
    code.append("return a < b ? yes : no;\n}\n\n");
    code.append("@Override\npublic int place(String name) {\nreturn switch (name) {\n");
    for (String record : program.records.keySet()) {
      Shape shape = evaluator.shape(record);
      code.append("case \"%s\" -> %d;\n".formatted(record, shape.size()));
      for (int i = 0; i < shape.names().size(); i++) {
        code.append(
            "case \"%s.%s\" -> %d;\n".formatted(record, shape.names().get(i), shape.offset(i)));
      }
    }
    for (Routine routine : routines) {
      if (routine.name().endsWith(Routine.SLOPES_SUFFIX)) {
        code.append("case \"%s\" -> %d;\n".formatted(routine.name(), routine.stores().size()));
      }
    }
    code.append("default -> throw new IllegalArgumentException(name);\n};\n}\n\n");
    for (Routine routine : routines) {
      ScalarWriter writer = new ScalarWriter(routine);
      code.append(writer.write());
      scratchSize = Math.max(scratchSize, writer.scratchSize());
    }
    sources.put("Scalar" + suffix, code + "}\n");
  }

  private void writeVector(String suffix, List<Routine> routines) {
    StringBuilder code = new StringBuilder(header);
    code.append("import jdk.incubator.vector.DoubleVector;\n");
    code.append("import jdk.incubator.vector.VectorSpecies;\n\n");
    code.append("final class Vector%s extends Scalar%1$s {\n".formatted(suffix));
    // A batch is a whole number of vectors, and wider ones than these would overrun it.
    code.append("private static final VectorSpecies<Double> LANES =\n");
    code.append("DoubleVector.SPECIES_PREFERRED.length() > 8\n");
    code.append("? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;\n\n");
    code.append(factory("Vector" + suffix));
    for (Routine routine : routines) {
      if (routine.lanes()) {
        VectorWriter writer = new VectorWriter(routine);
        code.append(writer.write());
        scratchSize = Math.max(scratchSize, writer.scratchSize());
      }
    }
    sources.put("Vector" + suffix, code + "}\n");
  }

  /** Creating through the interface type keeps the verifier from loading the other variants. */
  private String factory(String className) {
    return "static %s create() {\nreturn new %s();\n}\n\n".formatted(name, className);
  }
}
