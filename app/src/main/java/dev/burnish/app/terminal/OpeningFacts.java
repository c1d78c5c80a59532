package dev.burnish.app.terminal;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.OpeningFlow;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.MassFlowOpening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** What passes through a case's openings, for terminal and report. */
public final class OpeningFacts {
  /** A mean Mach number from which an opening is as good as sonic. */
  private static final double SONIC = 0.95;

  private OpeningFacts() {}

  /**
   * The flow through a duct.
   *
   * @param massFlow all that enters
   * @param totalPressureRatio the mean of what leaves, over that of what enters
   * @param imbalance what enters less what leaves, over what enters
   */
  public record Totals(
      double massFlow, double totalPressureRatio, double totalTemperatureRatio, double imbalance) {}

  public static Totals totals(FlowCase flowCase, Map<String, OpeningFlow> openings) {
    Set<String> disks = flowCase.boundaryNames(each -> each.condition() instanceof ActuatorDisk);
    List<OpeningFlow> flows =
        openings.keySet().stream()
            .filter(name -> !disks.contains(name))
            .map(openings::get)
            .toList();
    double entering = sum(flows, 1, flow -> 1);
    double leaving = sum(flows, -1, flow -> 1);
    ToDoubleFunction<ToDoubleFunction<OpeningFlow>> ratio =
        value -> sum(flows, -1, value) / leaving / (sum(flows, 1, value) / entering);
    return new Totals(
        entering,
        ratio.applyAsDouble(OpeningFlow::totalPressure),
        ratio.applyAsDouble(OpeningFlow::totalTemperature),
        (entering - leaving) / entering);
  }

  /** Returns headings and a row for each opening, or nothing if far fields are the only ones. */
  public static List<List<String>> table(FlowCase flowCase, FlowSolution solution) {
    Set<String> far =
        flowCase.boundaryNames(each -> each.condition() instanceof BoundaryCondition.FarField);
    if (far.containsAll(solution.openings().keySet())) {
      return List.of();
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "opening",
            "mass flow in, " + unit(flowCase, "kg/s"),
            "total p, Pa",
            "total T, K",
            "Mach"));
    solution
        .openings()
        .forEach(
            (name, flow) ->
                rows.add(
                    List.of(
                        name,
                        Digits.general(flow.massFlow(), 7),
                        Digits.general(flow.totalPressure(), 7),
                        Digits.fixed(flow.totalTemperature(), 3),
                        Digits.fixed(flow.mach(), 4))));
    return rows;
  }

  /** Returns a sentence on each actuator disk. */
  public static List<String> disks(FlowCase flowCase, FlowSolution solution) {
    List<String> sentences = new ArrayList<>();
    solution
        .openings()
        .forEach(
            (name, flow) ->
                flow.disk()
                    .ifPresent(
                        disk ->
                            sentences.add(
                                "The disk \"%s\" gives a thrust of %s %s, for a power of %s %s."
                                    .formatted(
                                        name,
                                        Digits.general(disk.thrust(), 6),
                                        unit(flowCase, "N"),
                                        Digits.general(disk.power(), 6),
                                        unit(flowCase, "W")))));
    return sentences;
  }

  /** Returns warnings of mass flows that choke, and of disks that face the wrong way. */
  static List<String> cautions(FlowCase flowCase, FlowSolution solution) {
    List<String> cautions = new ArrayList<>();
    for (CaseBoundary boundary : flowCase.boundaries()) {
      OpeningFlow flow = solution.openings().get(boundary.name());
      if (flow == null) {
        continue;
      }
      boolean starved =
          boundary.condition() instanceof MassFlowOpening.Out
              && !solution.outcome().succeeded()
              && fastest(solution) > 1;
      if (starved || (boundary.condition() instanceof MassFlowOpening && flow.mach() > SONIC)) {
        cautions.add(
            "the flow reaches the speed of sound, so the mass flow of \"%s\" seems to choke it. Ask for less, or give a pressure there."
                .formatted(boundary.name()));
      }
      if (flow.disk().isPresent() && flow.massFlow() > 0) {
        cautions.add(
            "the gas crosses the disk from its partner to \"%s\". If that is not meant, swap their names."
                .formatted(boundary.name()));
      }
    }
    return cautions;
  }

  /** Returns the unit of a flow, which in a plane is through a metre of span. */
  public static String unit(FlowCase flowCase, String whole) {
    return flowCase.mesh().dimension() == 2 && !flowCase.freestream().axisymmetric()
        ? whole + " per m"
        : whole;
  }

  private static double fastest(FlowSolution solution) {
    return solution.fields().stream()
        .filter(field -> field.name().equals("mach"))
        .flatMapToDouble(field -> Arrays.stream(field.values()))
        .max()
        .orElse(0);
  }

  /** Sums a value times the mass flow that enters, or with a sign of -1 leaves. */
  private static double sum(
      List<OpeningFlow> flows, int sign, ToDoubleFunction<OpeningFlow> value) {
    return flows.stream()
        .mapToDouble(flow -> Math.max(sign * flow.massFlow(), 0) * value.applyAsDouble(flow))
        .sum();
  }
}
