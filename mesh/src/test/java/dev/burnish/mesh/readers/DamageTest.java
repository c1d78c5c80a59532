package dev.burnish.mesh.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"su2", "gmsh", "ugrid", "plot3d"})
  void aDamagedFileIsReadOrRefusedByName(String format) throws IOException {
    Random random = new Random(11);
    List<byte[]> seeds = MeshFuzzer.seeds(format, folder);
    for (byte[] seed : seeds) {
      assertThat(MeshFuzzer.tryToRead(seed, folder)).isEqualTo("read");
    }
    for (int trial = 0; trial < 300; trial++) {
      byte[] damaged = seeds.get(trial % seeds.size()).clone();
      damaged[random.nextInt(damaged.length)] =
          (byte) (random.nextBoolean() ? '0' + random.nextInt(10) : random.nextInt());
      assertThat(MeshFuzzer.tryToRead(damaged, folder))
          .matches(outcome -> outcome.equals("read") || outcome.startsWith(folder.toString()));
    }
  }
}
