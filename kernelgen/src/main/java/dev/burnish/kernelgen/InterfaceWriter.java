package dev.burnish.kernelgen;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes what Java code sees: a class for each record, and a method that binds each kernel. */
final class InterfaceWriter {
  private final Program program;
  private final String name;
  private final Class<?> parent;

  /** Takes the interface to extend, whose records and kernels are not written again. */
  InterfaceWriter(Program program, String name, Class<?> parent) {
    this.program = program;
    this.name = name;
    this.parent = parent;
  }

  /** Takes any variant's evaluator, and the statements that choose among the variants. */
  String write(Evaluator evaluator, String choices) {
    return """
        public interface %1$s extends %2$s {
        /** Returns the kernels of a variant, for the Vector API or in plain loops. */
        static %1$s of(%3$sboolean vector) {
        %4$sthrow new IllegalArgumentException("no such variant");
        }

        %5$s%6$s}
        """
        .formatted(
            name,
            parent.getName(),
            Java.each(program.variants.keySet(), key -> "int " + key + ", "),
            choices,
            Java.each(program.kernels.values(), k -> inherits(k) ? "" : binder(k) + ";\n\n"),
            Java.each(
                program.records.keySet(),
                record -> inherits(record) ? "" : recordClass(record, evaluator.shape(record))));
  }

  String binder(Program.Kernel kernel) {
    return "Kernel %s(%s)"
        .formatted(
            kernel.name(), Java.list(kernel.parameters(), p -> type(kernel, p) + " " + p.name()));
  }

  /** An empty record has no class, so that another program can fill it and keep the interface. */
  private String type(Program.Kernel kernel, Program.Parameter parameter) {
    String record = parameter.type();
    if (parameter.role() == Program.Role.INDEX || parameter.role() == Program.Role.BLOCKS) {
      return Java.type(parameter.role());
    }
    return (inherits(kernel) ? inherits(record) : !isEmpty(record)) ? record : "Records";
  }

  private String recordClass(String record, Shape shape) {
    if (isEmpty(record)) {
      return "";
    }
    return """
        final class %1$s extends Records {
        %2$s
        public %1$s(Variant kernels, int count) {
        super(kernels.layout("%1$s"), count);
        }

        public %1$s(Variant kernels, double[] values) {
        super(kernels.layout("%1$s"), values);
        }
        }

        """
        .formatted(record, Java.each(shape.fields("", 0), field -> column(field.name())));
  }

  private static String column(String path) {
    String member =
        Pattern.compile("\\.(.)")
            .matcher(path)
            .replaceAll(dot -> dot.group(1).toUpperCase(Locale.ROOT));
    return "public final Column %s = column(\"%s\");\n".formatted(member, path);
  }

  private boolean isEmpty(String record) {
    return program.records.getOrDefault(record, List.of()).isEmpty();
  }

  private boolean inherits(String record) {
    return Stream.of(parent.getClasses()).anyMatch(type -> type.getSimpleName().equals(record));
  }

  private boolean inherits(Program.Kernel kernel) {
    return Stream.of(parent.getMethods())
        .anyMatch(method -> method.getName().equals(kernel.name()));
  }
}
