package dev.burnish.parallel.mpi;

import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Ranks;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ranks of {@code MPI_COMM_WORLD}. */
final class MpiRanks implements Ranks {
  private static final int HALO = 1;
  private static final int MESSAGE = 2;
  private static final int CHUNK_BYTES = 1 << 20;

  private final Mpi mpi;
  private final Requests requests;
  private final Buffer chunk = new Buffer(CHUNK_BYTES);
  private final RollCall rollCall;
  private final int cores;
  private Buffer outgoing = new Buffer(0);
  private Buffer incoming = new Buffer(0);

  /** The sums and swaps so far, which tell where a rank is; NaN in the middle of one. */
  private double position;

  private @Nullable Throwable unrecovered;

  MpiRanks(Mpi mpi) {
    this.mpi = mpi;
    requests = new Requests(mpi, 2 * mpi.size);
    rollCall = new RollCall(mpi);
    cores = CoreShare.among(this);
  }

  @Override
  public int rank() {
    return mpi.rank;
  }

  @Override
  public int count() {
    return mpi.size;
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public String description() {
    return mpi.name
        + (Metis.find().isPresent()
            ? ", with partitions by METIS"
            : ", with rough partitions, as METIS is not installed");
  }

  @Override
  public void sum(double[] values, int count) {
    double before = begin();
    outgoing = outgoing.holding(count);
    incoming = incoming.holding(count);
    outgoing.doubles.put(0, values, 0, count);
    requests.sum(outgoing, incoming, count);
    requests.await();
    incoming.doubles.get(0, values, 0, count);
    position = before + 1;
  }

  @Override
  public void swap(Peers peers, int width, double[] out, double[] in, Runnable meanwhile) {
    double before = begin();
    int[] ranks = peers.ranks();
    int[] outStarts = peers.outStarts();
    int[] inStarts = peers.inStarts();
    outgoing = outgoing.holding(outStarts[ranks.length] * width);
    incoming = incoming.holding(inStarts[ranks.length] * width);
    outgoing.doubles.put(0, out, 0, outStarts[ranks.length] * width);
    long bytes = (long) width * Double.BYTES;
    for (int p = 0; p < ranks.length; p++) {
      int items = (inStarts[p + 1] - inStarts[p]) * width;
      requests.receive(
          incoming.address + inStarts[p] * bytes, items, mpi.doubleType, ranks[p], HALO);
    }
    for (int p = 0; p < ranks.length; p++) {
      int items = (outStarts[p + 1] - outStarts[p]) * width;
      requests.send(outgoing.address + outStarts[p] * bytes, items, mpi.doubleType, ranks[p], HALO);
    }
    requests.test();
    meanwhile.run();
    requests.await();
    incoming.doubles.get(0, in, 0, inStarts[ranks.length] * width);
    position = before + 1;
  }

  @Override
  public void send(int rank, Object message) {
    double before = begin();
    Runnable sender =
        () -> {
          requests.send(chunk.address, chunk.bytes.position(), mpi.byteType, rank, MESSAGE);
          requests.await();
        };
    Messages.write(message, Chunks.out(chunk.bytes, sender));
    position = before;
  }

  @Override
  public Object receive(int rank) {
    double before = begin();
    Runnable refill =
        () -> {
          requests.receive(chunk.address, CHUNK_BYTES, mpi.byteType, rank, MESSAGE);
          requests.await();
        };
    Object message = Messages.read(Chunks.in(chunk.bytes, refill));
    position = before;
    return message;
  }

  @Override
  public Optional<Partitioner> partitioner() {
    return Metis.find();
  }

  @Override
  public boolean recover(Throwable failure) {
    if (unrecovered == null && !rollCall.findsAllAt(position)) {
      unrecovered = failure;
    }
    return unrecovered == null;
  }

  @Override
  public void leave(int status) {
    if (unrecovered != null) {
      Calls.abort(mpi.world, status);
    }
    // Finalising spins, so the ranks first wait for each other here.
    sum(new double[1], 1);
    mpi.finish();
  }

  private double begin() {
    if (unrecovered instanceof RuntimeException failure) {
      throw failure;
    }
    if (unrecovered != null) {
      throw new IllegalStateException("the ranks have lost step", unrecovered);
    }
    double before = position;
    position = Double.NaN;
    return before;
  }
}
