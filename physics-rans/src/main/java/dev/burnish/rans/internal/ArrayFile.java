package dev.burnish.rans.internal;

import dev.burnish.mesh.files.WholeFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** A list of strings and of arrays of int or double, with a checksum at its end. */
final class ArrayFile {
  private static final int END = 0;
  private static final int TEXT = 1;
  private static final int INTS = 2;
  private static final int DOUBLES = 3;

  private ArrayFile() {}

  static void write(Path file, List<?> items) throws IOException {
    WholeFile.replace(
        file,
        stream -> {
          CRC32 sum = new CRC32();
          DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, sum));
          for (Object item : items) {
            writeItem(out, item);
          }
          out.write(END);
          out.writeLong(sum.getValue());
        });
  }

  /** Returns whether a file begins as one whose first item is so many ints. */
  static boolean beginsWithInts(Path file, int count) {
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      return in.readByte() == INTS && in.readInt() == count;
    } catch (IOException tooShortOrUnreadable) {
      return false;
    }
  }

  static List<Object> read(Path file) throws IOException {
    CRC32 sum = new CRC32();
    long size = Files.size(file);
    try (DataInputStream in =
        new DataInputStream(
            new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), sum))) {
      List<Object> items = new ArrayList<>();
      for (int kind = in.readByte(); kind != END; kind = in.readByte()) {
        items.add(kind == TEXT ? in.readUTF() : readArray(in, kind, size));
      }
      if (sum.getValue() != in.readLong()) {
        throw new IOException("the checksum is wrong");
      }
      return items;
    }
  }

  private static void writeItem(DataOutputStream out, Object item) throws IOException {
    if (item instanceof int[] numbers) {
      out.write(INTS);
      out.writeInt(numbers.length);
      for (int number : numbers) {
        out.writeInt(number);
      }
    } else if (item instanceof double[] numbers) {
      out.write(DOUBLES);
      out.writeInt(numbers.length);
      for (double number : numbers) {
        out.writeDouble(number);
      }
    } else {
      out.write(TEXT);
      out.writeUTF((String) item);
    }
  }

  private static Object readArray(DataInputStream in, int kind, long fileBytes) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > fileBytes / Integer.BYTES) {
      throw new IOException("an array is longer than the file");
    }
    if (kind == INTS) {
      int[] numbers = new int[length];
      for (int k = 0; k < length; k++) {
        numbers[k] = in.readInt();
      }
      return numbers;
    }
    double[] numbers = new double[length];
    for (int k = 0; k < length; k++) {
      numbers[k] = in.readDouble();
    }
    return numbers;
  }
}
