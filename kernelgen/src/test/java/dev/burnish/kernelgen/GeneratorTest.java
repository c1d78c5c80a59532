package dev.burnish.kernelgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.WarmUp;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generates kernels, compiles them with a caller, and runs that. */
class GeneratorTest {
  private static final String PAIRS =
      """
      variants wide [0, 1]
      record Pair { a, b, c if wide }
      """;

  @TempDir Path folder;

  @Test
  void eachOperationHasItsValueAndItsTangent() throws Exception {
    String physics =
        """
        record Results { list[9] }
        kernel k(x: varying Pair[], out: Results[]) {
          p = x[item]
          out[item] = { list: [
            p.a * p.b - p.a + 1 + p.c, quotient(-p.a^3, p.b), sqrt(p.a) + p.b^0.5, log(p.a),
            if p.a > p.b then p.a else max(p.b, 1)^2, withSlope(p.a, p.b, 10),
            sum(sum(transpose(outer([p.a, 1], [p.b, 4])) * identity(2))),
            sum(diagonal(jacobian({ b: p.b^2, a: p.a^2 * p.b, c: 0 }, p))),
            sum(if [p.a, p.b] < 2.5 then p.a else [1, p.b^2]),
          ] }
        }
        """;
    String caller =
        """
        K kernels = K.of(0, false);
        K.Pair x = new K.Pair(kernels, 1);
        x.b.set(3);
        x.a.set(2);
        x.c.set(100);
        x.setTangents(new double[] {5, 7});
        K.Results out = new K.Results(kernels, 1);
        out.setTangents(new double[9]);
        for (Pass pass : java.util.List.of(Pass.VALUES, Pass.TANGENTS)) {
          kernels.k(x, out).run(pass, 0, 1);
        }
        return new double[][] {out.values, out.of(Pass.TANGENTS)};
        """;
    double[][] found = run(PAIRS + physics, caller);
    double two = Math.sqrt(2);
    double three = Math.sqrt(3);
    assertThat(found[0])
        .containsExactly(
            new double[] {5, -8 / 3.0, two + three, Math.log(2), 9, 2, 10, 18, 11}, within(1e-12));
    assertThat(found[1])
        .containsExactly(
            new double[] {24, -20 + 56 / 9.0, 2.5 / two + 3.5 / three, 2.5, 42, 70, 29, 72, 47},
            within(1e-12));
  }

  @Test
  void lanesAndSlopesAgreeWithPlainLoopsAndComplementsAreNotWritten() throws Exception {
    String physics =
        """
        record Gain { factor }
        kernel k(other, gain: Gain, x: varying Pair[], out: Pair[]) lanes {
          p = x[item]
          q = x[other]
          out[other] += gain.factor * { a: sqrt(p.a * q.b), b: min(p.b, q.a) / q.c, c: (p.c - q.c)^3 }
        }
        """;
    String caller =
        """
        double[][] found = new double[6][];
        WarmUp.skip(true);
        for (int form = 0; form < 3; form++) {
          K kernels = K.of(1, form > 0);
          java.util.Random random = new java.util.Random(1);
          K.Pair x = new K.Pair(kernels, random.doubles(3 * 45, 1, 2).toArray());
          x.setTangents(random.doubles(3 * 45).toArray());
          int[] other = java.util.stream.IntStream.range(0, 45).map(i -> i == 44 ? ~0 : 44 - i).toArray();
          K.Gain gain = new K.Gain(kernels, 1);
          gain.factor.set(2);
          K.Pair out = new K.Pair(kernels, 45);
          out.setTangents(new double[3 * 45]);
          Kernel kernel = kernels.k(other, gain, x, out);
          kernel.keepSlopes(form == 2 ? 45 : 0);
          kernel.linearize(0, 45);
          kernel.run(Pass.VALUES, 0, 45);
          kernel.run(Pass.TANGENTS, 0, 45);
          found[form] = out.values;
          found[3 + form] = out.of(Pass.TANGENTS);
        }
        WarmUp.skip(false);
        return found;
        """;
    double[][] found = run(PAIRS + physics, caller);
    assertThat(found[0]).startsWith(0, 0, 0).containsExactly(found[1]);
    assertThat(found[0][3]).isGreaterThan(2);
    assertThat(found[4]).containsExactly(found[3]).containsExactly(found[5], within(1e-13));
  }

  @Test
  void adjointsAreTheTransposeInLanesAndFromSlopesAndNoBranchNotTakenSpoilsThem() throws Exception {
    String physics =
        """
        kernel k(other, x: varying Pair[], y: varying Pair[], out: Pair[]) lanes {
          p = x[item]
          q = x[other]
          root = sqrt(p.a - 1.5) * q.b
          y[item] = { a: y[item].a * p.b, b: if p.a > 1.6 then root else min(q.a, p.c)^2 }
          out[other] += { a: if p.a > 1.8 then root^2 else 0, c: withSlope(p.a, q.c, p.b) / q.a }
        }
        """;
    String caller =
        """
        double[][] found = new double[4][];
        WarmUp.skip(true);
        for (int form = 0; form < 4; form++) {
          K kernels = K.of(1, form == 1);
          java.util.Random random = new java.util.Random(1);
          K.Pair[] all = new K.Pair[3];
          double[][] along = new double[3][];
          double[][] weights = new double[3][];
          for (int k = 0; k < 3; k++) {
            all[k] = new K.Pair(kernels, random.doubles(3 * 45, 1, 2).toArray());
            along[k] = random.doubles(3 * 45).toArray();
            weights[k] = random.doubles(3 * 45).toArray();
            all[k].setTangents(along[k].clone());
          }
          Kernel kernel = kernels.k(random.ints(45, 0, 45).toArray(), all[0], all[1], all[2]);
          kernel.keepSlopes(form == 2 ? 45 : 0);
          kernel.linearize(0, 45);
          kernel.run(Pass.TANGENTS, 0, 45);
          found[form] = new double[2];
          for (int k = 0; k < 3 * 3 * 45; k++) {
            found[form][0] += all[k % 3].of(Pass.TANGENTS)[k / 3] * weights[k % 3][k / 3];
          }
          for (int k = 0; k < 3; k++) {
            all[k].setTangents(weights[k]);
          }
          kernel.run(form == 3 ? Pass.SENSITIVITIES : Pass.ADJOINTS, 0, 45);
          for (int k = 0; k < 3 * 3 * 45; k++) {
            found[form][1] += all[k % 3].adjoints()[k / 3] * along[k % 3][k / 3];
          }
        }
        WarmUp.skip(false);
        return found;
        """;
    double[][] found = run(PAIRS + physics, caller);
    for (double[] products : found) {
      assertThat(products[1]).isCloseTo(products[0], within(1e-11));
    }
    assertThat(found[1]).containsExactly(found[0]);
  }

  @Test
  void sensitivitiesReachEveryConstantAndCountOnlyWhatWasWritten() throws Exception {
    String physics =
        """
        kernel k(read, written, gain: Pair, given: Pair[], x: varying Pair[], out: Pair[]) {
          a = x[read].a
          out[written] += { a: given[item].a * a^gain.a + sqrt(given[item].b * gain.b) * a }
        }
        """;
    String caller =
        """
        K kernels = K.of(0, false);
        K.Pair gain = new K.Pair(kernels, new double[] {3, 7});
        K.Pair given = new K.Pair(kernels, new double[] {5, 0, 5, 0});
        K.Pair x = new K.Pair(kernels, new double[] {2, 0});
        K.Pair out = new K.Pair(kernels, 1);
        out.adjoints()[0] = 10;
        Kernel kernel = kernels.k(new int[] {~0, 0}, new int[] {0, ~0}, gain, given, x, out);
        kernel.run(Pass.SENSITIVITIES, 0, 2);
        return new double[][] {
          kernel.constants().get(0).adjoints(), kernel.constants().get(1).adjoints(), x.adjoints()};
        """;
    double[][] found = run(PAIRS + physics, caller);
    assertThat(found[0]).containsExactly(new double[] {400 * Math.log(2), 0}, within(1e-12));
    assertThat(found[1]).containsExactly(80, 0, 0, 0);
    assertThat(found[2]).containsExactly(600, 0);
  }

  @Test
  void anIncludedDefaultYieldsAndBlocksLieColumnByColumn() throws Exception {
    Files.writeString(
        folder.resolve("base.phys"),
        PAIRS
            + """
            default def f(p) = p
            default const three = 3
            kernel k(x: Pair[], matrix: blocks Pair[]) { matrix[item] = jacobian(f(x[item]), x[item]) }
            """);
    String caller =
        """
        K kernels = K.of(0, false);
        float[] m = new float[4];
        kernels.k(new K.Pair(kernels, new double[] {5, 7}), m).run(0, 1);
        return new double[][] {{m[0], m[1], m[2], m[3]}};
        """;
    String physics = "include \"base.phys\"\ndef f(p) = { a: p.a * p.b, b: three * p.a }";
    assertThat(run(physics, caller)[0]).containsExactly(7, 3, 5, 0);
  }

  @Test
  void mistakesNameTheFileAndLine() {
    Map.of(
            "x[item].d", "no field \"d\"",
            "q", "nothing is named \"q\"",
            "(1", "expected \")\", found \"}\"",
            "sum([1, 2] * [1])", "sizes differ")
        .forEach(
            (expression, message) ->
                assertThatThrownBy(
                        () ->
                            generate(
                                PAIRS
                                    + "kernel k(x: Pair[]) { x[item] = { a: "
                                    + expression
                                    + " } }"))
                    .hasMessageContaining("test.phys:3: " + message));
    assertThatThrownBy(() -> generate("include \"absent.phys\""))
        .hasMessageContaining("test.phys:1: absent.phys is neither");
    assertThatThrownBy(() -> generate("const a = 1\nconst a = 2"))
        .hasMessageContaining("test.phys:2: \"a\" is declared twice");
  }

  @Test
  void aKernelIsCompiledOnceItsWorkRepaysThat() {
    WarmUp warmUp = new WarmUp(100, 0, 300, true);
    assertThat(warmUp.isDueAfter(30_000)).isFalse();
    assertThat(warmUp.isDueAfter(300_000)).isTrue();
    assertThat(warmUp.isDueAfter(300_000)).isFalse();
    assertThat(new WarmUp(100, 0, 300, false).isDueAfter(300_000)).isFalse();
  }

  @Test
  void whatAnOlderBuildGeneratedIsDeletedAndNothingElse() throws Exception {
    Path physics = Files.writeString(folder.resolve("old.phys"), "record Number { value }");
    Generator.main(new String[] {physics.toString(), folder.toString(), "old.K"});
    Path own = Files.writeString(folder.resolve("old/Own.java"), "package old;");
    assertThat(folder.resolve("old/K.java")).exists();

    generate("record Number { value }");

    assertThat(folder.resolve("old/K.java")).doesNotExist();
    assertThat(folder.resolve("made/K.java")).exists();
    assertThat(own).exists();
  }

  private void generate(String physics) throws IOException, ClassNotFoundException {
    Path file = Files.writeString(folder.resolve("test.phys"), physics);
    Generator.main(new String[] {file.toString(), folder.toString(), "made.K"});
  }

  private double[][] run(String physics, String caller) throws Exception {
    generate(physics);
    Files.writeString(
        folder.resolve("made/Caller.java"),
        "package made; import dev.burnish.kernelgen.runtime.*;"
            + " public class Caller { public static double[][] run() { %s } }".formatted(caller));
    String runtime =
        Path.of(Kernel.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    List<String> arguments =
        new ArrayList<>(
            List.of("--add-modules", "jdk.incubator.vector", "-nowarn", "-cp", runtime));
    try (Stream<Path> files = Files.list(folder.resolve("made"))) {
      files.forEach(file -> arguments.add(file.toString()));
    }
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, arguments.toArray(String[]::new)))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return (double[][]) loader.loadClass("made.Caller").getMethod("run").invoke(null);
    }
  }
}
