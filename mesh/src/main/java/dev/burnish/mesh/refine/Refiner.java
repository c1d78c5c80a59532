package dev.burnish.mesh.refine;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.geometry.Selection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes finer meshes from one, of any cells in 2D or 3D. Layers stay layers, and new vertices of
 * walls lie on the curved wall.
 */
public final class Refiner {
  /** A stack is left alone if no sheet's density is further from 1. */
  private static final double NEGLIGIBLE = 0.02;

  private final Surroundings surroundings;
  private final Refined layered;
  private final Sheets sheets;
  private final Directions directions;
  private final Stacks firstStacks;

  /** Analyses a mesh. */
  public Refiner(Mesh mesh, Surroundings surroundings) {
    this.surroundings = surroundings;
    layered = Layers.of(mesh);
    sheets = sheetsOf(layered.mesh());
    directions = new Directions(sheets);
    firstStacks = new Stacks(sheets, surroundings.walls());
  }

  /** Returns the number of directions in which the mesh can be refined apart: 1 to 3. */
  public int directions() {
    return directions.count;
  }

  /**
   * Returns meshes that between them halve each edge of a direction once. The old vertices keep
   * their numbers and places.
   *
   * @param mostAdded about the most vertices that one may add; each then takes a slab of the mesh
   */
  public List<Supplier<Refined>> halvings(int direction, long mostAdded) {
    int[] own =
        IntStream.range(0, sheets.count()).filter(s -> directions.of[s] == direction).toArray();
    long added = Arrays.stream(own).mapToLong(s -> sheets.sizes[s]).sum();
    int parts = (int) ((added + mostAdded - 1) / mostAdded);
    List<BitSet> slabs = Stream.generate(BitSet::new).limit(parts).toList();
    long before = 0;
    for (int sheet : parts > 1 ? alongTheWalls(own) : own) {
      slabs.get((int) (before * parts / added)).set(sheet);
      before += sheets.sizes[sheet];
    }
    return slabs.stream()
        .filter(slab -> !slab.isEmpty())
        .<Supplier<Refined>>map(
            slab -> () -> layered.then(Subdivision.of(sheets, slab, surroundings)))
        .toList();
  }

  /** Shares a result's error among the parts of the mesh. */
  public SheetErrors errorsOf(ErrorSources sources) {
    return new SheetErrors(sheets, directions, firstStacks, sources);
  }

  /**
   * Returns a mesh on which a share of an error should be left.
   *
   * @param weights that of each result's errors in it
   * @param leastGrowth about the least factor on the number of vertices
   * @param mostGrowth about the greatest
   */
  public Refined adapted(
      Map<SheetErrors, Double> weights, double share, double leastGrowth, double mostGrowth) {
    double[] sizes = new double[sheets.count()];
    weights.forEach(
        (errors, weight) -> Arrays.setAll(sizes, s -> sizes[s] + weight * errors.sizes[s]));
    Sheets present = sheets;
    Stacks stacks = firstStacks;
    double[] densities =
        new Densities(present, directions, stacks, sizes, surroundings.shape().isPresent())
            .choose(share, leastGrowth, mostGrowth);
    Refined refined = layered;
    for (int k = 0; k < stacks.all.size(); k++) {
      int[] stack = stacks.all.get(k);
      double[] wanted = densities;
      if (Arrays.stream(stack).allMatch(side -> Math.abs(wanted[side / 2] - 1) < NEGLIGIBLE)) {
        continue;
      }
      Restacking restacking = new Restacking(present, stack, densities);
      Optional<Refined> laid = restacking.refined(surroundings);
      if (laid.isPresent()) {
        refined = refined.then(laid.get());
        Arrays.stream(stack).forEach(side -> wanted[side / 2] = 1);
        Sheets next = sheetsOf(refined.mesh());
        densities = carried(wanted, present, restacking, next);
        present = next;
        stacks = new Stacks(present, surroundings.walls());
        k = -1;
      }
    }
    BitSet marked = new BitSet();
    for (int sheet = 0; sheet < densities.length; sheet++) {
      marked.set(sheet, densities[sheet] > Math.sqrt(2));
    }
    Marks.close(present, marked);
    Refined cut = refined.then(Subdivision.of(present, marked, surroundings));
    return new Refined(Tidying.of(cut.mesh()), cut.transfer());
  }

  private Sheets sheetsOf(Mesh mesh) {
    return new Sheets(mesh, surroundings.twins().apply(mesh));
  }

  private static double[] carried(double[] densities, Sheets from, Restacking how, Sheets to) {
    double[] carried = new double[to.count()];
    for (int end = 0; end < to.vertex.length; end += 2) {
      int sheet = to.sheet(end / 2);
      if (carried[sheet] == 0) {
        int old = from.search(how.nearestOld(to.vertex[end]), how.nearestOld(to.vertex[end + 1]));
        carried[sheet] = old < 0 ? 1 : densities[from.sheet(old / 2)];
      }
    }
    return carried;
  }

  /** Sorts sheets along the axis on which the walls are longest. */
  private int[] alongTheWalls(int[] some) {
    Mesh mesh = sheets.mesh;
    int dim = mesh.dimension();
    boolean[] onWall = Selection.vertices(mesh, Selection.faces(mesh, surroundings.walls()));
    int longest = 0;
    double extent = 0;
    for (int k = 0; k < dim; k++) {
      int axis = k;
      DoubleSummaryStatistics range =
          IntStream.range(0, onWall.length)
              .filter(v -> onWall[v])
              .mapToDouble(v -> mesh.coordinates()[dim * v + axis])
              .summaryStatistics();
      if (range.getMax() - range.getMin() > extent) {
        extent = range.getMax() - range.getMin();
        longest = axis;
      }
    }
    double[] places = new double[sheets.count()];
    for (int end = 0; end < sheets.vertex.length; end++) {
      int sheet = sheets.sheet(end / 2);
      places[sheet] += mesh.coordinates()[dim * sheets.vertex[end] + longest] / sheets.sizes[sheet];
    }
    return Arrays.stream(some)
        .boxed()
        .sorted(Comparator.comparingDouble(sheet -> places[sheet]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
