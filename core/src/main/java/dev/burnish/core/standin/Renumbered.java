package dev.burnish.core.standin;

import dev.burnish.linalg.LineOrdering;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;

/**
 * A residual that had no structure, with its vertices numbered along lines and split into parts.
 */
final class Renumbered implements Residual {
  private final Residual own;
  private final Numbering numbering;
  private final Structure structure;
  private final double[] scales;
  private final double[] ownState;
  private final double[] linearized;
  private final double[] in;
  private final double[] out;

  Renumbered(Residual own, Sparsity pattern, float[] strengths) {
    Layout layout = own.layout();
    LineOrdering ordering = LineOrdering.partitioning(pattern, strengths, layout.parts());
    this.own = own;
    this.numbering = new Numbering(ordering.order(), layout.blockSize());
    this.structure = structure(layout, pattern, strengths, ordering);
    this.scales = numbering.toSolver(own.equationScales(), layout.newVector());
    this.ownState = layout.newVector();
    this.linearized = layout.newVector();
    this.in = layout.newVector();
    this.out = layout.newVector();
  }

  private static Structure structure(
      Layout layout, Sparsity pattern, float[] strengths, LineOrdering ordering) {
    int[] numbers = ordering.inverse();
    int[] starts = pattern.rowStarts();
    int[] columns = pattern.columns();
    int[] edges = new int[columns.length - numbers.length];
    for (int v = 0, at = 0; v < numbers.length; v++) {
      for (int e = starts[v]; columns[e] < v; e++) {
        edges[at++] = numbers[v];
        edges[at++] = numbers[columns[e]];
      }
    }
    Sparsity moved = Sparsity.ofEdges(numbers.length, edges);
    float[] movedStrengths = new float[strengths.length];
    for (int v = 0; v < numbers.length; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        movedStrengths[moved.find(numbers[v], numbers[columns[e]])] = strengths[e];
      }
    }
    return new Structure(
        layout.coarsen(ordering.partStarts(), numbers),
        moved,
        movedStrengths,
        ordering.lineStarts());
  }

  Numbering numbering() {
    return numbering;
  }

  @Override
  public Layout layout() {
    return structure.layout();
  }

  @Override
  public boolean isJudgedByNormAlone() {
    return own.isJudgedByNormAlone();
  }

  @Override
  public Structure structure() {
    return structure;
  }

  @Override
  public double[] equationScales() {
    return scales;
  }

  @Override
  public double[] initialState() {
    return numbering.toSolver(own.initialState(), layout().newVector());
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    own.evaluate(numbering.toOwn(state, ownState), out);
    numbering.toSolver(out, residual);
  }

  @Override
  public Operator linearize(double[] state) {
    return renumbered(own.linearize(numbering.toOwn(state, linearized)));
  }

  @Override
  public Operator linearizeTransposed(double[] state) {
    return renumbered(own.linearizeTransposed(numbering.toOwn(state, linearized)));
  }

  private Operator renumbered(Operator jacobian) {
    return (x, y) -> {
      jacobian.apply(numbering.toOwn(x, in), out);
      numbering.toSolver(out, y);
    };
  }

  @Override
  public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    own.pseudoTimeDiagonal(numbering.toOwn(state, ownState), out);
    numbering.toSolver(out, diagonal);
  }

  @Override
  public void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {
    own.boundTimeSteps(
        numbering.toOwn(state, ownState),
        numbering.toOwn(residual, in),
        numbering.toOwn(diagonal, out));
    numbering.toSolver(out, diagonal);
  }

  @Override
  public long limit(double[] state, double[] update, Update kind) {
    long shortened =
        own.limit(numbering.toOwn(state, ownState), numbering.toOwn(update, out), kind);
    numbering.toSolver(out, update);
    return shortened;
  }

  @Override
  public void applyMass(double[] x, double[] y) {
    own.applyMass(numbering.toOwn(x, in), out);
    numbering.toSolver(out, y);
  }
}
