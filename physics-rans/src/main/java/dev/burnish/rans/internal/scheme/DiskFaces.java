package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.geometry.DiskPairing;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.DiskFace;
import dev.burnish.rans.kernels.FlowKernels.DiskPair;
import dev.burnish.rans.kernels.FlowKernels.Primitive;
import dev.burnish.rans.kernels.FlowKernels.State;
import dev.burnish.spi.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rank's faces of actuator disks. The two sides of a disk may be on different ranks, so every
 * rank gets the gas at all pairs of faces, by a sum to which each face adds its own.
 */
final class DiskFaces {
  final FaceList list;
  final DiskFace records;

  private final Physics physics;
  private final Topology topology;
  private final int[] pairOf;
  private final DiskPair pairs;

  /** Collective. */
  DiskFaces(Physics physics, Topology topology, Cells cells, BoundaryFaces[] parts) {
    this.physics = physics;
    this.topology = topology;
    list = new FaceList(parts, part -> part.diskFaces);
    records = new DiskFace(physics.kernels, list.count());
    pairOf = new int[list.count()];
    List<String> names = topology.patches.stream().map(Patch::name).toList();
    int count = 0;
    for (int p = 0; p < names.size(); p++) {
      if (topology.patches.get(p).condition() instanceof ActuatorDisk disk
          && disk.side() != ActuatorDisk.Side.BACK) {
        Side front = gather(p, cells);
        Side back = gather(names.indexOf(disk.partner()), cells);
        int[] partners = DiskPairing.of(names.get(p), front.points, disk.partner(), back.points);
        for (int k = 0; k < front.own.length; k++) {
          describe(front.own[k], count + front.first + k, disk, true);
        }
        for (int k = 0; k < back.own.length; k++) {
          describe(back.own[k], count + partners[back.first + k], disk, false);
        }
        count += partners.length;
      }
    }
    pairs = new DiskPair(physics.kernels, count);
  }

  /** The points of a patch on all ranks, among which this rank's faces begin at the first. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Side(double[] points, int first, int[] own) {}

  void follow(Pose pose) {
    for (int f = 0; f < list.count(); f++) {
      list.faces.get(f).place(pose, f, records.normal, records.area, records.sweep);
    }
  }

  void addTo(Terms terms) {
    FlowKernels kernels = physics.kernels;
    terms.sum(
        pairs,
        kernels.pairDisks(list.vertices, pairOf, records, terms.primitives, pairs),
        list.count());
    terms.add(
        Terms.When.AFTER_SUMS,
        Term.ofFaces(
            topology.layout,
            part ->
                new Term.Items(
                    kernels.diskFluxes(
                        list.share(list.vertices, part),
                        list.numbers(part),
                        list.share(pairOf, part),
                        physics.gas,
                        records,
                        pairs,
                        terms.outflow),
                    list.numbers(part).length)));
  }

  void addBlocks(int part, State state, float[] matrix) {
    int[] vertices = list.share(list.vertices, part);
    int[] diagonals = Topology.renumbered(vertices, topology.diagonals);
    physics
        .kernels
        .diskBlocks(vertices, list.numbers(part), diagonals, physics.gas, records, state, matrix)
        .run(0, vertices.length);
  }

  void measure(Primitive primitives, FlowKernels.Throughflow flows) {
    physics
        .kernels
        .diskThroughflows(
            list.vertices, pairOf, list.patches, physics.gas, records, primitives, pairs, flows)
        .run(0, list.count());
  }

  private Side gather(int patch, Cells cells) {
    Ranks ranks = topology.layout.ranks();
    int[] own = IntStream.range(0, list.count()).filter(f -> list.patches[f] == patch).toArray();
    double[] counts = ranks.fromEach(own.length);
    int first = (int) Arrays.stream(counts, 0, ranks.rank()).sum();
    double[] points = new double[3 * (int) Arrays.stream(counts).sum()];
    for (int k = 0; k < own.length; k++) {
      cells.point(list.vertices[own[k]]).write(points, 3 * (first + k), 3);
    }
    ranks.sum(points, points.length);
    return new Side(points, first, own);
  }

  private void describe(int f, int pair, ActuatorDisk disk, boolean front) {
    pairOf[f] = pair;
    records.front.set(f, front ? 1 : 0);
    records.load.set(f, disk.loading() * physics.freestreamPressure());
    records.byThrust.set(f, disk.side() == ActuatorDisk.Side.FRONT_WITH_THRUST ? 1 : 0);
  }
}
