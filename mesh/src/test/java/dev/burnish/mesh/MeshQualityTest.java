package dev.burnish.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.generate.BoxMesh;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MeshQualityTest {
  @Test
  void findsTheWorstCellsOfAGradedMesh() {
    Mesh mesh =
        Meshes.mapped(
            BoxMesh.of(Shape.QUADRILATERAL, 2), p -> new double[] {p[0] * p[0], Math.pow(p[1], 4)});
    MeshQuality quality = MeshQuality.of(mesh);
    assertThat(quality.cells()).isEqualTo(4);
    assertThat(quality.boundaryFaces().values()).containsExactly(2, 2, 2, 2);
    assertThat(quality.volume()).isEqualTo(1);
    assertThat(quality.upperBounds()).containsExactly(1.0, 1.0);
    assertThat(quality.smallestCell())
        .isEqualTo(new MeshQuality.Extreme(1 / 64.0, List.of(0.125, 1 / 32.0)));
    assertThat(quality.aspectRatio())
        .isEqualTo(new MeshQuality.Extreme(12, List.of(0.625, 1 / 32.0)));
    assertThat(quality.skewness().value()).isCloseTo(0, within(1e-15));
  }

  @Test
  void aShearOf45DegreesIsHalfSkewedAndDoesNotChangeTheWallSpacing() {
    Mesh mesh =
        Meshes.mapped(BoxMesh.of(Shape.HEXAHEDRON, 4), p -> new double[] {p[0] + p[1], p[1], p[2]});
    assertThat(MeshQuality.of(mesh).skewness().value()).isCloseTo(0.5, within(1e-14));
    MeshQuality.WallSpacing spacing =
        MeshQuality.wallSpacing(mesh, Set.of(mesh.boundaries().get(2).name())).orElseThrow();
    assertThat(spacing.least().value()).isCloseTo(0.25, within(1e-15));
    assertThat(spacing.greatest().value()).isCloseTo(0.25 * Math.sqrt(2), within(1e-15));
    assertThat(spacing.greatest().place().get(0)).isEqualTo(1);
    assertThat(MeshQuality.wallSpacing(mesh, Set.of())).isEmpty();
  }
}
