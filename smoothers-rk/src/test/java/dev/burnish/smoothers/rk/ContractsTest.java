package dev.burnish.smoothers.rk;

import dev.burnish.spi.SmootherFactory;
import dev.burnish.testkit.SmootherContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class Adaptive extends SmootherContract {
    @Override
    protected SmootherFactory factory() {
      return new AdaptiveFactory();
    }
  }

  @Nested
  class Multistage extends SmootherContract {
    @Override
    protected SmootherFactory factory() {
      return new RungeKuttaFactory();
    }
  }

  @Nested
  class Jacobi extends SmootherContract {
    @Override
    protected SmootherFactory factory() {
      return new RelaxationFactory.Jacobi();
    }
  }

  @Nested
  class GaussSeidel extends SmootherContract {
    @Override
    protected SmootherFactory factory() {
      return new RelaxationFactory.GaussSeidel();
    }
  }

  @Nested
  class Line extends SmootherContract {
    @Override
    protected SmootherFactory factory() {
      return new RelaxationFactory.Line();
    }
  }

  @Nested
  class LinearMultigrid extends SmootherContract {
    @Override
    protected SmootherFactory factory() {
      return new RelaxationFactory.LinearMultigrid();
    }
  }
}
