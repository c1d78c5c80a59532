package dev.burnish.mesh.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The encodings in which people's editors save text. */
public final class Encodings {
  private Encodings() {}

  /** Returns the form of UTF-16 that a file's first bytes show, by a mark or by their zeros. */
  public static @Nullable Charset utf16(byte[] head, int length) {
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
  public static String decode(byte[] bytes, int length) {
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
