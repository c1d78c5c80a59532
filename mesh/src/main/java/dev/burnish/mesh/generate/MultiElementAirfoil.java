package dev.burnish.mesh.generate;

import com.google.common.io.MoreFiles;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.curves.Contour;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.multielement.Arrangement;
import dev.burnish.mesh.generate.multielement.LayeredMesh;
import dev.burnish.mesh.generate.profile.CoordinateFile;
import dev.burnish.mesh.generate.profile.ElementFile;
import dev.burnish.mesh.generate.profile.ElementOutline;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * An airfoil of one or more elements, which may have coves. They keep the place and the unit that
 * their files give them, and so does the mesh.
 */
@API(status = API.Status.STABLE)
public final class MultiElementAirfoil {
  private final List<String> names;
  private final List<Contour> contours;
  private final Arrangement arrangement;
  private final List<String> notes;

  private MultiElementAirfoil(List<CoordinateFile> elements) {
    List<ElementOutline> outlines = elements.stream().map(ElementOutline::new).toList();
    if (outlines.stream().allMatch(ElementOutline::facesBackwards)) {
      throw new BadInputException(
          elements.get(0).path()
              + ": the sharper end has the least x; the nose must point towards negative x");
    }
    names = names(elements);
    contours = outlines.stream().map(ElementOutline::contour).toList();
    arrangement = new Arrangement(names, contours);
    notes = elements.stream().flatMap(file -> file.notes().stream()).distinct().toList();
  }

  /**
   * Reads coordinate files, each with one element or with several in turn.
   *
   * @throws BadInputException if a file holds no outline, or if outlines cross, with the place
   */
  public static MultiElementAirfoil read(List<Path> files) {
    if (files.isEmpty()) {
      throw new BadInputException("an airfoil needs at least one coordinate file");
    }
    return new MultiElementAirfoil(
        files.stream()
            .flatMap(file -> ElementFile.split(CoordinateFile.read(file)).stream())
            .toList());
  }

  /**
   * Tells whether a coordinate file holds more than one element.
   *
   * @throws BadInputException if it cannot be read
   */
  public static boolean holdsSeveral(Path file) {
    return ElementFile.split(CoordinateFile.read(file)).size() > 1;
  }

  /** Returns the names of the walls: their files', numbered where those are the same. */
  public List<String> names() {
    return names;
  }

  /** Returns the distance from the foremost nose to the farthest trailing edge. */
  public double chord() {
    return arrangement.chord();
  }

  /** Returns the x and y of the point a quarter of the way along that chord. */
  public List<Double> quarterChord() {
    Point point = arrangement.alongChord(0.25);
    return List.of(point.x(), point.y());
  }

  /** Returns the x and y of the point on an element's true outline that is nearest to this one. */
  public List<Double> nearest(String name, double x, double y) {
    Point point = contours.get(names.indexOf(name)).nearest(new Point(x, y));
    return List.of(point.x(), point.y());
  }

  /**
   * Makes a wall-resolved mesh, with a wall for each element and the boundary {@code farfield}. The
   * same files and settings always give the same bits.
   *
   * @param settings whose Reynolds number and far field refer to {@link #chord}
   * @throws BadInputException if a gap is too narrow for so low a fineness
   */
  public MeshFile mesh(AirfoilMesher.Settings settings) {
    Mesh mesh = LayeredMesh.of(arrangement, settings);
    Map<String, BoundaryKind> kinds = new HashMap<>();
    names.forEach(name -> kinds.put(name, BoundaryKind.WALL));
    kinds.put(LayeredMesh.FARFIELD, BoundaryKind.FARFIELD);
    return new MeshFile(mesh, Map.copyOf(kinds), notes, 0, 0);
  }

  /** Mesh formats end a name at a blank, and a case's keys at a dot. */
  private static List<String> names(List<CoordinateFile> elements) {
    List<String> stems =
        elements.stream()
            .map(file -> MoreFiles.getNameWithoutExtension(file.path()))
            .map(stem -> stem.isEmpty() ? "element" : stem.replaceAll("[^\\p{L}\\p{N}_-]", "_"))
            .toList();
    List<String> names = new ArrayList<>();
    for (String stem : stems) {
      String name = stem;
      if (Collections.frequency(stems, stem) > 1 || stem.equals(LayeredMesh.FARFIELD)) {
        for (int number = 1; stems.contains(name) || names.contains(name); number++) {
          name = stem + "_" + number;
        }
      }
      names.add(name);
    }
    return List.copyOf(names);
  }
}
