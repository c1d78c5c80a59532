package dev.burnish.rans.internal.grid;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A boundary's share of a grid.
 *
 * @param noSlip whether the gas sticks to it
 * @param vertices one for each corner of the mesh's faces that is at an owned vertex
 */
public record Patch(String name, BoundaryCondition condition, boolean noSlip, int[] vertices) {
  public static Patch of(String name, FlowProblem problem, int[] vertices) {
    BoundaryCondition condition = problem.boundaries().get(name);
    if (condition == null) {
      throw new BadInputException("the boundary \"" + name + "\" has no condition");
    }
    boolean sticks = condition instanceof BoundaryCondition.Solid solid && solid.isNoSlip();
    return new Patch(name, condition, sticks && problem.equations() != Equations.EULER, vertices);
  }

  public static Set<String> walls(List<Patch> patches) {
    return patches.stream().filter(Patch::noSlip).map(Patch::name).collect(Collectors.toSet());
  }

  public void mark(BitSet set) {
    Arrays.stream(vertices).forEach(set::set);
  }

  public boolean isSolid() {
    return condition instanceof BoundaryCondition.Solid;
  }

  public boolean isMirror() {
    return condition instanceof BoundaryCondition.Symmetry;
  }
}
