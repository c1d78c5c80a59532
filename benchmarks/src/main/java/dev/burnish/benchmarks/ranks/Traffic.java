package dev.burnish.benchmarks.ranks;

/** What a whole solve sent. Each count from {@code sums} on is the largest of any rank's. */
record Traffic(
    int ranks,
    int vertices,
    int steps,
    int vectors,
    double sums,
    double exchanges,
    double messages,
    double bytes,
    double halo,
    double peers) {}
