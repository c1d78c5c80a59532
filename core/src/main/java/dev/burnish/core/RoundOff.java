package dev.burnish.core;

import dev.burnish.core.step.Workspace;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;

/** Measures how much the residual moves when each unknown moves by its last bit. */
final class RoundOff {
  /** The estimate is renewed once the residual is within this factor of it. */
  private static final double NEAR = 100;

  private final Residual residual;
  private final Layout layout;
  private final double[] scales;
  private final double[] nudged;
  private final double[] change;
  private double noise;

  RoundOff(Residual residual, Workspace workspace) {
    this.residual = residual;
    this.layout = residual.layout();
    this.scales = residual.equationScales();
    this.nudged = workspace.first();
    this.change = workspace.second();
  }

  /** Evaluates the residual beside a state. Nothing may use the workspace before the comparison. */
  void nudge(double[] w) {
    layout.forEachPart(
        (part, from, to) -> {
          for (int v = from; v < to; v++) {
            nudgeVertex(w, v);
          }
        });
    residual.evaluate(nudged, change);
  }

  /** Takes the residual of the state that was nudged. */
  void compare(double[] r) {
    layout.addScaled(change, -1, r, change);
    double norm = layout.norm(change, scales);
    noise = Double.isFinite(norm) ? norm : 0;
  }

  void remember(Memory memory) {
    noise = memory.keep("noise", noise);
  }

  /** Returns whether, by the last estimate, a residual of this norm cannot be told from zero. */
  boolean hides(double norm) {
    return norm <= noise;
  }

  /** The same, with a new estimate if the norm is near the last. */
  boolean hides(double norm, double[] w, double[] r) {
    if (norm < NEAR * noise) {
      nudge(w);
      compare(r);
    }
    return hides(norm);
  }

  private void nudgeVertex(double[] w, int v) {
    int n = layout.blockSize();
    long unknown = layout.globalId(v) * n;
    for (int i = v * n; i < (v + 1) * n; i++) {
      long mixed = unknown++ * 0x9E3779B97F4A7C15L;
      mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
      nudged[i] = w[i] + (mixed < 0 ? -0x1p-52 : 0x1p-52) * w[i];
    }
  }
}
