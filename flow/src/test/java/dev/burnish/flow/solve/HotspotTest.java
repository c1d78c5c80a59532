package dev.burnish.flow.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.flow.Hotspot;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import java.util.List;
import org.junit.jupiter.api.Test;

class HotspotTest {
  @Test
  void namesTheNearestBoundary() {
    assertThat(Hotspots.at(BoxMesh.of(Shape.QUADRILATERAL, 4), 17, "mass"))
        .isEqualTo(new Hotspot("mass", 17, List.of(0.5, 0.75), "ymax", 0.25));
  }
}
