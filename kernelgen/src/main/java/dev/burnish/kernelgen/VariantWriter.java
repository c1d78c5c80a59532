package dev.burnish.kernelgen;

import java.util.List;

/** Writes one variant's two classes: plain loops, and a subclass that has some of them in lanes. */
final class VariantWriter {
  private final Sources sources;
  private final Evaluator evaluator;
  private final StringBuilder scalar = new StringBuilder();
  private final StringBuilder vector = new StringBuilder();

  VariantWriter(Sources sources, Evaluator evaluator, InterfaceWriter api) {
    this.sources = sources;
    this.evaluator = evaluator;
    for (Program.Kernel kernel : sources.program.kernels.values()) {
      add(api.binder(kernel), evaluator.forms(kernel));
    }
  }

  /**
   * Creating through the interface keeps the verifier from loading the other variants. The JIT sees
   * the one branch of {@code select} go both ways, so a rare case never makes it drop a kernel.
   */
  String scalarClass(String api, String suffix) {
    return """
        class Scalar%2$s implements %1$s {
        static %1$s create() {
        return new Scalar%2$s();
        }

        static double select(double a, double b, double yes, double no) {
        return a < b ? yes : no;
        }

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
            scalar);
  }

  /** A batch is a whole number of vectors, and wider ones than 512 bits would overrun it. */
  String vectorClass(String api, String suffix) {
    return """
        import jdk.incubator.vector.DoubleVector;
        import jdk.incubator.vector.VectorSpecies;

        final class Vector%2$s extends Scalar%2$s {
        private static final VectorSpecies<Double> LANES =
        DoubleVector.SPECIES_PREFERRED.length() > 8
        ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

        static %1$s create() {
        return new Vector%2$s();
        }

        %3$s}
        """
        .formatted(api, suffix, vector);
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

  private void add(String binder, List<Routine> forms) {
    int scratch = 0;
    int slopes = 0;
    for (Routine routine : forms) {
      ScalarWriter plain = new ScalarWriter(routine);
      scalar.append(plain.write());
      scratch = Math.max(scratch, plain.scratchSize());
      if (routine.lanes()) {
        VectorWriter lanes = new VectorWriter(routine);
        vector.append(lanes.write());
        scratch = Math.max(scratch, lanes.scratchSize());
      }
      slopes += routine.form() == Routine.Form.SLOPES ? routine.stores().size() : 0;
    }
    scalar.append(
        "@Override\npublic %s {\nreturn new Kernel(%d, %d) {\n%s};\n}\n\n"
            .formatted(binder, scratch, slopes, Java.each(forms, VariantWriter::call)));
  }

  private static String call(Routine routine) {
    boolean sloped =
        routine.form() == Routine.Form.SLOPES || routine.form() == Routine.Form.PRODUCT;
    return """
        @Override
        protected void %s(double[] scratch, int from, int to%s) {
        %s(scratch, from, to%s);
        }
        """
        .formatted(
            routine.form().method,
            sloped ? ", double[] " + Routine.SLOPES : "",
            routine.name(),
            Java.each(routine.arrays(), array -> ", " + bound(routine, array)));
  }

  private static String bound(Routine routine, String array) {
    if (array.endsWith(Routine.TANGENT)) {
      return array.substring(0, array.lastIndexOf(Routine.TANGENT)) + ".of(Pass.TANGENTS)";
    }
    boolean bare =
        array.equals(Routine.SLOPES) || !Java.type(routine.role(array)).equals("double[]");
    return bare ? array : array + ".values";
  }
}
