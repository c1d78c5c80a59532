package dev.burnish.parallel.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Sparsity;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static Object sent(Object message, int chunkBytes) {
    Queue<byte[]> wire = new ArrayDeque<>();
    ByteBuffer chunk = ByteBuffer.allocate(chunkBytes);
    Messages.write(
        message, Chunks.out(chunk, () -> wire.add(Arrays.copyOf(chunk.array(), chunk.position()))));
    byte[] memory = new byte[chunkBytes];
    Runnable receive = () -> System.arraycopy(wire.peek(), 0, memory, 0, wire.remove().length);
    Object received = Messages.read(Chunks.in(ByteBuffer.wrap(memory), receive));
    assertThat(wire).isEmpty();
    return received;
  }

  @Test
  void everyKindArrivesWhereverTheChunksEnd() {
    List<Object> message =
        List.of(
            -7,
            1L << 40,
            -0.0,
            true,
            "aile \u00e9 \ud83d",
            Path.of("a b").toAbsolutePath(),
            new Random(1).doubles(9).toArray(),
            Map.of("stages", List.of(0.3, 1), "none", List.of()),
            Optional.of(Kernels.SCALAR),
            Optional.empty(),
            OptionalDouble.of(0.5),
            OptionalDouble.empty(),
            Sparsity.ofEdges(3, new int[] {0, 2}));
    for (int chunkBytes = 13; chunkBytes < 60; chunkBytes++) {
      assertThat(sent(message, chunkBytes))
          .usingRecursiveComparison()
          .withEqualsForType(Path::equals, Path.class)
          .isEqualTo(message);
    }
  }

  @Test
  void anotherKindIsRefusedByName() {
    assertThatThrownBy(() -> sent(Set.of(1), 64)).hasMessageContaining("cannot hold a", "Set");
  }
}
