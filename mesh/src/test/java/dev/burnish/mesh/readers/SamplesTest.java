package dev.burnish.mesh.readers;

import static dev.burnish.mesh.Meshes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Meshes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other tools wrote, kept in {@code shared} beside the repository. */
class SamplesTest {
  private static final Path SHARED = Path.of("../../shared");

  @BeforeEach
  void requireSamples() {
    Meshes.require(Files.isDirectory(SHARED.resolve("formats")), "../shared/formats");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "formats/su2",
        "formats/gmsh",
        "formats/ugrid",
        "formats/plot3d",
        "formats/cgns",
        "cases"
      })
  void everySampleIsReadOrRefusedForItsTrueCause(String folder) throws IOException {
    if (folder.endsWith("cgns")) {
      CgnsWriter.requireLibrary();
    }
    List<Path> paths;
    try (Stream<Path> all = Files.walk(SHARED.resolve(folder))) {
      paths =
          all.filter(Files::isRegularFile)
              .filter(path -> !path.toString().matches(".*\\.(cfg|toml|nmf|mapbc)"))
              .toList();
    }
    assertThat(paths).isNotEmpty();
    for (Path path : paths) {
      if (path.endsWith("inc-cylinder.msh")) {
        assertRefused(path, "line 7361", "high-order");
      } else {
        double[] volumes = MedianDual.of(MeshFile.read(path).mesh()).volumes();
        assertThat(Arrays.stream(volumes).min().orElseThrow()).as(path.toString()).isPositive();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ugrid/hch_mixed_2k.ugrid, gmsh/hch_mixed_2k_v22.msh",
    "ugrid/hch_mixed_2k.ugrid, gmsh/hch_mixed_2k_v22_bin.msh",
    "ugrid/hch_mixed_2k.ugrid, gmsh/hch_mixed_2k_v41.msh",
    "ugrid/hch_mixed_2k.ugrid, gmsh/hch_mixed_2k_v41_bin.msh",
    "su2/mesh_RAE2822_turb.su2, cgns/pybaram_rae2822.cgns",
    "su2/mesh_flatplate_turb_137x97.su2, plot3d/flatplate_clust2_2levelsdown_137x97.p2dfmt",
    "plot3d/bump_4levelsdown_89x41.p2dfmt, cgns/mesh_bump_2d_0089x041.cgns"
  })
  void oneMeshInTwoFormatsHasTheSameControlVolumes(String first, String second) {
    if (second.endsWith("cgns")) {
      CgnsWriter.requireLibrary();
    }
    assertThat(sortedLogVolumes(second)).containsExactly(sortedLogVolumes(first), within(1e-8));
  }

  @Test
  void boundariesTakeTheirNamesAndKindsFromTheFile() {
    assertThat(read("ugrid/hch_mixed_2k.ugrid").kinds())
        .isEqualTo(
            Map.of(
                "wall",
                BoundaryKind.WALL,
                "farfield",
                BoundaryKind.FARFIELD,
                "symmetry",
                BoundaryKind.SYMMETRY));
    Mesh airfoil = read("plot3d/n0012_113-33.p2dfmt").mesh();
    assertThat(airfoil.vertices()).as("with the wake cut merged").isEqualTo(113 * 33 - 25);
    assertThat(MeshQuality.of(airfoil).boundaryFaces())
        .isEqualTo(Map.of("viscous_solid", 64, "farfield_riem", 176));
    CgnsWriter.requireLibrary();
    assertThat(read("cgns/717_wl_L2.cgns").kinds())
        .isEqualTo(
            Map.of(
                "wall",
                BoundaryKind.WALL,
                "Far",
                BoundaryKind.FARFIELD,
                "Sym",
                BoundaryKind.SYMMETRY));
  }

  private static MeshFile read(String name) {
    return MeshFile.read(SHARED.resolve("formats").resolve(name));
  }

  private static double[] sortedLogVolumes(String name) {
    return Arrays.stream(MedianDual.of(read(name).mesh()).volumes())
        .map(Math::log)
        .sorted()
        .toArray();
  }
}
