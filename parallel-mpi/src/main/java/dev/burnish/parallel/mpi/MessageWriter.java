package dev.burnish.parallel.mpi;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Writes a message of any size through one buffer. Each chunk starts with its own length. */
@SuppressWarnings("EnumOrdinal") // All ranks run the same build.
final class MessageWriter {
  private final ByteBuffer chunk;
  private final Consumer<ByteBuffer> sender;

  /** Takes what sends the chunk up to its position. */
  MessageWriter(ByteBuffer chunk, Consumer<ByteBuffer> sender) {
    this.chunk = chunk;
    this.sender = sender;
    chunk.clear().putInt(0);
  }

  void send(Object message) {
    write(message);
    flush();
  }

  private void write(Object value) {
    if (value instanceof Integer number) {
      head(Item.INT, number);
    } else if (value instanceof Long number) {
      head(Item.LONG, number);
    } else if (value instanceof Double number) {
      head(Item.DOUBLE, Double.doubleToRawLongBits(number));
    } else if (value instanceof Boolean flag) {
      head(Item.BOOLEAN, flag ? 1 : 0);
    } else if (value instanceof String text) {
      head(Item.STRING, text.length());
      for (int k = 0; k < text.length(); k++) {
        room(Character.BYTES).putChar(text.charAt(k));
      }
    } else if (value instanceof int[] numbers) {
      head(Item.INTS, numbers.length);
      for (int done = 0, count; done < numbers.length; done += count) {
        count = Math.min(numbers.length - done, room(Integer.BYTES).remaining() / Integer.BYTES);
        chunk.asIntBuffer().put(numbers, done, count);
        chunk.position(chunk.position() + count * Integer.BYTES);
      }
    } else if (value instanceof double[] numbers) {
      head(Item.DOUBLES, numbers.length);
      for (int done = 0, count; done < numbers.length; done += count) {
        count = Math.min(numbers.length - done, room(Double.BYTES).remaining() / Double.BYTES);
        chunk.asDoubleBuffer().put(numbers, done, count);
        chunk.position(chunk.position() + count * Double.BYTES);
      }
    } else {
      writeComposite(value);
    }
  }

  private void writeComposite(Object value) {
    if (value instanceof List<?> list) {
      head(Item.LIST, list.size());
      list.forEach(this::write);
    } else if (value instanceof Map<?, ?> map) {
      head(Item.MAP, map.size());
      map.forEach(
          (key, entry) -> {
            write(key);
            write(entry);
          });
    } else if (value instanceof Optional<?> optional) {
      head(Item.OPTIONAL, optional.isPresent() ? 1 : 0);
      optional.ifPresent(this::write);
    } else if (value instanceof OptionalDouble optional) {
      head(Item.OPTIONAL_DOUBLE, optional.isPresent() ? 1 : 0);
      optional.ifPresent(this::write);
    } else if (value instanceof Path path) {
      head(Item.PATH, 0);
      write(path.toAbsolutePath().toString());
    } else if (value instanceof Enum<?> constant) {
      head(Item.CONSTANT, constant.ordinal());
      write(constant.getDeclaringClass().getName());
    } else if (value instanceof Record) {
      writeRecord(value);
    } else {
      throw new IllegalArgumentException("a message cannot hold a " + value.getClass().getName());
    }
  }

  private void writeRecord(Object value) {
    RecordComponent[] components = value.getClass().getRecordComponents();
    head(Item.RECORD, components.length);
    write(value.getClass().getName());
    for (RecordComponent component : components) {
      try {
        write(component.getAccessor().invoke(value));
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException(value.getClass().getName() + " is not exported", e);
      }
    }
  }

  private void head(Item item, long number) {
    room(1 + Long.BYTES).put((byte) item.ordinal()).putLong(number);
  }

  private ByteBuffer room(int bytes) {
    if (chunk.remaining() < bytes) {
      flush();
    }
    return chunk;
  }

  private void flush() {
    sender.accept(chunk.putInt(0, chunk.position()));
    chunk.clear().putInt(0);
  }
}
