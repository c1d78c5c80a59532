package dev.burnish.parallel.mpi;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.constant.Constable;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Messages as the JDK serialises them. Records, optionals and paths travel as their parts. */
final class Messages {
  private Messages() {}

  /** What makes a value again where it arrives. */
  private record Parts(Class<?> type, List<?> parts) implements Serializable {
    @SuppressWarnings("UnusedMethod") // The stream calls it.
    private Object readResolve() {
      if (type == Path.class) {
        return Path.of((String) parts.get(0));
      }
      if (type == Optional.class) {
        return parts.stream().findAny();
      }
      if (type == OptionalDouble.class) {
        return parts.stream().mapToDouble(Double.class::cast).findAny();
      }
      try {
        Class<?>[] types =
            Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        return type.getConstructor(types).newInstance(parts.toArray());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("a " + type.getName() + " cannot be made here", e);
      }
    }
  }

  static void write(Object message, OutputStream stream) {
    Object whole = serialisable(message);
    try (ObjectOutputStream out = new ObjectOutputStream(stream)) {
      out.writeObject(whole);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Object read(InputStream stream) {
    try (ObjectInputStream in = new ObjectInputStream(stream)) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("another rank runs another build", e);
    }
  }

  private static Object serialisable(Object value) {
    if (value instanceof List<?> list) {
      return each(list.stream());
    }
    if (value instanceof Map<?, ?> map) {
      // The ranks must agree on the order, which for some maps depends on the process.
      Map<Object, Object> ordered = new LinkedHashMap<>();
      map.forEach((key, entry) -> ordered.put(serialisable(key), serialisable(entry)));
      return ordered;
    }
    if (value instanceof Path path) {
      return new Parts(Path.class, List.of(path.toAbsolutePath().toString()));
    }
    if (value instanceof Optional<?> optional) {
      return new Parts(Optional.class, each(optional.stream()));
    }
    if (value instanceof OptionalDouble optional) {
      return new Parts(OptionalDouble.class, each(optional.stream().boxed()));
    }
    if (value instanceof Record) {
      Stream<RecordComponent> components = Stream.of(value.getClass().getRecordComponents());
      return new Parts(value.getClass(), each(components.map(component -> part(value, component))));
    }
    if (value instanceof Constable || value instanceof int[] || value instanceof double[]) {
      return value;
    }
    throw new IllegalArgumentException("a message cannot hold a " + value.getClass().getName());
  }

  private static List<Object> each(Stream<?> values) {
    return values.map(Messages::serialisable).toList();
  }

  private static Object part(Object whole, RecordComponent component) {
    try {
      return component.getAccessor().invoke(whole);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(whole.getClass().getName() + " is not exported", e);
    }
  }
}
