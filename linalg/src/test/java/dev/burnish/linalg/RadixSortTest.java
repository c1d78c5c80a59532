package dev.burnish.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixSortTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 5000, Integer.MAX_VALUE})
  void ordersAsAStableSortDoes(int bound) {
    int[] keys = new Random(bound).ints(3000, 0, bound).toArray();
    keys[17] = Integer.MAX_VALUE;
    int[] expected =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> keys[i]))
            .mapToInt(i -> i)
            .toArray();
    assertThat(RadixSort.order(keys)).containsExactly(expected);
  }
}
