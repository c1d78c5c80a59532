package dev.burnish.kernelgen;

import java.util.List;
import java.util.stream.Stream;

/**
 * Writes one variant's classes: plain loops, and a subclass that has some of them in lanes. Reverse
 * mode has two of its own, which only an adjoint loads.
 */
final class VariantWriter {
  /** The JIT sees its one branch go both ways, so a rare case never makes it drop a kernel. */
  private static final String SELECT =
      """
      static double select(double a, double b, double yes, double no) {
      return a < b ? yes : no;
      }
      """;

  /** A batch is a whole number of vectors, and wider ones than 512 bits would overrun it. */
  private static final String VECTOR_CLASS =
      """
      import jdk.incubator.vector.DoubleVector;
      import jdk.incubator.vector.VectorSpecies;

      final class Vector%1$s extends Scalar%1$s {
      private static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
      ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

      %2$s
      %3$s}
      """;

  private final Sources sources;
  private final Evaluator evaluator;
  private final StringBuilder scalar = new StringBuilder();
  private final StringBuilder vector = new StringBuilder();
  private final StringBuilder scalarReverse = new StringBuilder();
  private final StringBuilder vectorReverse = new StringBuilder();

  VariantWriter(Sources sources, Evaluator evaluator, InterfaceWriter api) {
    this.sources = sources;
    this.evaluator = evaluator;
    // The order in which nodes are made decides that of sums, so reverse mode comes last.
    for (List<Routine> forms :
        sources.program.kernels.values().stream().map(evaluator::forms).toList()) {
      Program.Kernel kernel = forms.get(0).kernel();
      add(
          api.binder(kernel),
          kernel,
          Stream.concat(forms.stream(), evaluator.reverseForms(forms).stream()).toList());
    }
  }

  /** Creating through the interface keeps the verifier from loading the other variants. */
  String scalarClass(String api, String suffix) {
    return """
        class Scalar%2$s implements %1$s {
        static %1$s create() {
        return new Scalar%2$s();
        }

        ScalarReverse%2$s reverse() {
        return ScalarReverse%2$s.ONLY;
        }

        %6$s
        @Override
        public java.util.List<String> includes() {
        return java.util.List.of(%3$s);
        }

        @Override
        public RecordLayout layout(String record) {
        return switch (record) {
        %4$sdefault -> throw new IllegalArgumentException(record);
        };
        }

        %5$s}
        """
        .formatted(
            api,
            suffix,
            Java.list(sources.includes, file -> '"' + file + '"'),
            Java.each(sources.program.records.keySet(), this::layout),
            scalar,
            SELECT);
  }

  String vectorClass(String api, String suffix) {
    String makers =
        """
        static %1$s create() {
        return new Vector%2$s();
        }

        @Override
        ScalarReverse%2$s reverse() {
        return VectorReverse%2$s.ONLY;
        }
        """;
    return VECTOR_CLASS.formatted(suffix, makers.formatted(api, suffix), vector);
  }

  String scalarReverseClass(String suffix) {
    return "class ScalarReverse%s {\n%s\n%s\n%s}\n"
        .formatted(suffix, only("Scalar", suffix), SELECT, scalarReverse);
  }

  String vectorReverseClass(String suffix) {
    return VECTOR_CLASS.formatted("Reverse" + suffix, only("Vector", suffix), vectorReverse);
  }

  private static String only(String form, String suffix) {
    return "static final ScalarReverse%2$s ONLY = new %1$sReverse%2$s();\n".formatted(form, suffix);
  }

  private String layout(String record) {
    Shape shape = evaluator.shape(record);
    String fields =
        Java.list(
            shape.fields("", 0),
            f ->
                "new RecordLayout.Field(\"%s\", %d, %d)".formatted(f.name(), f.offset(), f.size()));
    return "case \"%s\" -> new RecordLayout(%d, java.util.List.of(%s));\n"
        .formatted(record, shape.size(), fields);
  }

  private void add(String binder, Program.Kernel kernel, List<Routine> forms) {
    int scratch = 0;
    int slopes = 0;
    for (Routine routine : forms) {
      ScalarWriter plain = new ScalarWriter(routine);
      boolean reverse = routine.form().isReverse();
      (reverse ? scalarReverse : scalar).append(plain.write());
      scratch = Math.max(scratch, plain.scratchSize());
      if (routine.lanes()) {
        VectorWriter lanes = new VectorWriter(routine);
        (reverse ? vectorReverse : vector).append(lanes.write());
        scratch = Math.max(scratch, lanes.scratchSize());
      }
      slopes += routine.form() == Routine.Form.SLOPES ? routine.stores().size() : 0;
    }
    scalar.append(
        "@Override\npublic %s {\nreturn new Kernel(%d, %d, %s, %s) {\n%s};\n}\n\n"
            .formatted(
                binder,
                scratch,
                slopes,
                records(kernel, true),
                records(kernel, false),
                Java.each(forms, VariantWriter::call)));
  }

  private static String records(Program.Kernel kernel, boolean varying) {
    List<Program.Parameter> records =
        kernel.parameters().stream()
            .filter(p -> Java.type(p.role()).equals("double[]") && kernel.varies(p) == varying)
            .toList();
    return "java.util.List.<Records>of(%s)".formatted(Java.list(records, Program.Parameter::name));
  }

  private static String call(Routine routine) {
    boolean sloped = routine.form() == Routine.Form.SLOPES || routine.form().isProduct();
    return """
        @Override
        protected void %s(double[] scratch, int from, int to%s) {
        %s(scratch, from, to%s);
        }
        """
        .formatted(
            routine.form().method,
            sloped ? ", double[] " + Routine.SLOPES : "",
            (routine.form().isReverse() ? "reverse()." : "") + routine.name(),
            Java.each(routine.arrays(), array -> ", " + bound(routine, array)));
  }

  private static String bound(Routine routine, String array) {
    if (array.endsWith(Routine.TANGENT)) {
      return array.substring(0, array.lastIndexOf(Routine.TANGENT))
          + (routine.form().isReverse() ? ".adjoints()" : ".of(Pass.TANGENTS)");
    }
    boolean bare =
        array.equals(Routine.SLOPES) || !Java.type(routine.role(array)).equals("double[]");
    return bare ? array : array + ".values";
  }
}
