package dev.burnish.mesh.generate;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryDetails;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.bodies.Rotor;
import dev.burnish.mesh.generate.bodies.WingBody;
import dev.burnish.mesh.generate.hybrid.Gmsh;
import dev.burnish.mesh.generate.hybrid.HybridMesher;
import dev.burnish.mesh.generate.hybrid.Quarter;
import dev.burnish.mesh.generate.hybrid.Sphere;
import dev.burnish.spi.BadInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * The built-in 3D geometries, meshed with prisms at the wall and tetrahedra outside. Meshing runs
 * the Gmsh program. With one version of it, the same settings always give the same bits.
 */
@API(status = API.Status.STABLE)
public enum Configuration {
  /**
   * Half a transport aircraft of unit mean chord, with the boundaries {@code wing}, {@code body},
   * {@code symmetry} and {@code farfield}.
   */
  WING_BODY,
  /**
   * Four blades of unit chord and radius 15, to turn counterclockwise about +z, with the boundaries
   * {@code blades} and {@code farfield}.
   */
  ROTOR,

  /**
   * One blade of that rotor, in the quarter of its domain that lies round +y. The boundaries {@code
   * behind} and {@code ahead} are periodic.
   */
  ROTOR_BLADE;

  /** The least fineness. */
  public static final double COARSEST = 0.4;

  /** The greatest fineness. */
  public static final double FINEST = 3;

  /**
   * Returns the mesh, with the kind of each boundary.
   *
   * @param reynolds on the chord and the freestream's speed, up to 1e9; it sets the first cell's
   *     height. Zero gives a mesh for inviscid flow, with no boundary layer.
   * @param fineness the points in each direction are proportional to it
   * @throws BadInputException if a value is out of range, or Gmsh is missing or fails
   */
  public MeshFile mesh(double reynolds, double fineness) {
    checkRanges(reynolds, fineness);
    Gmsh gmsh = Gmsh.installed();
    Mesh mesh =
        switch (this) {
          case WING_BODY ->
              HybridMesher.mesh(WingBody.model(fineness, gmsh), reynolds, fineness, gmsh);
          case ROTOR -> HybridMesher.mesh(Rotor.model(fineness), reynolds, fineness, gmsh);
          case ROTOR_BLADE -> HybridMesher.quarter(Rotor.blade(fineness), reynolds, fineness, gmsh);
        };
    return described(mesh, List.of());
  }

  static void checkRanges(double reynolds, double fineness) {
    if (!(reynolds >= 0 && reynolds <= 1e9)) {
      throw new BadInputException(
          "this mesh's reynolds must be from 0 (inviscid) to 1e9, not " + reynolds);
    }
    if (!(fineness >= COARSEST && fineness <= FINEST)) {
      throw new BadInputException(
          "this mesh's fineness must be from " + COARSEST + " to " + FINEST + ", not " + fineness);
    }
  }

  /** Gives each boundary of a mesh from the {@link HybridMesher} its kind. */
  static MeshFile described(Mesh mesh, List<String> notes) {
    Map<String, Optional<String>> periodic = new LinkedHashMap<>();
    Map<String, BoundaryKind> kinds = new LinkedHashMap<>();
    for (Boundary boundary : mesh.boundaries()) {
      int side = Quarter.SIDES.indexOf(boundary.name());
      if (side < 0) {
        kinds.put(boundary.name(), kind(boundary.name()));
      } else {
        periodic.put(boundary.name(), Optional.of(Quarter.SIDES.get(1 - side)));
      }
    }
    BoundaryDetails details =
        new BoundaryDetails(Map.of(), Set.of(), List.of(), Collections.unmodifiableMap(periodic));
    return new MeshFile(mesh, Collections.unmodifiableMap(kinds), notes, 0, 0, details, false);
  }

  private static BoundaryKind kind(String boundary) {
    return switch (boundary) {
      case HybridMesher.SYMMETRY -> BoundaryKind.SYMMETRY;
      case Sphere.PATCH -> BoundaryKind.FARFIELD;
      default -> BoundaryKind.WALL;
    };
  }
}
