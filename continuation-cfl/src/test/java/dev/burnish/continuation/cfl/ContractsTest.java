package dev.burnish.continuation.cfl;

import dev.burnish.spi.ControllerFactory;
import dev.burnish.testkit.ControllerContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class StepLength extends ControllerContract {
    @Override
    protected ControllerFactory factory() {
      return new StepLengthFactory();
    }
  }

  @Nested
  class Ser extends ControllerContract {
    @Override
    protected ControllerFactory factory() {
      return new SerFactory();
    }
  }
}
