package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void isDueOnceForALargeGridAndNeverForASmallOne() {
    WarmUp warmUp = new WarmUp(100, false, true);
    assertThat(warmUp.isDueAfter(30_000, 30_000)).isFalse();
    assertThat(warmUp.isDueAfter(1000, 300_000)).isTrue();
    assertThat(warmUp.isDueAfter(1000, 300_000)).isFalse();
  }

  /** The build runs this at the processor's own width and at 128 bits. */
  @Test
  void onlyKernelsThatChooseNeedFourLanes() throws ReflectiveOperationException {
    Class<?> kernels = FlowKernels.of(3, 2, true).getClass();
    Object lanes =
        Class.forName("jdk.incubator.vector.VectorSpecies")
            .getMethod("length")
            .invoke(constant(kernels, "LANES"));
    assertThat(isEverDue(kernels, "edgeFluxes")).isTrue();
    assertThat(isEverDue(kernels, "edgeBlocks")).isEqualTo((int) lanes >= 4);
  }

  private static boolean isEverDue(Class<?> kernels, String name)
      throws ReflectiveOperationException {
    return ((WarmUp) constant(kernels, name + "WarmUp")).isDueAfter(Integer.MAX_VALUE, 0);
  }

  private static Object constant(Class<?> type, String name) throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(null);
  }
}
