package dev.burnish.benchmarks.kernels;

import dev.burnish.rans.Equations;
import dev.burnish.spi.Preconditioner;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts a kernel's work by looking inside it, so that the solver need not publish such counts. */
final class WorkCounts {
  private static final String LINALG = "dev.burnish.linalg";
  private static final String FACTORS = "BlockRows";
  private static final Map<Class<?>, Integer> ELEMENT_BYTES =
      Map.of(byte.class, 1, short.class, 2, char.class, 2, int.class, 4, float.class, 4);

  /** A generated kernel is cut into methods that bear its name and a number. */
  private static final Pattern METHOD = Pattern.compile("^  \\w.* ([a-zA-Z]+)\\d*\\(");

  private static final Pattern OPERATION = Pattern.compile(": d(add|sub|mul|div)\\b|Math\\.sqrt:");

  private WorkCounts() {}

  /** Returns the bytes of the blocks and indices that a factorisation's sweeps read. */
  static long factorBytes(Preconditioner factors) {
    long bytes = bytes(factors, false, Collections.newSetFromMap(new IdentityHashMap<>()));
    if (bytes == 0) {
      throw new IllegalStateException(factors.getClass() + " holds no " + FACTORS);
    }
    return bytes;
  }

  /** Returns each kernel's operations on one item, from its straight-line bytecode. */
  static Map<String, Integer> operations(int dimension, Equations equations) {
    int model =
        switch (equations) {
          case EULER -> 0;
          case LAMINAR -> 1;
          case RANS -> 2;
        };
    String name = "internal/ScalarFlowKernels_" + dimension + "_" + model + ".class";
    String url = Objects.requireNonNull(Equations.class.getResource(name), name).toString();
    StringWriter listing = new StringWriter();
    PrintWriter writer = new PrintWriter(listing, true);
    if (ToolProvider.findFirst("javap").orElseThrow().run(writer, writer, "-c", "-p", url) != 0) {
      throw new IllegalStateException("javap failed: " + listing);
    }
    Map<String, Integer> counts = new HashMap<>();
    String kernel = "";
    for (String line : listing.toString().lines().toList()) {
      Matcher method = METHOD.matcher(line);
      if (method.find()) {
        kernel = method.group(1);
      } else if (OPERATION.matcher(line).find()) {
        counts.merge(kernel, 1, Integer::sum);
      }
    }
    return counts;
  }

  private static long bytes(@Nullable Object object, boolean inFactors, Set<Object> seen) {
    if (object == null || !seen.add(object)) {
      return 0;
    }
    Class<?> type = object.getClass();
    if (object instanceof Object[] array) {
      return Stream.of(array).mapToLong(item -> bytes(item, inFactors, seen)).sum();
    }
    if (type.isArray() && inFactors) {
      return (long) Array.getLength(object) * ELEMENT_BYTES.getOrDefault(type.componentType(), 8);
    }
    if (type.isArray() || !type.getPackageName().equals(LINALG)) {
      return 0;
    }
    boolean inside = type.getSimpleName().equals(FACTORS);
    return Stream.of(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .mapToLong(field -> bytes(valueOf(field, object), inside, seen))
        .sum();
  }

  private static @Nullable Object valueOf(Field field, Object owner) {
    field.setAccessible(true);
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
