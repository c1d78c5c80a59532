package dev.burnish.flow.accuracy;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowState;
import dev.burnish.flow.MeshError;
import dev.burnish.flow.checkpoint.CaseDigest;
import dev.burnish.flow.checkpoint.CheckpointMatch;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a refinement keeps on disk. It is one file, so a kill leaves it as it was after a round.
 *
 * @param rounds those that have ended
 * @param next the mesh that follows them, and its first flow
 */
public record RefinementFile(List<Round> rounds, MeshError.Next next) {
  public static final String MAGIC = "BURNISH REFINEMENT\032";

  private static final int ROUND = 5;

  /** Takes the case that the refinement began with. */
  public void write(Path file, FlowCase first, Stack stack) {
    NamedArrays archive = new NamedArrays();
    Mesh mesh = next.flowCase().mesh();
    archive.texts().put("case", fingerprint(first, stack));
    archive.texts().put("turbulence", String.join(" ", next.start().turbulence()));
    archive.numbers().put("alpha", next.flowCase().freestream().alpha());
    archive.reals().put("unknowns", next.start().unknowns());
    archive.reals().put("coordinates", mesh.coordinates());
    archive
        .reals()
        .put(
            "rounds",
            rounds.stream()
                .flatMapToDouble(
                    r -> DoubleStream.of(r.vertices(), r.cl(), r.clError(), r.cd(), r.cdError()))
                .toArray());
    store(mesh.cells(), "cells", archive);
    for (int b = 0; b < mesh.boundaries().size(); b++) {
      store(mesh.boundaries().get(b).faces(), "boundary." + b, archive);
    }
    FileTrouble.whileWriting(file, () -> archive.write(file, MAGIC));
  }

  /**
   * Reads a file that begins with the magic; none if it began with another case.
   *
   * @throws BadInputException if it is damaged
   */
  public static Optional<RefinementFile> read(Path file, FlowCase first, Stack stack) {
    try {
      NamedArrays archive = NamedArrays.read(file, MAGIC);
      boolean same = fingerprint(first, stack).equals(archive.texts().get("case"));
      return same ? Optional.of(from(archive, first)) : Optional.empty();
    } catch (NamedArrays.Damage e) {
      throw new BadInputException(file + " is damaged: " + e.getMessage(), e);
    }
  }

  private static RefinementFile from(NamedArrays archive, FlowCase first) {
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary boundary : first.mesh().boundaries()) {
      boundaries.add(
          new Boundary(boundary.name(), elements("boundary." + boundaries.size(), archive)));
    }
    Mesh mesh =
        new Mesh(
            first.mesh().dimension(),
            archive.reals("coordinates"),
            elements("cells", archive),
            boundaries);
    FlowCase flowCase = Finer.on(first, mesh, archive.number("alpha"));
    String names = archive.texts().getOrDefault("turbulence", "");
    List<String> turbulence = names.isEmpty() ? List.of() : List.of(names.split(" "));
    double[] r = archive.reals("rounds");
    return new RefinementFile(
        IntStream.iterate(0, at -> at < r.length, at -> at + ROUND)
            .mapToObj(at -> new Round((int) r[at], r[at + 1], r[at + 2], r[at + 3], r[at + 4]))
            .toList(),
        new MeshError.Next(
            flowCase, FlowState.of(flowCase, archive.reals("unknowns"), turbulence)));
  }

  /** The targets are no part of it, so a refinement may go on to tighter ones. */
  private static String fingerprint(FlowCase first, Stack stack) {
    return new TreeMap<>(CheckpointMatch.digestOf(first, stack))
        + " "
        + CaseDigest.ofCells(first.mesh())
        + " "
        + Arrays.hashCode(first.mesh().coordinates());
  }

  private static void store(List<Elements> groups, String name, NamedArrays archive) {
    groups.forEach(group -> archive.integers().put(name + "." + group.shape(), group.corners()));
  }

  private static List<Elements> elements(String name, NamedArrays archive) {
    return Arrays.stream(Shape.values())
        .filter(shape -> archive.integers().containsKey(name + "." + shape))
        .map(shape -> new Elements(shape, archive.integers(name + "." + shape)))
        .toList();
  }
}
