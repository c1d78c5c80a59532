package dev.burnish.mesh.files;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The encodings in which people's editors save text. */
public final class Encodings {
  /** The counts at the head of a binary mesh can begin like UTF-16, but hold control codes. */
  private static final Pattern TEXT = Pattern.compile("(\\uFEFF|[\\t-\\xff]{2})[^\\x00-\\x08]*");

  private Encodings() {}

  /** Returns the form of UTF-16 in which a file's first bytes read as text, if there is one. */
  public static Optional<Charset> utf16(byte[] head, int length) {
    return Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
        .filter(wide -> TEXT.matcher(new String(head, 0, Math.min(length, 64), wide)).matches())
        .findFirst();
  }

  /** Decodes UTF-8 or, failing that, Windows-1252. */
  public static String decode(byte[] bytes, int length) {
    return new String(
        bytes,
        0,
        length,
        Utf8.isWellFormed(bytes, 0, length)
            ? StandardCharsets.UTF_8
            : Charset.forName("windows-1252"));
  }
}
