package dev.burnish.parallel.mpi;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads what a {@link MessageWriter} wrote. */
final class MessageReader {
  private final ByteBuffer chunk;
  private final Runnable receiver;

  /** Takes what fills the chunk's memory with the next one. */
  MessageReader(ByteBuffer chunk, Runnable receiver) {
    this.chunk = chunk;
    this.receiver = receiver;
    chunk.limit(0);
  }

  @SuppressWarnings("EnumOrdinal") // All ranks run the same build.
  Object read() {
    Item item = Item.values()[next().get()];
    long number = chunk.getLong();
    int count = (int) number;
    return switch (item) {
      case INT -> Integer.valueOf(count);
      case LONG -> Long.valueOf(number);
      case DOUBLE -> Double.valueOf(Double.longBitsToDouble(number));
      case BOOLEAN -> Boolean.valueOf(count != 0);
      case STRING -> text(count);
      case PATH -> Path.of((String) read());
      case INTS -> ints(count);
      case DOUBLES -> doubles(count);
      case LIST -> list(count);
      case MAP -> map(count);
      case OPTIONAL -> count == 0 ? Optional.empty() : Optional.of(read());
      case OPTIONAL_DOUBLE ->
          count == 0 ? OptionalDouble.empty() : OptionalDouble.of((Double) read());
      case CONSTANT -> type().getEnumConstants()[count];
      case RECORD -> newRecord(type(), count);
    };
  }

  private String text(int length) {
    char[] text = new char[length];
    for (int k = 0; k < length; k++) {
      text[k] = next().getChar();
    }
    return new String(text);
  }

  private int[] ints(int length) {
    int[] numbers = new int[length];
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(length - done, next().remaining() / Integer.BYTES);
      chunk.asIntBuffer().get(numbers, done, count);
      chunk.position(chunk.position() + count * Integer.BYTES);
    }
    return numbers;
  }

  private double[] doubles(int length) {
    double[] numbers = new double[length];
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(length - done, next().remaining() / Double.BYTES);
      chunk.asDoubleBuffer().get(numbers, done, count);
      chunk.position(chunk.position() + count * Double.BYTES);
    }
    return numbers;
  }

  private List<Object> list(int size) {
    List<Object> list = new ArrayList<>();
    while (list.size() < size) {
      list.add(read());
    }
    return list;
  }

  private Map<Object, Object> map(int size) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int k = 0; k < size; k++) {
      map.put(read(), read());
    }
    return map;
  }

  private Class<?> type() {
    String name = (String) read();
    try {
      return Class.forName(name, false, MessageReader.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("another rank has a class that this one lacks: " + name, e);
    }
  }

  private Object newRecord(Class<?> type, int components) {
    Class<?>[] types =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return type.getConstructor(types).newInstance(list(components).toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a " + type.getName() + " cannot be made here", e);
    }
  }

  private ByteBuffer next() {
    if (!chunk.hasRemaining()) {
      receiver.run();
      chunk.clear();
      chunk.limit(chunk.getInt());
    }
    return chunk;
  }
}
