package dev.burnish.rans.internal.periodic;

import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.Rigid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The motions between a mesh and its copies. Those that only round-off sets apart are one. */
final class Motions {
  private static final double ROUND_OFF = 1e-11;

  private final List<Rigid> known = new ArrayList<>(List.of(Rigid.IDENTITY));
  private final double size;

  Motions(Mesh mesh) {
    size = Arrays.stream(mesh.coordinates()).map(Math::abs).max().orElse(0);
  }

  /** Returns a motion's number, which for the identity is 0. */
  int number(Rigid motion) {
    for (int k = 0; k < known.size(); k++) {
      Rigid other = known.get(k);
      if (other.shift().minus(motion.shift()).length() <= ROUND_OFF * size
          && other.x().minus(motion.x()).length() <= ROUND_OFF
          && other.y().minus(motion.y()).length() <= ROUND_OFF) {
        return k;
      }
    }
    known.add(motion);
    return known.size() - 1;
  }

  Rigid get(int number) {
    return known.get(number);
  }

  List<Rigid> all() {
    return List.copyOf(known);
  }
}
