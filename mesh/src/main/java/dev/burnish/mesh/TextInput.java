package dev.burnish.mesh;

import com.google.common.base.CharMatcher;
import dev.burnish.mesh.files.Encodings;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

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
    Charset wide = Encodings.utf16(bytes, bytes.length).orElse(null);
    String text = wide == null ? Encodings.decode(bytes, bytes.length) : new String(bytes, wide);
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(path + ": this is binary data, where text was expected.");
    }
    return CharMatcher.is('\uFEFF').trimLeadingFrom(text).replace("\r\n", "\n").replace('\r', '\n');
  }
}
