package dev.burnish.benchmarks.ranks;

import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;

/**
 * Projects the wing's measured rates and traffic to larger meshes on a cluster.
 *
 * @param alone the wing on one thread
 * @param pair the wing on two ranks
 */
record ClusterModel(Traffic traffic, KeptRun alone, KeptRun pair) {
  // Assumed of the network, for each rank.
  private static final double SECONDS_A_MESSAGE = 3e-6;
  private static final double BYTES_A_SECOND = 1e9;

  /** The faces of a truncated octahedron: a part among others has about this many neighbours. */
  private static final double PEERS = 14;

  Report report() {
    MarkdownTable table =
        new MarkdownTable(
            "Vertices", "128 ranks", "512 ranks", "Rank 0's files, s", "Its cutting, s");
    for (double vertices : new double[] {5e6, 100e6}) {
      double meshes = vertices / traffic.vertices();
      table.add(
          Numbers.fixed(vertices, 0),
          efficiency(vertices, 128),
          efficiency(vertices, 512),
          Numbers.fixed((phase(alone, "read") + phase(alone, "write")) * meshes, 0),
          Numbers.fixed(phase(pair, "setup") * meshes, 0));
    }
    Report report = new Report();
    report.add(table);
    return report;
  }

  private String efficiency(double vertices, int ranks) {
    double meshes = vertices / traffic.vertices();
    // Halos and bytes grow as the surface of a rank's part.
    double surface = Math.pow(meshes * traffic.ranks() / ranks, 2.0 / 3);
    double halo = traffic.halo() * surface / (vertices / ranks);
    double ideal = phase(alone, "solve") * meshes / ranks;
    // Edges into the halo are computed twice.
    double work = ideal * (1 + halo / 2) * traffic.vectors() / alone.number("krylov_vectors");
    // A W cycle visits each further level twice as often, so exchanges grow as a root.
    double exchanges = traffic.exchanges() * Math.sqrt(meshes) * Math.max(PEERS, traffic.peers());
    double sums = traffic.sums() * 2 * Math.log(ranks) / Math.log(2);
    double waits =
        SECONDS_A_MESSAGE * (exchanges + sums) + traffic.bytes() * surface / BYTES_A_SECOND;
    return Numbers.fixed(100 * ideal / (work + waits), 0) + "%";
  }

  private static double phase(KeptRun run, String name) {
    return run.summary().path("seconds_by_phase").path(name).asDouble();
  }
}
