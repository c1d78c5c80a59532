package dev.burnish.app.results;

import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Coefficients;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The coefficients that end a row of a table. Thrust and torque need a grid that turns. */
record ForceColumns(boolean rotor) {
  ForceColumns(FlowCase flowCase) {
    this(flowCase.motion().rotates());
  }

  String header() {
    return rotor ? "cl,cd,cm,ct,cq" : "cl,cd,cm";
  }

  Object[] row(Coefficients.Part forces, Object... leading) {
    List<Object> row = new ArrayList<>(Arrays.asList(leading));
    row.addAll(List.of(forces.lift(), forces.drag(), forces.pitch()));
    if (rotor) {
      row.addAll(List.of(forces.thrust(), forces.torque()));
    }
    return row.toArray();
  }
}
