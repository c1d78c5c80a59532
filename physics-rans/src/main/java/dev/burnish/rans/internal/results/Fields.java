package dev.burnish.rans.internal.results;

import dev.burnish.kernelgen.runtime.RecordLayout;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.Equations;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.internal.scheme.Balance;
import dev.burnish.rans.internal.scheme.Discretisation;
import dev.burnish.rans.kernels.FlowKernels.Primitive;
import dev.burnish.spi.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A state as fields for people to look at, in the mesh's numbering. */
public final class Fields {
  private final int[] meshVertex;
  private final List<Field> fields = new ArrayList<>();

  private Fields(int[] meshVertex) {
    this.meshVertex = meshVertex;
  }

  /** Collective. Takes a balance that is prepared; only rank 0 gets any field. */
  public static List<Field> of(Discretisation grid, Balance balance, int[] meshVertex) {
    Physics physics = grid.physics;
    Layout layout = grid.topology.layout;
    Primitive q =
        new Primitive(
            physics.kernels, layout.gather(balance.primitives.values, balance.primitives.size()));
    Fields all = new Fields(layout.ranks().leads() ? meshVertex : new int[0]);
    double[] velocity = new double[3 * all.meshVertex.length];
    Pose pose = grid.pose();
    for (int v = 0; v < all.meshVertex.length; v++) {
      pose.toFixed(Vec.of(q.u, v))
          .times(1 / physics.speed)
          .write(velocity, 3 * meshVertex[v], physics.dim);
    }
    all.add("density", q.rho::get);
    all.fields.add(new Field("velocity", 3, velocity));
    all.add("pressure", v -> q.p.get(v) / physics.freestreamPressure());
    all.add("temperature", q.T::get);
    all.add("mach", v -> Vec.of(q.u, v).length() / Math.sqrt(q.T.get(v)));
    all.add("cp", v -> (q.p.get(v) - physics.freestreamPressure()) / physics.dynamicPressure());
    if (physics.equations == Equations.RANS) {
      all.addTurbulence(physics, balance, layout);
    }
    return layout.ranks().leads() ? all.fields : List.of();
  }

  private void addTurbulence(Physics physics, Balance balance, Layout layout) {
    RecordLayout record = physics.kernels.layout("Shown");
    Records own = new Records(record, layout.vertices());
    physics
        .kernels
        .showTurbulence(physics.gas, physics.model, balance.primitives, balance.gradients, own)
        .run(0, layout.vertices());
    Records shown = new Records(record, layout.gather(own.values, own.size()));
    record.names().forEach(name -> add(name, shown.column(name)::get));
    double[] eddies = new double[layout.vertices()];
    Arrays.setAll(eddies, v -> balance.gradients.closureMuT.get(v) / physics.gas.viscosity.get(0));
    double[] gathered = layout.gather(eddies, 1);
    add("eddy_viscosity", v -> gathered[v]);
  }

  private void add(String name, IntToDoubleFunction ofVertex) {
    double[] values = new double[meshVertex.length];
    for (int v = 0; v < values.length; v++) {
      values[meshVertex[v]] = ofVertex.applyAsDouble(v);
    }
    fields.add(new Field(name, 1, values));
  }
}
