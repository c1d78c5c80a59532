package dev.burnish.core;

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

  void begin(double[] w, double[] r) {
    noise = measure(w, r);
  }

  void remember(Memory memory) {
    noise = memory.keep("noise", noise);
  }

  /** Returns whether a residual of this norm cannot be told from zero. */
  boolean hides(double norm, double[] w, double[] r) {
    if (norm < NEAR * noise) {
      noise = measure(w, r);
    }
    return norm <= noise;
  }

  private double measure(double[] w, double[] r) {
    int n = layout.blockSize();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            long mixed = (layout.globalId(i / n) * n + i % n) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
            nudged[i] = w[i] + (mixed < 0 ? -0x1p-52 : 0x1p-52) * w[i];
          }
        });
    residual.evaluate(nudged, change);
    layout.addScaled(change, -1, r, change);
    double norm = layout.norm(change, scales);
    return Double.isFinite(norm) ? norm : 0;
  }
}
