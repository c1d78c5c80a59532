package dev.burnish.parallel.mpi;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Streams of any length through one buffer. Each chunk starts with its own length. */
final class Chunks {
  private Chunks() {}

  /** Takes what sends the chunk up to its position. Closing the stream sends the last. */
  static OutputStream out(ByteBuffer chunk, Runnable sender) {
    chunk.clear().putInt(0);
    return new OutputStream() {
      @Override
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        for (int done = 0, count; done < length; done += count) {
          if (!chunk.hasRemaining()) {
            close();
          }
          count = Math.min(length - done, chunk.remaining());
          chunk.put(bytes, offset + done, count);
        }
      }

      @Override
      public void close() {
        chunk.putInt(0, chunk.position());
        sender.run();
        chunk.clear().putInt(0);
      }
    };
  }

  /** Takes what fills the chunk's memory with the next one. */
  static InputStream in(ByteBuffer chunk, Runnable receiver) {
    chunk.limit(0);
    return new InputStream() {
      @Override
      public int read() {
        return next().get() & 0xff;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        int count = length == 0 ? 0 : Math.min(length, next().remaining());
        chunk.get(bytes, offset, count);
        return count;
      }

      private ByteBuffer next() {
        if (!chunk.hasRemaining()) {
          receiver.run();
          chunk.clear();
          chunk.limit(chunk.getInt());
        }
        return chunk;
      }
    };
  }
}
