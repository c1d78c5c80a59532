package dev.burnish.benchmarks.kernels;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.linalg.Basis;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Option;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solver's hot kernels on one case, as its stack would build them. */
final class FlowWorkloads {
  private static final String ILU = "ilu";
  private static final int KRYLOV_VECTORS = 20;
  private static final double CFL = 100;

  /** A vector flux kernel leaves at most this many items to its scalar twin before it warms up. */
  private static final int ITEMS_BEFORE_LANES = 15_000_000;

  private final Plugins plugins = Plugins.discover();
  private final SplittableRandom random = new SplittableRandom(1);
  private final Stack stack;
  private final FlowCase flow;
  private final FlowResidual residual;
  private final Layout layout;
  private final double[] state;
  private final double[] in;
  private final double[] out;

  FlowWorkloads(CaseFile file, Processor processor) {
    stack = file.stack(plugins);
    flow = file.load();
    residual =
        (FlowResidual)
            stack.createResidual(
                new FlowProblem(
                    flow.mesh(),
                    flow.equations(),
                    flow.freestream(),
                    flow.boundaries().stream()
                        .collect(Collectors.toMap(CaseBoundary::name, CaseBoundary::condition)),
                    flow.motion(),
                    true,
                    processor));
    layout = residual.layout();
    state = wavyFreestream();
    in = layout.newVector();
    out = layout.newVector();
    Arrays.setAll(in, i -> random.nextDouble(-1, 1));
  }

  Workload residual() {
    Runnable evaluate =
        () -> {
          // The residual remembers its last state, so each call gets another.
          state[0] = Double.longBitsToDouble(Double.doubleToLongBits(state[0]) ^ 1);
          residual.evaluate(state, out);
        };
    return new Workload(evaluate, operations("", ""), coldCalls());
  }

  /** Is counted as on a mesh too large for its edges to keep their slopes. */
  Workload product() {
    Operator jacobian = residual.linearize(state);
    return new Workload(
        () -> jacobian.apply(in, out), operations("Product", "Tangent"), coldCalls());
  }

  /** Both triangular solves with the finest level's incomplete factors. */
  Workload sweeps() {
    Preconditioner ilu = incompleteLu();
    BlockMatrix matrix = new BlockMatrix(residual.structure());
    residual.approximateJacobian(state, ilu.approximation(), matrix);
    residual.pseudoTimeDiagonal(state, out);
    int n = layout.blockSize();
    for (int v = 0; v < layout.vertices(); v++) {
      int block = matrix.structure().sparsity().find(v, v) * n * n;
      for (int k = 0; k < n; k++) {
        matrix.values()[block + k * n + k] += (float) (out[v * n + k] / CFL);
      }
    }
    ilu.factor(matrix);
    return new Workload(() -> ilu.apply(in, out), (double) WorkCounts.factorBytes(ilu, n));
  }

  /** Alternates the two passes of Gram-Schmidt, each of which reads the basis once. */
  Workload orthogonalisation() {
    Basis basis = new Basis(layout, false);
    for (int k = 0; k < KRYLOV_VECTORS; k++) {
      basis.set(k, random.doubles(in.length, -1, 1).toArray(), 1);
    }
    double[] products = new double[KRYLOV_VECTORS];
    return new Workload(
        () -> {
          basis.project(in, KRYLOV_VECTORS, products);
          basis.subtract(out, KRYLOV_VECTORS, products);
        },
        2.0 * Double.BYTES * KRYLOV_VECTORS * in.length);
  }

  /** Noise would make the scalar twins' branches harder to predict than any flow does. */
  private double[] wavyFreestream() {
    double[] wavy = residual.freestreamState();
    Mesh mesh = flow.mesh();
    int n = layout.blockSize();
    for (int v = 0; v < layout.vertices(); v++) {
      double phase = 0;
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        phase += mesh.coordinates()[residual.meshVertex(v) * mesh.dimension() + axis];
      }
      for (int k = 0; k < n; k++) {
        wavy[v * n + k] *= 1 + 0.02 * Math.sin(phase + k);
      }
    }
    return wavy;
  }

  private int coldCalls() {
    return layout.kernels() == Kernels.VECTOR ? ITEMS_BEFORE_LANES / layout.vertices() + 1 : 0;
  }

  private double operations(String vertexForm, String edgeForm) {
    double vertices = layout.vertices();
    double edges = (residual.structure().sparsity().columns().length - vertices) / 2;
    Map<String, Integer> each = WorkCounts.operations(flow.mesh().dimension(), flow.equations());
    return vertices * (count(each, "primitives" + vertexForm) + count(each, "sources" + vertexForm))
        + edges * count(each, "edgeFluxes" + edgeForm);
  }

  private static int count(Map<String, Integer> operations, String kernel) {
    return Optional.ofNullable(operations.get(kernel))
        .orElseThrow(() -> new IllegalStateException(kernel + " is not in " + operations));
  }

  private Preconditioner incompleteLu() {
    Map<?, ?> table =
        tables(stack.settings().get("linear"))
            .filter(component -> ILU.equals(component.get("type")))
            .findFirst()
            .orElseThrow(() -> new BadInputException("the case's linear solver uses no " + ILU));
    PreconditionerFactory factory =
        plugins.catalogue().values().stream()
            .flatMap(List::stream)
            .filter(any -> any instanceof PreconditionerFactory && any.name().equals(ILU))
            .map(PreconditionerFactory.class::cast)
            .findFirst()
            .orElseThrow();
    return factory.create(
        residual.structure(),
        new Settings() {
          @Override
          public <V> V get(Option<V> option) {
            return option.parser().apply(table.get(option.key())).orElseThrow();
          }

          @Override
          public <T, C> C create(Slot<T, C> slot, T target) {
            throw new IllegalStateException(ILU + " has no components of its own");
          }
        });
  }

  private static Stream<Map<?, ?>> tables(@Nullable Object setting) {
    return setting instanceof Map<?, ?> table
        ? Stream.concat(Stream.of(table), table.values().stream().flatMap(FlowWorkloads::tables))
        : Stream.empty();
  }
}
