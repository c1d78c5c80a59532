package dev.burnish.mesh;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Decodes text files as people's editors save them. */
@API(status = API.Status.STABLE)
public final class TextInput {
  private TextInput() {}

  /**
   * Returns a file's text, with no byte-order mark and with {@code \n} between lines. The file may
   * be UTF-8, or UTF-16 in either byte order; what is neither is taken as Windows-1252.
   *
   * @throws BadInputException if the file cannot be read, is longer than {@code maxBytes}, or is
   *     not text
   */
  public static String read(Path path, int maxBytes) {
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(path)) {
      bytes = stream.readNBytes(maxBytes);
      if (stream.read() >= 0) {
        throw new BadInputException(
            path + ": the file is longer than the limit of " + maxBytes + " bytes.");
      }
    } catch (IOException failure) {
      throw FileTrouble.reading(path, failure);
    }
    Charset wide = utf16(bytes, bytes.length);
    String text = wide == null ? decode(bytes, bytes.length) : new String(bytes, wide);
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(path + ": this is binary data, where text was expected.");
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns the form of UTF-16 that a file's first bytes show, by a mark or by their zeros. */
  static @Nullable Charset utf16(byte[] head, int length) {
    if (length >= 2 && head[0] == (byte) 0xff && head[1] == (byte) 0xfe) {
      return isText(head, length, 2, 0) ? StandardCharsets.UTF_16LE : null;
    }
    if (length >= 2 && head[0] == (byte) 0xfe && head[1] == (byte) 0xff) {
      return isText(head, length, 2, 1) ? StandardCharsets.UTF_16BE : null;
    }
    if (length >= 4 && head[1] == 0 && head[3] == 0 && isText(head, length, 0, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (length >= 4 && head[0] == 0 && head[2] == 0 && isText(head, length, 0, 1)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** Decodes UTF-8 or, failing that, Windows-1252. */
  static String decode(byte[] bytes, int length) {
    try {
      ByteBuffer source = ByteBuffer.wrap(bytes, 0, length);
      return StandardCharsets.UTF_8.newDecoder().decode(source).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, 0, length, Charset.forName("windows-1252"));
    }
  }

  // The counts at the head of a binary mesh can begin like UTF-16, but hold control codes.
  private static boolean isText(byte[] head, int length, int start, int lowByte) {
    for (int i = start; i + 1 < Math.min(length, 64); i += 2) {
      int unit = (head[i + lowByte] & 0xff) | (head[i + 1 - lowByte] & 0xff) << 8;
      if (unit < '\t') {
        return false;
      }
    }
    return true;
  }
}
