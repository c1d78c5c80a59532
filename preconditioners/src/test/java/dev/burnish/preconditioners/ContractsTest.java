package dev.burnish.preconditioners;

import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.testkit.PreconditionerContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class Point extends PreconditionerContract {
    @Override
    protected PreconditionerFactory factory() {
      return new PointFactory();
    }
  }

  @Nested
  class Line extends PreconditionerContract {
    @Override
    protected PreconditionerFactory factory() {
      return new LineFactory();
    }
  }

  @Nested
  class GaussSeidel extends PreconditionerContract {
    @Override
    protected PreconditionerFactory factory() {
      return new GaussSeidelFactory();
    }
  }

  @Nested
  class Ilu extends PreconditionerContract {
    @Override
    protected PreconditionerFactory factory() {
      return new IluFactory();
    }
  }

  @Nested
  class None extends PreconditionerContract {
    @Override
    protected PreconditionerFactory factory() {
      return new IdentityFactory();
    }
  }
}
