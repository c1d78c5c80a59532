package dev.burnish.testkit;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/**
 * Species that drift, diffuse and react on a 16 × 16 grid: a small, stable, nonsymmetric problem
 * with a known solution, which offers a pattern with lines, both Jacobians, uneven scales and
 * coarse levels. It has no units. Returned arrays are the caller's, and one thread at a time may
 * use it.
 */
@API(status = API.Status.STABLE)
public final class ModelProblem implements Residual {
  private static final double DECAY = 0.5;

  /** The rate at which each species turns into the one before it. */
  private static final double EXCHANGE = 0.2;

  private static final double CUBIC = 0.1;

  private final ModelGraph graph;
  private final Sparsity sparsity;
  private final int species;
  private final double[] forcing;

  private ModelProblem(ModelGraph graph) {
    this.graph = graph;
    this.sparsity = graph.structure().sparsity();
    this.species = graph.structure().layout().blockSize();
    this.forcing = graph.structure().layout().newVector();
    double[] unforced = new double[forcing.length];
    evaluate(solution(), unforced);
    System.arraycopy(unforced, 0, forcing, 0, forcing.length);
  }

  /** Returns the problem with a number of unknowns at each vertex, on at most 16 threads. */
  public static ModelProblem of(Processor processor, int blockSize) {
    if (processor.threads() > ModelGraph.SIDE) {
      throw new IllegalArgumentException("the model problem has fewer lines than threads");
    }
    return new ModelProblem(ModelGraph.grid(processor, blockSize));
  }

  /** Returns the state at which R is zero to the last bit. */
  public double[] solution() {
    return vector(i -> 1 + 0.5 * StrictMath.sin(0.05 * i / species + i % species));
  }

  /** Returns a state whose error has both long and short waves; always the same one. */
  public double[] start() {
    double[] state = solution();
    double[] noise = Vectors.noise(layout(), 1);
    Arrays.setAll(state, i -> state[i] - 0.4 + 0.3 * noise[i]);
    return state;
  }

  @Override
  public Layout layout() {
    return graph.structure().layout();
  }

  @Override
  public Structure structure() {
    return graph.structure();
  }

  @Override
  public void evaluate(double[] w, double[] residual) {
    Arrays.setAll(
        residual, i -> linearPart(w, i) + volume(i) * CUBIC * w[i] * w[i] * w[i] - forcing[i]);
  }

  @Override
  public Operator linearize(double[] state) {
    double[] w = state.clone();
    return (x, y) -> Arrays.setAll(y, i -> linearPart(x, i) + cubicSlope(w, i) * x[i]);
  }

  @Override
  public void approximateJacobian(double[] w, Approximation purpose, BlockMatrix matrix) {
    float[] values = matrix.values();
    Arrays.fill(values, 0);
    int n = species;
    for (int i = 0; i < w.length; i++) {
      int v = i / n;
      int k = i % n;
      for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
        values[(e * n + k) * n + k] = (float) -graph.weights()[e];
      }
      int diagonal = sparsity.find(v, v);
      values[(diagonal * n + k) * n + k] = (float) rate(w, i);
      values[(diagonal * n + (k + 1) % n) * n + k] -= (float) (volume(i) * EXCHANGE);
    }
  }

  @Override
  public void pseudoTimeDiagonal(double[] w, double[] diagonal) {
    Arrays.setAll(diagonal, i -> rate(w, i));
  }

  @Override
  public double[] equationScales() {
    return vector(i -> 1 + 3.0 * i / forcing.length);
  }

  @Override
  public Residual coarsen(Agglomeration agglomeration) {
    return new ModelProblem(graph.coarsen(agglomeration));
  }

  private double linearPart(double[] x, int i) {
    int v = i / species;
    int k = i % species;
    double sum = volume(i) * (DECAY * x[i] - EXCHANGE * x[i - k + (k + 1) % species]);
    for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
      sum += graph.weights()[e] * (x[i] - x[sparsity.columns()[e] * species + k]);
    }
    return sum;
  }

  /** Returns the rate at which an unknown leaves its cell, or reacts there. */
  private double rate(double[] w, int i) {
    int v = i / species;
    double sum = volume(i) * DECAY + cubicSlope(w, i);
    for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
      sum += graph.weights()[e];
    }
    return sum;
  }

  private double cubicSlope(double[] w, int i) {
    return volume(i) * 3 * CUBIC * w[i] * w[i];
  }

  private double volume(int i) {
    return graph.volumes()[i / species];
  }

  private double[] vector(IntToDoubleFunction entry) {
    double[] vector = layout().newVector();
    Arrays.setAll(vector, entry);
    return vector;
  }
}
