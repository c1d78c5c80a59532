package dev.burnish.spi;

import org.apiguardian.api.API;

/** Which form of the arithmetic kernels runs. */
@API(status = API.Status.STABLE)
public enum Kernels {
  /** The Vector API; the JVM needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR,
  /** Plain loops, the twins of the vector kernels. */
  SCALAR;

  /** Returns {@link #VECTOR} if this JVM was started with the Vector API, else {@link #SCALAR}. */
  public static Kernels best() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? VECTOR : SCALAR;
  }
}
