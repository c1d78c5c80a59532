package dev.burnish.rans;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.geometry.MeshAxes;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The checks of a motion keep the axes that the residual uses. */
class MotionTest {
  @ParameterizedTest
  @EnumSource(Up.class)
  void aSteadyFrameNeedsTheWindAlongItsTiltedShaft(Up up) {
    Mesh box = BoxMesh.of(Shape.HEXAHEDRON, 1);
    Freestream wind = new Freestream(0.1, 20, 30, 1e6, 288.15).withUp(up);
    double tilt = 7;
    Vec shaft =
        MeshAxes.of(up.isY(3)).seenWhenPitched(WindAxes.of(20, 30, 3, up.isY(3)).along(), -tilt);
    Motion.Rotation rotation =
        new Motion.Rotation(new Motion.Triple(shaft.x(), shaft.y(), shaft.z()), 1, 0.5, tilt);
    Motion motion =
        new Motion(Motion.NONE.center(), rotation, Motion.NONE.pitch(), Motion.NONE.plunge());

    motion.check(box, wind, Map.of(), true);

    assertThatThrownBy(() -> motion.check(box, wind.withAlpha(21), Map.of(), true))
        .hasMessageContaining("along its shaft");
  }
}
