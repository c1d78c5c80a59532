package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Metrics;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Placed;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Constraint;
import dev.burnish.rans.kernels.FlowKernels.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The vertices of one part whose equations walls and mirrors replace; see {@code walls.phys}. */
public final class Constraints {
  private final Physics physics;
  private final FlowKernels kernels;
  private final Topology topology;
  private final Cells cells;
  private final int[] vertices;
  private final Constraint records;
  private final WallDrives drives;

  Constraints(
      Physics physics, Topology topology, Metrics metrics, Mirrors mirrors, int from, int to) {
    this.physics = physics;
    this.topology = topology;
    kernels = physics.kernels;
    cells = metrics.cells;
    drives = new WallDrives(physics, topology, cells);
    List<Patch> patches =
        topology.patches.stream()
            .filter(p -> topology.level == 0 && (p.noSlip() || p.isMirror()))
            .toList();
    BitSet found = new BitSet();
    patches.forEach(patch -> patch.mark(found));
    vertices = found.stream().filter(v -> v >= from && v < to).toArray();
    records = new Constraint(kernels, vertices.length);
    double gamma = physics.freestream.gas().gamma();
    for (Patch patch : patches) {
      double energy = physics.fixedTemperature(patch.condition()) / (gamma * (gamma - 1));
      for (int c = 0; patch.noSlip() && c < patch.vertices().length; c++) {
        int at = Arrays.binarySearch(vertices, patch.vertices()[c]);
        if (at >= 0) {
          records.noSlip.set(at, 1);
          records.internalEnergy.set(at, energy > 0 ? energy : records.internalEnergy.get(at));
        }
      }
    }
    for (int at = 0; at < vertices.length; at++) {
      int v = vertices[at];
      records.scale.set(at, physics.slowSound * metrics.faceAreas[v]);
      records.height.set(at, metrics.height(v));
      if (records.noSlip.get(at) > 0) {
        records.moves.set(at, physics.moving || drives.velocity(v).length() > 0 ? 1 : 0);
        records.heat.set(at, records.internalEnergy.get(at) > 0 ? 0 : drives.heat(v));
        for (int k = 0; k < physics.dim; k++) {
          Vec.axis(k).writeRow(records.held, at, k, physics.dim);
        }
      } else {
        mirrors.writeProjection(v, records.held, at);
      }
    }
  }

  Placed placed() {
    return new Placed(vertices, records);
  }

  void follow(Pose pose) {
    for (int at = 0; at < vertices.length; at++) {
      pose.velocityAt(cells.point(vertices[at]))
          .plus(drives.velocity(vertices[at]))
          .times(records.noSlip.get(at))
          .write(records.velocity, at);
    }
  }

  /** Makes a state of unit density and temperature meet the conditions. */
  void impose(State state) {
    kernels
        .imposeConditions(vertices, physics.gas, physics.model, records, state)
        .run(0, vertices.length);
  }

  /** Makes an update leave the conditions as they are. */
  public void respect(State update) {
    kernels.respectConditions(vertices, records, update).run(0, vertices.length);
  }

  /** Takes the replaced rows out of a term of the equations. */
  public void dropRows(State term) {
    kernels.keepRows(vertices, physics.model, records, term).run(0, vertices.length);
  }

  public void clearPseudoTime(State diagonal) {
    kernels.clearPseudoTime(vertices, records, diagonal).run(0, vertices.length);
  }

  /** Returns what replaces those rows of a residual. */
  Term.Items rows(State state, State residual) {
    return new Term.Items(
        kernels.replaceRows(vertices, physics.gas, physics.model, records, state, residual),
        vertices.length);
  }

  /** Multiplies each block of those rows by K, and adds the condition's own to the diagonal. */
  void replaceRows(State state, float[] matrix) {
    int n = physics.blockSize;
    int[] starts = topology.structure.sparsity().rowStarts();
    int[] vertex = new int[1];
    Constraint one = new Constraint(kernels, 1);
    float[] keeping = new float[n * n];
    float[] adding = new float[n * n];
    float[] block = new float[n * n];
    Kernel blocks =
        kernels.constraintBlocks(vertex, physics.gas, physics.model, one, state, keeping, adding);
    for (int at = 0; at < vertices.length; at++) {
      vertex[0] = vertices[at];
      System.arraycopy(records.values, at * one.size(), one.values, 0, one.size());
      blocks.run(0, 1);
      for (int e = starts[vertex[0]]; e < starts[vertex[0] + 1]; e++) {
        System.arraycopy(matrix, e * n * n, block, 0, n * n);
        for (int i = 0; i < n * n; i++) {
          matrix[e * n * n + i] = e == topology.diagonals[vertex[0]] ? adding[i] : 0;
        }
        for (int i = 0; i < n * n; i++) {
          for (int c = 0; keeping[i] != 0 && c < n; c++) {
            matrix[(e * n + c) * n + i % n] += keeping[i] * block[c * n + i / n];
          }
        }
      }
    }
  }
}
