package dev.burnish.flow;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.cases.Displacement;
import dev.burnish.mesh.deform.Deformation;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * A case's {@code [gradient]} table.
 *
 * @param of the coefficients to differentiate; none leaves the choice to {@link #quantities}
 * @param tolerance that of each adjoint
 * @param reynoldsLength the length that the case's Reynolds number refers to, in mesh units
 * @param undisplaced makes the case as it is before its {@code displacement}, if it has one
 */
@API(status = API.Status.EXPERIMENTAL)
public record GradientRequest(
    List<Quantity> of,
    double tolerance,
    double reynoldsLength,
    Optional<Supplier<FlowCase>> undisplaced) {
  static Optional<GradientRequest> read(Table root, Supplier<FlowCase> undisplaced) {
    return root.findUnlessOff("gradient")
        .map(given -> given.table().allowing("of", "tolerance"))
        .map(
            table ->
                new GradientRequest(
                    table.find("of").map(GradientRequest::named).orElse(List.of()),
                    table.get("tolerance", FlowGradient.TOLERANCE).between(1e-14, 0.1),
                    root.table("flow").get("reynolds_length", 1).positive(),
                    root.findUnlessOff("displacement").map(moves -> undisplaced)));
  }

  /**
   * Returns how the mesh follows the walls. A displaced mesh goes on moving as it did from its
   * first shape, so the derivatives are exactly those by the {@code displacement}.
   */
  public Deformation deformation(FlowCase solved) {
    // A mesh that has since been refined is no longer the one that was displaced.
    return Displacement.deformationOf(
        undisplaced
            .map(Supplier::get)
            .filter(first -> first.mesh().vertices() == solved.mesh().vertices())
            .orElse(solved));
  }

  /**
   * Returns those that are asked for, or else drag, lift and pitching moment; for a rotor, thrust
   * and torque. A target lift adds the lift, which the others then need.
   *
   * @throws BadInputException if the case is time-accurate, or lacks one of them
   */
  public List<Quantity> quantities(FlowCase flowCase) {
    FlowGradient.requireSteady(flowCase);
    boolean rotates = flowCase.motion().rotates();
    List<Quantity> all = new ArrayList<>(of);
    if (of.isEmpty()) {
      all.addAll(
          rotates
              ? List.of(Quantity.CT, Quantity.CQ)
              : List.of(Quantity.CD, Quantity.CL, Quantity.CM));
    }
    for (Quantity quantity : all) {
      String lacking =
          switch (quantity) {
            case CT, CQ -> rotates ? "" : "a grid that turns";
            case C_SIDE, C_ROLL, C_YAW -> flowCase.mesh().dimension() == 3 ? "" : "a 3D mesh";
            case CL, CD, CM -> "";
          };
      if (!lacking.isEmpty()) {
        throw new BadInputException("the gradient of " + quantity.key() + " needs " + lacking);
      }
    }
    flowCase.targetLift().ifPresent(target -> all.add(Quantity.CL));
    return all.stream().distinct().toList();
  }

  private static List<Quantity> named(Setting of) {
    List<Quantity> named = new ArrayList<>();
    for (Setting name : of.value() instanceof String ? List.of(of) : of.list()) {
      for (String key : name.text().split(",", -1)) {
        try {
          named.add(Quantity.named(key));
        } catch (BadInputException unknown) {
          throw name.refuse("is not valid: " + unknown.getMessage());
        }
      }
    }
    return named;
  }
}
