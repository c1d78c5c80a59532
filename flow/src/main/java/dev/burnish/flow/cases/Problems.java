package dev.burnish.flow.cases;

import dev.burnish.core.Plugins;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Axisymmetry;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.TurbulenceModels;
import dev.burnish.spi.Processor;
import java.util.LinkedHashMap;
import java.util.Map;

/** A case in the terms of the physics. */
public final class Problems {
  private Problems() {}

  public static FlowProblem of(FlowCase given, Plugins plugins, Processor processor) {
    return new FlowProblem(
        given.mesh(),
        given.equations(),
        given.freestream(),
        conditionsOf(given),
        given.motion(),
        given.timing().isEmpty(),
        processor,
        given.partitions(),
        TurbulenceModels.among(plugins.catalogue()));
  }

  public static Map<String, BoundaryCondition> conditionsOf(FlowCase flowCase) {
    Map<String, BoundaryCondition> conditions = new LinkedHashMap<>();
    flowCase.boundaries().forEach(each -> conditions.put(each.name(), each.condition()));
    return conditions;
  }

  public static void checkAxis(FlowCase given) {
    Axisymmetry.check(given.mesh(), given.freestream(), given.motion(), conditionsOf(given));
  }

  public static void checkMotion(FlowCase given) {
    given
        .motion()
        .check(given.mesh(), given.freestream(), conditionsOf(given), given.timing().isEmpty());
  }
}
