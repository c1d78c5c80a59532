package dev.burnish.benchmarks;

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
    Report report = new Report();
    Table given = new Table("Measured on `onera-m6`", "Value");
    given.add("Solving, on one thread", microseconds(phase(alone, "solve")));
    given.add("Reading and writing, on rank 0", microseconds(inputAndOutput()));
    given.add("Cutting and setting up, on rank 0", microseconds(phase(pair, "setup")));
    given.add(
        "Steps / vectors on " + traffic.ranks() + " ranks",
        traffic.steps() + " / " + traffic.vectors());
    given.add(
        "The largest halo there",
        Table.fixed(traffic.halo(), 0) + " vertices, for " + Table.fixed(share(), 0) + " owned");
    given.add("The most neighbours of a rank", Table.fixed(traffic.peers(), 0));
    given.add(
        "Exchanges; sums",
        Table.fixed(traffic.exchanges(), 0) + "; " + Table.fixed(traffic.sums(), 0));
    given.add(
        "The most that a rank sent",
        Table.fixed(traffic.messages(), 0)
            + " messages, "
            + Table.fixed(traffic.bytes() / 1e6, 0)
            + " MB");
    report.add(given);
    Table table =
        new Table(
            "Vertices",
            "Ranks",
            "Halo over owned",
            "Modelled work, s",
            "Modelled messages, s",
            "Efficiency",
            "Rank 0 reads and writes, s",
            "and cuts, s");
    for (double vertices : new double[] {5e6, 100e6}) {
      for (int ranks : new int[] {128, 256, 512}) {
        double meshes = vertices / traffic.vertices();
        double surface = Math.pow(vertices / ranks / share(), 2.0 / 3);
        double halo = traffic.halo() * surface / (vertices / ranks);
        double ideal = phase(alone, "solve") * meshes / ranks;
        double work = ideal * (1 + halo / 2) * traffic.vectors() / alone.number("krylov_vectors");
        double waits =
            SECONDS_A_MESSAGE
                    * traffic.exchanges()
                    * Math.sqrt(meshes)
                    * Math.max(PEERS, traffic.peers())
                + SECONDS_A_MESSAGE * traffic.sums() * 2 * Math.log(ranks) / Math.log(2)
                + traffic.bytes() * surface / BYTES_A_SECOND;
        table.add(
            Table.fixed(vertices, 0),
            ranks,
            Table.fixed(100 * halo, 0) + "%",
            Table.fixed(work, 0),
            Table.fixed(waits, 0),
            Table.fixed(100 * ideal / (work + waits), 0) + "%",
            Table.fixed(inputAndOutput() * meshes, 0),
            Table.fixed(phase(pair, "setup") * meshes, 0));
      }
    }
    report.add(table);
    return report;
  }

  private double share() {
    return (double) traffic.vertices() / traffic.ranks();
  }

  private double inputAndOutput() {
    return phase(alone, "read") + phase(alone, "write");
  }

  private String microseconds(double seconds) {
    return Table.fixed(1e6 * seconds / traffic.vertices(), 0) + " µs a vertex";
  }

  private static double phase(KeptRun run, String name) {
    return run.summary().path("seconds_by_phase").path(name).asDouble();
  }
}
