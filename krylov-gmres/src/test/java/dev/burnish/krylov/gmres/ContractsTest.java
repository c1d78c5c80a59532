package dev.burnish.krylov.gmres;

import dev.burnish.spi.LinearSolverFactory;
import dev.burnish.testkit.LinearSolverContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class Loose extends LinearSolverContract {
    @Override
    protected LinearSolverFactory factory() {
      return new GmresFactory();
    }
  }

  @Nested
  class SinglePrecision extends LinearSolverContract {
    @Override
    protected LinearSolverFactory factory() {
      return new GmresFactory(0);
    }

    @Override
    protected Map<String, ?> options() {
      return Map.of("tolerance", 1e-3);
    }
  }

  @Nested
  class Tight extends LinearSolverContract {
    @Override
    protected LinearSolverFactory factory() {
      return new GmresFactory();
    }

    @Override
    protected Map<String, ?> options() {
      return Map.of("tolerance", 1e-8);
    }
  }
}
