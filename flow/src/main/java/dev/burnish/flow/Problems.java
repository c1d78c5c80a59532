package dev.burnish.flow;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.FlowProblem;
import java.util.LinkedHashMap;
import java.util.Map;
import dev.burnish.spi.Processor;
/** A case in the terms of the physics. */
final class Problems {
private Problems() {}

static FlowProblem of(FlowCase given, Processor processor) {
return new FlowProblem(given.mesh(), given.equations(), given.freestream(), conditionsOf(given), given.motion(), given.timing().isEmpty(), processor, given.partitions());
}

static Map<String, BoundaryCondition> conditionsOf(FlowCase flowCase) {
Map<String, BoundaryCondition> conditions = new LinkedHashMap<>();
flowCase.boundaries().forEach(each -> conditions.put(each.name(), each.condition()));
return conditions;
}

static void checkMotion(FlowCase given) {
given.motion().check(given.mesh(), given.freestream(), conditionsOf(given), given.timing().isEmpty());
}
}
