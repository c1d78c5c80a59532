package dev.burnish.parallel.mpi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;

/** Memory outside the heap, which stays put while MPI reads or writes it. */
final class Buffer {
  final long address;
  final ByteBuffer bytes;
  final DoubleBuffer doubles;

  @SuppressWarnings("UnusedVariable") // The memory is freed with this object.
  private final Memory memory;

  Buffer(long size) {
    memory = new Memory(Math.max(size, Double.BYTES));
    address = Pointer.nativeValue(memory);
    bytes = memory.getByteBuffer(0, memory.size());
    doubles = bytes.asDoubleBuffer();
  }

  /** Returns this buffer, or a new one if it has no room for so many doubles. */
  Buffer holding(int count) {
    return count <= doubles.capacity() ? this : new Buffer((long) Double.BYTES * count);
  }
}
