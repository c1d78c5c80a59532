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

  /** A generated kernel is cut into methods that bear its name and a number. */
  private static final Pattern METHOD = Pattern.compile("^  \\w.* ([a-zA-Z]+)\\d*\\(");

  private static final Pattern OPERATION = Pattern.compile(": d(add|sub|mul|div)\\b|Math\\.sqrt:");

  private WorkCounts() {}

  /** Returns the bytes of the blocks and indices that a factorisation's sweeps read. */
  static long factorBytes(Preconditioner factors, int blockSize) {
    long bytes = bytes(factors, blockSize, Collections.newSetFromMap(new IdentityHashMap<>()));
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

  private static long bytes(@Nullable Object object, int blockSize, Set<Object> seen) {
    if (object == null || !seen.add(object)) {
      return 0;
    }
    Class<?> type = object.getClass();
    if (object instanceof Object[] array) {
      return Stream.of(array).mapToLong(item -> bytes(item, blockSize, seen)).sum();
    }
    if (type.isArray() || !type.getPackageName().equals(LINALG)) {
      return 0;
    }
    if (type.getSimpleName().equals(FACTORS)) {
      // The array of values is longer than its blocks, by padding that no sweep reads.
      long blocks = length(object, "columns");
      return Integer.BYTES * (length(object, "starts") + blocks)
          + Float.BYTES * blocks * blockSize * blockSize;
    }
    return Stream.of(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .mapToLong(field -> bytes(valueOf(field, object), blockSize, seen))
        .sum();
  }

  private static long length(Object owner, String array) {
    try {
      Field field = owner.getClass().getDeclaredField(array);
      return Array.getLength(Objects.requireNonNull(valueOf(field, owner)));
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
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
