package dev.burnish.smoothers.multigrid;

import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.SmootherFactory;
import dev.burnish.testkit.PreconditionerContract;
import dev.burnish.testkit.SmootherContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class Nonlinear extends SmootherContract {
    @Override
    protected SmootherFactory factory() {
      return new FasMultigridFactory();
    }
  }

  @Nested
  class Linear extends PreconditionerContract {
    @Override
    protected PreconditionerFactory factory() {
      return new LinearMultigridFactory();
    }
  }
}
