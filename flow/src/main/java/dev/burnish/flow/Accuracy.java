package dev.burnish.flow;

import com.google.common.base.Suppliers;
import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.cases.TrueShape;
import dev.burnish.mesh.refine.TrueWalls;
import dev.burnish.rans.Quantity;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** What is asked of the mesh's error: a case's {@code [accuracy]} table. Immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class Accuracy {
  /** Error bars alone, on a mesh whose true shape is not known. */
  public static final Accuracy ESTIMATE =
      new Accuracy(Map.of(), Integer.MAX_VALUE, Optional::empty);

  private static final double FIRST_FINENESS = 0.6;
  private static final int USUAL_MOST_VERTICES = 2_000_000;

  final Supplier<Optional<TrueWalls>> shape;
  private final Map<Quantity, Double> targets;
  private final int mostVertices;

  private Accuracy(
      Map<Quantity, Double> targets, int mostVertices, Supplier<Optional<TrueWalls>> shape) {
    this.targets = Collections.unmodifiableMap(targets);
    this.mostVertices = mostVertices;
    this.shape = shape;
  }

  static Optional<Accuracy> read(Table root, Path caseFile) {
    Optional<Setting> given = root.findUnlessOff("accuracy");
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Table table = given.get().table().allowing("estimate", "cd", "cl", "max_vertices");
    Map<Quantity, Double> targets = new EnumMap<>(Quantity.class);
    for (Quantity quantity : List.of(Quantity.CD, Quantity.CL)) {
      table.findUnlessOff(quantity.key()).ifPresent(bar -> targets.put(quantity, bar.positive()));
    }
    int most = table.get("max_vertices", USUAL_MOST_VERTICES).whole(1, Integer.MAX_VALUE);
    if (!table.get("estimate", true).flag() && targets.isEmpty()) {
      return Optional.empty();
    }
    if (root.find("time").isPresent()) {
      throw given.get().refuse("needs a steady flow; leave out either it or the [time] table");
    }
    if (targets.containsKey(Quantity.CL)
        && root.table("flow").findUnlessOff("target_cl").isPresent()) {
      throw table.get("cl", 0).refuse("has no use where flow.target_cl fixes the lift; ask for cd");
    }
    return Optional.of(
        new Accuracy(targets, most, Suppliers.memoize(() -> TrueShape.of(root, caseFile))));
  }

  /** Returns assignments for the first mesh. An airfoil's is coarse, as refinement does better. */
  static List<String> firstMesh(Table root) {
    boolean open =
        root.get("mesh", "").value() instanceof Table mesh
            && mesh.find("airfoil").isPresent()
            && root.findUnlessOff("displacement").isEmpty()
            && mesh.find("fineness").isEmpty();
    return open ? List.of("mesh.fineness=" + FIRST_FINENESS) : List.of();
  }

  /** Returns the half-width that each bar should come down to; none if only bars are wanted. */
  public Map<Quantity, Double> targets() {
    return targets;
  }

  /** Returns the most vertices that refinement may give a mesh. */
  public int mostVertices() {
    return mostVertices;
  }
}
