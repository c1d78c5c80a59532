package dev.burnish.rans.internal.periodic;

import dev.burnish.mesh.MedianDual;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link MedianDual} in which each copy's volume has joined its original's. Its vertices are the
 * originals, in the mesh's order, and then the images. Images have no volume, and periodic patches
 * no corners.
 *
 * @param originals the mesh's number for each original
 * @param twins for each edge that ends at an image, that edge and then the same one as the image's
 *     source sees it
 */
public record JoinedDual(
    int[] originals,
    Images images,
    double[] coordinates,
    double[] volumes,
    int[] edges,
    int[] twins,
    double[] normals,
    double[] moments,
    List<MedianDual.Patch> patches) {

  /** Takes the dual of the periodicity's mesh. With no periodic boundary, it shares its arrays. */
  public static JoinedDual of(Periodicity periodicity, MedianDual dual) {
    if (!periodicity.isEmpty()) {
      return new Joints(periodicity, dual).join(dual);
    }
    int vertices = periodicity.mesh.vertices();
    return new JoinedDual(
        IntStream.range(0, vertices).toArray(),
        Images.none(vertices),
        periodicity.mesh.coordinates(),
        dual.volumes(),
        dual.edges(),
        new int[0],
        dual.normals(),
        dual.moments(),
        dual.patches());
  }

  /**
   * Takes the derivatives of some number by the coordinates, volumes, faces and patches of {@link
   * #of}, and returns those by the mesh's own.
   */
  public static JoinedDual transposed(Periodicity periodicity, MedianDual dual, JoinedDual by) {
    return periodicity.isEmpty() ? by : new Joints(periodicity, dual).transposed(dual, by);
  }

  /** Returns the number of originals and images. */
  public int vertices() {
    return volumes.length;
  }
}
