package dev.burnish.rans.internal;

import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A state as fields for people to look at, in the mesh's numbering. */
final class Fields {
  private final Physics physics;
  private final int[] meshVertex;
  private final double[] q;
  private final int size;

  private Fields(Discretisation discretisation, int[] meshVertex) {
    physics = discretisation.physics;
    this.meshVertex = meshVertex;
    size = physics.place("Primitive");
    q = discretisation.grid.layout.gather(discretisation.primitives, size);
  }

  static List<Field> of(Discretisation discretisation, int[] meshVertex, double[] state) {
    discretisation.prepare(state);
    Fields fields = new Fields(discretisation, meshVertex);
    return discretisation.grid.layout.ranks().leads() ? fields.all() : List.of();
  }

  private List<Field> all() {
    int u = physics.place("Primitive.u");
    int p = physics.place("Primitive.p");
    int t = physics.place("Primitive.T");
    double[] velocity = new double[3 * meshVertex.length];
    for (int v = 0; v < meshVertex.length; v++) {
      Vec fixed = physics.pose().toFixed(Vec.of(q, v * size + u, physics.dim));
      fixed.times(1 / physics.speed).write(velocity, 3 * meshVertex[v], physics.dim);
    }
    List<Field> fields = new ArrayList<>();
    fields.add(scaled("density", "rho", 1));
    fields.add(new Field("velocity", 3, velocity));
    fields.add(scaled("pressure", "p", 1 / physics.freestreamPressure));
    fields.add(scaled("temperature", "T", 1));
    fields.add(field("mach", at -> Grid.length(q, at + u, physics.dim) / Math.sqrt(q[at + t])));
    fields.add(
        field("cp", at -> (q[at + p] - physics.freestreamPressure) / physics.dynamicPressure()));
    if (physics.turbulent) {
      fields.add(scaled("nu_tilde", "nu", Physics.NU_UNIT));
      fields.add(scaled("eddy_viscosity", "muT", 1 / physics.viscosity()));
    }
    return fields;
  }

  private Field scaled(String name, String primitive, double factor) {
    int offset = physics.place("Primitive." + primitive);
    return field(name, at -> factor * q[at + offset]);
  }

  private Field field(String name, IntToDoubleFunction ofRecord) {
    double[] values = new double[meshVertex.length];
    for (int v = 0; v < values.length; v++) {
      values[meshVertex[v]] = ofRecord.applyAsDouble(v * size);
    }
    return new Field(name, 1, values);
  }
}
