package dev.burnish.flow.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallFlows;
import dev.burnish.flow.cases.Problems;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** What a solve asks of its residual. */
class FlowRunTest {
  @Test
  void oneCallGivesTheForcesOnEveryWall() {
    CaseFile file = SmallFlows.airfoil();
    FlowCase airfoil = file.load();
    List<CaseBoundary> loaded =
        airfoil.boundaries().stream()
            .map(each -> new CaseBoundary(each.name(), each.type(), each.condition(), true))
            .toList();
    FlowCase flowCase =
        new FlowCase(
            airfoil.mesh(),
            airfoil.equations(),
            airfoil.freestream(),
            loaded,
            airfoil.reference(),
            List.of());
    Stack stack = file.stack(Plugins.discover());
    try (Processor processor = Processor.start(1, Kernels.best())) {
      FlowResidual residual =
          (FlowResidual) stack.createResidual(Problems.of(flowCase, stack.plugins(), processor));
      List<String> calls = new ArrayList<>();
      FlowSolver.Listener stopAtOnce =
          (step, density, forces) -> {
            calls.clear();
            return false;
          };

      FlowSolution solution =
          new FlowRun(flowCase, stack, noting(residual, calls), stopAtOnce, new AtomicBoolean())
              .fromFreestream();

      assertThat(calls).containsOnlyOnce("coefficients", "coefficientsOfEach");
      double[] state = residual.freestreamState();
      assertThat(solution.boundaryForces())
          .hasSize(2)
          .allSatisfy(
              (name, forces) ->
                  assertThat(forces)
                      .isEqualTo(residual.coefficients(state, flowCase.reference(), Set.of(name))));
    }
  }

  private static FlowResidual noting(FlowResidual residual, List<String> calls) {
    return (FlowResidual)
        Proxy.newProxyInstance(
            FlowResidual.class.getClassLoader(),
            new Class<?>[] {FlowResidual.class},
            (proxy, method, arguments) -> {
              calls.add(method.getName());
              return method.invoke(residual, arguments);
            });
  }
}
