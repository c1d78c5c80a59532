package dev.burnish.flow.fit;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.cases.Units;
import dev.burnish.flow.walls.Facets;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.MassFlowOpening;
import dev.burnish.rans.Motion;
import dev.burnish.rans.ProfiledInflow;
import dev.burnish.rans.geometry.DiskPairing;
import dev.burnish.rans.geometry.Scatter;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds mass flows that cannot pass, profiles that miss their boundary, and disks that do not pair.
 */
final class OpeningFit {
  /** Measured points may stop short of a boundary's edge, by this share of its size. */
  private static final double UNCOVERED = 0.25;

  private final FlowCase flowCase;
  private final Table table;
  private final double gamma;

  OpeningFit(FlowCase flowCase, Table root) {
    this.flowCase = flowCase;
    table = root.table("boundaries");
    gamma = flowCase.freestream().gas().gamma();
  }

  void check() {
    for (CaseBoundary boundary : flowCase.boundaries()) {
      BoundaryCondition condition = boundary.condition();
      if (condition instanceof MassFlowOpening.In in) {
        checkInflow(boundary, in);
      } else if (condition instanceof MassFlowOpening.Out out) {
        checkOutflow(boundary, out);
      } else if (condition instanceof ProfiledInflow profile) {
        checkCover(boundary, profile);
      } else if (condition instanceof ActuatorDisk disk && disk.side() != ActuatorDisk.Side.BACK) {
        checkDisk(boundary, disk);
      }
    }
    List<CaseBoundary> open = openings().toList();
    if (flowCase.timing().isEmpty()
        && !open.isEmpty()
        && open.stream().allMatch(OpeningFit::fixesItsFlow)) {
      throw settingOf(open.get(open.size() - 1))
          .refuse(
              "fixes its flow, as every opening does, so nothing sets the pressure;"
                  + " make one of them an \"inflow\" or an \"outflow\"");
    }
  }

  /** The inflow is at about the static pressure of the start, or that of the outflows. */
  private void checkInflow(CaseBoundary boundary, MassFlowOpening.In in) {
    double pressure = Math.max(1, highestDrivingPressure());
    double sonicTemperature = 2 / (gamma + 1) * in.totalTemperatureRatio();
    double area = facetsOf(boundary.name()).area(flowCase.freestream().axisymmetric());
    refuseAbove(boundary, in, area * pressure / Math.sqrt(sonicTemperature), "enter");
  }

  /** No gas has more total pressure than the openings give it, unless something works on it. */
  private void checkOutflow(CaseBoundary boundary, MassFlowOpening.Out out) {
    double stream = 1 + (gamma - 1) / 2 * Math.pow(flowCase.freestream().mach(), 2);
    double mostFlux = 0;
    double inflowArea = 0;
    for (CaseBoundary other : flowCase.boundaries()) {
      if (other.condition() instanceof BoundaryCondition.Inflow inflow) {
        mostFlux =
            Math.max(
                mostFlux, sonicFlux(inflow.totalPressureRatio(), inflow.totalTemperatureRatio()));
      } else if (Surroundings.isFarField(other)) {
        mostFlux = Math.max(mostFlux, sonicFlux(Math.pow(stream, gamma / (gamma - 1)), stream));
      } else if (other.condition() instanceof BoundaryCondition.Opening
          && !(other.condition() instanceof MassFlowOpening.Out)
          && !(other.condition() instanceof BoundaryCondition.Outflow)) {
        return;
      } else {
        continue;
      }
      inflowArea += facetsOf(other.name()).area(flowCase.freestream().axisymmetric());
    }
    if (mostFlux > 0 && !flowCase.motion().rotates()) {
      refuseAbove(boundary, out, mostFlux * Math.min(inflowArea, out.area()), "pass");
    }
  }

  private double sonicFlux(double totalPressure, double totalTemperature) {
    return totalPressure
        / Math.sqrt(totalTemperature)
        * Math.pow(2 / (gamma + 1), (gamma + 1) / (2 * (gamma - 1)));
  }

  private void refuseAbove(
      CaseBoundary boundary, MassFlowOpening opening, double most, String verb) {
    if (opening.massFlow() > most) {
      Units units = Units.of(flowCase);
      throw keyOf(boundary, "mass_flow")
          .refuse(
              ("would choke the flow: at most %s kg/s can %s below the speed of sound. That is for a mesh in"
                      + " metres and a freestream at %s Pa, which flow.pressure sets")
                  .formatted(
                      Misfits.number(most * units.massFlow()),
                      verb,
                      Misfits.number(units.pressure())));
    }
  }

  private void checkCover(CaseBoundary boundary, ProfiledInflow profile) {
    Facets facets = facetsOf(boundary.name());
    Scatter scatter = new Scatter(profile.points(), profile.axes().length());
    List<Vec> places =
        pointsOf(facets)
            .map(p -> Vec.of(profile.place(new Motion.Triple(p.x(), p.y(), p.z())), 0, 3))
            .toList();
    for (int k = 0; k < profile.axes().length(); k++) {
      Vec axis = Vec.axis(k);
      DoubleSummaryStatistics wanted = places.stream().mapToDouble(axis::dot).summaryStatistics();
      DoubleSummaryStatistics given =
          IntStream.range(0, profile.points().length / profile.axes().length())
              .mapToDouble(point -> scatter.point(point).dot(axis))
              .summaryStatistics();
      if (Math.max(given.getMin() - wanted.getMin(), wanted.getMax() - given.getMax())
          > UNCOVERED * facets.size()) {
        throw keyOf(boundary, "profile")
            .refuse(
                "has %s from %s to %s, but the boundary has it from %s to %s"
                    .formatted(
                        profile.axes().charAt(k),
                        Misfits.number(given.getMin()),
                        Misfits.number(given.getMax()),
                        Misfits.number(wanted.getMin()),
                        Misfits.number(wanted.getMax())));
      }
    }
  }

  private void checkDisk(CaseBoundary boundary, ActuatorDisk disk) {
    if (disk.loading() <= -1) {
      throw settingOf(boundary)
          .refuse(
              "would take more than the whole pressure of "
                  + Misfits.number(Units.of(flowCase).pressure())
                  + " Pa");
    }
    if (facetsOf(disk.partner()).isEmpty()) {
      throw keyOf(boundary, "partner").refuse("names a boundary with no faces");
    }
    try {
      DiskPairing.of(
          boundary.name(),
          coordinatesOf(boundary.name()),
          disk.partner(),
          coordinatesOf(disk.partner()));
    } catch (BadInputException e) {
      throw new BadInputException(settingOf(boundary).origin() + ": " + e.getMessage(), e);
    }
  }

  private double highestDrivingPressure() {
    return openings()
        .mapToDouble(each -> ((BoundaryCondition.Opening) each.condition()).drivingPressure())
        .max()
        .orElse(1);
  }

  private Stream<CaseBoundary> openings() {
    return flowCase.boundaries().stream().filter(Surroundings::isOpen);
  }

  private static boolean fixesItsFlow(CaseBoundary boundary) {
    return boundary.condition() instanceof MassFlowOpening
        || boundary.type().equals("velocity-inflow");
  }

  private double[] coordinatesOf(String name) {
    return pointsOf(facetsOf(name))
        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
        .toArray();
  }

  private Stream<Vec> pointsOf(Facets facets) {
    int dim = flowCase.mesh().dimension();
    return facets.vertices().stream()
        .mapToObj(v -> Vec.of(flowCase.mesh().coordinates(), v * dim, dim));
  }

  private Facets facetsOf(String name) {
    return Facets.of(flowCase, each -> each.name().equals(name));
  }

  private Setting settingOf(CaseBoundary boundary) {
    return table.get(boundary.name(), "");
  }

  private Setting keyOf(CaseBoundary boundary, String key) {
    return table.table(boundary.name()).get(key, "");
  }
}
