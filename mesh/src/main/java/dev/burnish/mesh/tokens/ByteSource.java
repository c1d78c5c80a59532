package dev.burnish.mesh.tokens;

import com.google.common.io.CharSource;
import dev.burnish.mesh.files.Encodings;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.spi.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/**
 * A window that slides over a file's bytes, with gzip undone, UTF-16 turned into UTF-8 and any
 * byte-order mark dropped. Tokenisers work on its buffer directly.
 */
public final class ByteSource implements AutoCloseable {
  private static final int WINDOW = 1 << 16;
  public static final int GREATEST_DEFLATE_RATIO = 1032;

  /** The unread bytes lie from position to limit, and a zero follows them. */
  final byte[] buffer = new byte[WINDOW + 2];

  int position;
  int limit;

  private final Path path;
  private InputStream stream;
  private long bytesBeforeWindow;
  private long greatestSize;
  private boolean compressed;
  private boolean drained;

  private ByteSource(Path path, InputStream stream) {
    this.path = path;
    this.stream = stream;
  }

  public static ByteSource open(Path path) {
    try {
      ByteSource source = new ByteSource(path, Files.newInputStream(path));
      try {
        source.unwrap();
        return source;
      } catch (IOException | RuntimeException failure) {
        source.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw FileTrouble.reading(path, failure);
    }
  }

  public Path path() {
    return path;
  }

  public boolean compressed() {
    return compressed;
  }

  /** Returns the length of a binary file, which takes a pass of its own if it is compressed. */
  public long length() {
    if (!compressed) {
      return greatestSize;
    }
    try (ByteSource again = open(path)) {
      return again.drain();
    }
  }

  /** Returns the number of bytes read so far, after decompression. */
  public long offset() {
    return bytesBeforeWindow + position;
  }

  /** Returns the first bytes as Latin-1 text, without reading them. */
  public String head() {
    return new String(buffer, position, limit - position, StandardCharsets.ISO_8859_1);
  }

  /**
   * Slides the window if it holds fewer than {@code count} bytes; tells whether it now has them.
   */
  public boolean has(int count) {
    if (limit - position < count && !drained) {
      slide();
    }
    return limit - position >= count;
  }

  /**
   * Refuses a header's count if the rest of the file is too short for it.
   *
   * @param place where the header is, such as "line 3"
   * @return how many items it is safe to allocate for before they are read
   */
  int claim(long count, int leastBytesEach, String what, String place) {
    long room = (greatestSize - offset() + 1) / leastBytesEach;
    if (count < 0 || count > room) {
      throw error(
          place,
          "the header claims "
              + count
              + " "
              + what
              + ", more than the rest of the file can hold; it is truncated or damaged");
    }
    if (count > Limits.MAX_ITEMS) {
      throw error(place, count + " " + what + " are more than the limit of " + Limits.MAX_ITEMS);
    }
    return (int) (compressed ? Math.min(count, WINDOW) : count);
  }

  BadInputException error(String place, String cause) {
    return new BadInputException(path + ", " + place + ": " + cause + ".");
  }

  /** Reads past so many bytes, or to the end. */
  public void skip(long bytes) {
    for (long left = bytes; left > 0 && has(1); ) {
      int step = (int) Math.min(left, limit - position);
      position += step;
      left -= step;
    }
  }

  /** Reads to the end, which makes gzip verify its checksum; returns the file's full length. */
  public long drain() {
    do {
      position = limit;
    } while (has(1));
    return offset();
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException failure) {
      throw FileTrouble.reading(path, failure);
    }
  }

  private void unwrap() throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new IOException("it is not a regular file");
    }
    greatestSize = Files.size(path);
    if (has(3) && buffer[0] == 0x1f && buffer[1] == (byte) 0x8b && buffer[2] == 8) {
      compressed = true;
      greatestSize *= GREATEST_DEFLATE_RATIO;
      restart(new GZIPInputStream(rewound(), WINDOW));
    }
    Charset wide = Encodings.utf16(buffer, limit).orElse(null);
    if (wide != null) {
      greatestSize += greatestSize / 2;
      CharSource text =
          new CharSource() {
            @Override
            public Reader openStream() {
              return new InputStreamReader(rewound(), wide);
            }
          };
      restart(text.asByteSource(StandardCharsets.UTF_8).openStream());
    }
    while (has(3)
        && buffer[position] == (byte) 0xef
        && buffer[position + 1] == (byte) 0xbb
        && buffer[position + 2] == (byte) 0xbf) {
      position += 3;
    }
  }

  private InputStream rewound() {
    return new SequenceInputStream(new ByteArrayInputStream(Arrays.copyOf(buffer, limit)), stream);
  }

  private void restart(InputStream decoded) {
    stream = decoded;
    limit = 0;
    slide();
  }

  private void slide() {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    bytesBeforeWindow += position;
    limit -= position;
    position = 0;
    try {
      limit += stream.readNBytes(buffer, limit, WINDOW - limit);
    } catch (IOException failure) {
      throw FileTrouble.reading(path, failure);
    }
    drained = limit < WINDOW;
    buffer[limit] = 0;
  }
}
