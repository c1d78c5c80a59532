package dev.burnish.rans.internal;

import dev.burnish.mesh.Shape;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.testkit.FactoryContract;
import dev.burnish.testkit.ResidualContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class Declarations extends FactoryContract<FlowProblem, Residual> {
    @Override
    protected FlowResidualFactory factory() {
      return new FlowResidualFactory();
    }
  }

  @Nested
  class LaminarIn2d extends ResidualContract {
    @Override
    protected Sample sample(Processor processor) {
      return overAWall(Shape.TRIANGLE, Equations.LAMINAR, processor);
    }
  }

  @Nested
  class LaminarIn3d extends ResidualContract {
    @Override
    protected Sample sample(Processor processor) {
      return overAWall(Shape.PRISM, Equations.LAMINAR, processor);
    }
  }

  private static ResidualContract.Sample overAWall(
      Shape shape, Equations equations, Processor processor) {
    var residual =
        Box.residual(
            Box.warped(shape, 0.3),
            equations,
            0.8,
            name ->
                name.equals("ymin")
                    ? new BoundaryCondition.Wall()
                    : new BoundaryCondition.FarField(),
            processor);
    return new ResidualContract.Sample(residual, Box.roughState(residual));
  }
}
