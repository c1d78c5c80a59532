package dev.burnish.mesh.readers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Meshes;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The target that {@code mesh/fuzz} gives to Jazzer: any bytes must give a usable mesh or a {@link
 * BadInputException}. An input is a mesh file, optionally after a boundary file and a separator.
 */
public final class MeshFuzzer {
  private static final String SEPARATOR = "\n=====\n";

  private MeshFuzzer() {}

  /** Writes the seeds of the format named first into the folder named second. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    List<byte[]> seeds = seeds(arguments[0], folder);
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(folder.resolve("seed-" + i), seeds.get(i));
    }
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    tryToRead(input, Path.of(System.getProperty("fuzz.scratch")));
  }

  /** Returns the refusal's message, or "read". */
  static String tryToRead(byte[] input, Path folder) throws IOException {
    int split = new String(input, ISO_8859_1).indexOf(SEPARATOR);
    Files.deleteIfExists(folder.resolve("mesh.mapbc"));
    Files.deleteIfExists(folder.resolve("mesh.nmf"));
    if (split > 0) {
      Path sidecar = folder.resolve(input[0] == '#' ? "mesh.nmf" : "mesh.mapbc");
      Files.write(sidecar, Arrays.copyOf(input, split));
    }
    int start = split < 0 ? 0 : split + SEPARATOR.length();
    Path path = Files.write(folder.resolve("mesh"), Arrays.copyOfRange(input, start, input.length));
    try {
      Mesh mesh = MeshFile.read(path).mesh();
      MedianDual.of(mesh);
      MeshQuality.of(mesh);
      return "read";
    } catch (BadInputException refusal) {
      return String.valueOf(refusal.getMessage());
    }
  }

  static List<byte[]> seeds(String format, Path folder) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (Encoder.Form form : Encoder.Form.values()) {
      boolean records = form == Encoder.Form.BIG;
      if (format.equals("plot3d")) {
        seeds.add(join("#\n" + Plot3dTest.CUBES_MAP, Plot3dTest.cubes(form, records)));
        seeds.add(join(Plot3dTest.DISC_MAP, Plot3dTest.disc(form, records)));
      }
      for (Mesh mesh : Meshes.cellShapes().map(shape -> BoxMesh.of(shape, 1)).toList()) {
        if (format.equals("gmsh")) {
          seeds.addAll(List.of(Exports.gmsh2(mesh, form), Exports.gmsh4(mesh, form)));
        } else if (format.equals("ugrid") && mesh.dimension() == 3) {
          seeds.add(join(Exports.mapbc(mesh), Exports.ugrid(mesh, form, false, records)));
        } else if (format.equals("su2") && form == Encoder.Form.TEXT) {
          Su2Writer.write(folder.resolve("seed-0"), mesh);
          seeds.add(Files.readAllBytes(folder.resolve("seed-0")));
        }
      }
    }
    return seeds;
  }

  private static byte[] join(String sidecar, byte[] mesh) {
    return (sidecar + SEPARATOR + new String(mesh, ISO_8859_1)).getBytes(ISO_8859_1);
  }
}
