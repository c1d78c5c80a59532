package dev.burnish.mesh.generate;

import dev.burnish.mesh.generate.hybrid.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Shapes as lists of facets, and their files. */
final class Stl {
  private Stl() {}

  /** Returns twelve facets, of which the first two lie at the low x and the fifth at the low y. */
  static List<List<Vec3>> box(Vec3 low, Vec3 high) {
    int[][] sides = {
      {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
    };
    IntFunction<Vec3> corner =
        k ->
            new Vec3(
                (k % 2 == 0 ? low : high).x(),
                (k / 2 % 2 == 0 ? low : high).y(),
                (k < 4 ? low : high).z());
    List<List<Vec3>> facets = new ArrayList<>();
    for (int[] side : sides) {
      facets.add(IntStream.of(side[0], side[1], side[2]).mapToObj(corner).toList());
      facets.add(IntStream.of(side[0], side[2], side[3]).mapToObj(corner).toList());
    }
    return facets;
  }

  /** Returns a wing of unit chord and span from y = 0, open there, with long slivers and a cusp. */
  static List<List<Vec3>> cuspedWing() {
    int cells = 24;
    List<List<Vec3>> facets = new ArrayList<>();
    for (int k = -cells; k < cells; k++) {
      Vec3 here = onSection(k * Math.PI / cells);
      Vec3 next = onSection((k + 1) * Math.PI / cells);
      facets.add(List.of(here, next, next.withY(0.5)));
      facets.add(List.of(here, next.withY(0.5), here.withY(0.5)));
      facets.add(List.of(here.withY(0.5), next.withY(0.5), new Vec3(0.3, 0.5, 0)));
    }
    return facets;
  }

  private static Vec3 onSection(double angle) {
    double x = (1 - Math.cos(angle)) / 2;
    return new Vec3(x, 0, 0.12 * Math.sin(angle) * (1 - x));
  }

  static String text(String name, List<List<Vec3>> facets) {
    StringBuilder text = new StringBuilder("solid " + name + "\n");
    for (List<Vec3> facet : facets) {
      text.append("facet normal nan nan nan\n outer loop\n");
      facet.forEach(p -> text.append("  vertex " + p.x() + " " + p.y() + " " + p.z() + "\n"));
      text.append(" endloop\nendfacet\n");
    }
    return text + "endsolid " + name + "\n";
  }

  /** Begins with "solid", as SolidWorks' do. */
  static byte[] binary(List<List<Vec3>> facets) {
    ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * facets.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(String.format("%-80s", "solid part").getBytes(StandardCharsets.US_ASCII));
    bytes.putInt(facets.size());
    for (List<Vec3> facet : facets) {
      bytes.putFloat(Float.NaN).putFloat(0).putFloat(0);
      facet.forEach(
          p -> bytes.putFloat((float) p.x()).putFloat((float) p.y()).putFloat((float) p.z()));
      bytes.putShort((short) 0x7fff);
    }
    return bytes.array();
  }
}
