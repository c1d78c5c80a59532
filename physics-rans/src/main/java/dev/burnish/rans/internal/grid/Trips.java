package dev.burnish.rans.internal.grid;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.rans.Equations;
import dev.burnish.rans.geometry.Chords;
import dev.burnish.rans.geometry.MeshAxes;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.transition.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Marks the vertices over those faces of the walls that lie behind a trip. */
public final class Trips {
  private static final String TRIPPED = "tripped";

  /** Keeps round-off from deciding over the edge of the first tripped face. */
  private static final double SLACK = 1.05;

  private Trips() {}

  /** Collective. Only rank 0's mesh counts. */
  public static void mark(Physics physics, Topology topology, Metrics metrics, Mesh mesh) {
    Optional<Transition> transition =
        Transition.of(physics.freestream.turbulence()).filter(Transition::hasTrips);
    if (physics.equations != Equations.RANS || transition.isEmpty()) {
      return;
    }
    int upAxis = MeshAxes.of(physics.freestream.up().isY(physics.dim)).upIndex();
    Mesh tripped = behindTrips(mesh, Patch.walls(topology.patches), transition.get(), upAxis);
    double[] distances = SharedWalls.distances(topology, metrics.cells, tripped, Set.of(TRIPPED));
    for (int v = 0; v < distances.length; v++) {
      boolean over = distances[v] <= SLACK * metrics.cells.wallDistance()[v];
      metrics.vertices.tripped.set(v, over ? 1 : 0);
    }
  }

  private static Mesh behindTrips(Mesh mesh, Set<String> walls, Transition trips, int upAxis) {
    List<int[]> faces = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      for (Elements group :
          walls.contains(boundary.name()) ? boundary.faces() : List.<Elements>of()) {
        int size = group.shape().corners();
        for (int at = 0; at < group.corners().length; at += size) {
          faces.add(Arrays.copyOfRange(group.corners(), at, at + size));
          shapes.add(group.shape());
        }
      }
    }
    List<Chords.Place> places = Chords.of(mesh, faces, upAxis);
    List<Elements> tripped = new ArrayList<>();
    for (int face = 0; face < faces.size(); face++) {
      Chords.Place place = places.get(face);
      double trip = place.upper() ? trips.tripUpper() : trips.tripLower();
      if (trip < 1 && place.front() >= trip) {
        tripped.add(new Elements(shapes.get(face), faces.get(face)));
      }
    }
    return new Mesh(
        mesh.dimension(), mesh.coordinates(), List.of(), List.of(new Boundary(TRIPPED, tripped)));
  }
}
