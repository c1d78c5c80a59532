package dev.burnish.linalg;

import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In its own thread, a failure would only print a trace in the middle of a user's run. */
class WarmUpTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6})
  void runsToItsEnd(int blockSize) {
    assertThatNoException().isThrownBy(new WarmUp(blockSize)::run);
  }
}
