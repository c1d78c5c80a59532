package dev.burnish.rans.internal;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Periodic;
import dev.burnish.rans.internal.periodic.Periodicity;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Ranks;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Pieces that are cut beforehand, one file for each rank. Each begins with what it was cut for. */
public final class PieceFiles {
  /** Changes with what {@link Piece} packs. Files of another version are made anew. */
  private static final int VERSION = 3;

  private static final String MAGIC = "BURNISH PIECE\032";

  /** How the files of version 1 begin. */
  private static final String FIRST_MAGIC = "\2\0\0\0\5";

  private static final String[] MISFITS = {
    "was written by another release",
    "was cut for another number of ranks",
    "is of another mesh, or of other periodic boundaries",
    "was cut for a case in which the grid moves otherwise, or is revolved otherwise",
    "is another rank's"
  };

  private PieceFiles() {}

  public static void write(
      FlowProblem problem, int ranks, int threads, Optional<Partitioner> partitioner, Path folder) {
    for (int rank = 0; rank < ranks; rank++) {
      refuseToReplaceAStranger(fileOf(folder, rank));
    }
    int[] firstParts = new int[ranks + 1];
    Arrays.setAll(firstParts, rank -> rank * threads);
    int mesh = hash(problem);
    Piece.cutAll(
        problem,
        Periodicity.of(problem),
        firstParts,
        partitioner,
        (piece, rank) -> {
          piece.integers().put("purpose", purpose(problem, ranks, mesh, rank));
          FileTrouble.whileWriting(
              fileOf(folder, rank),
              () -> {
                Files.createDirectories(folder);
                piece.write(fileOf(folder, rank), MAGIC);
              });
        });
  }

  /** Collective. */
  static NamedArrays read(FlowProblem problem) {
    Ranks ranks = problem.processor().ranks();
    int[] wanted = purpose(problem, ranks.count(), ranks.share(hash(problem)), ranks.rank());
    Path file = fileOf(problem.partitions().orElseThrow(), ranks.rank());
    if (!Files.exists(file)) {
      throw refusal(file, "does not exist", ranks);
    }
    if (NamedArrays.begins(file, FIRST_MAGIC)) {
      throw refusal(file, MISFITS[0], ranks);
    }
    try {
      NamedArrays piece = NamedArrays.read(file, MAGIC);
      int differs = Arrays.mismatch(wanted, piece.integers("purpose"));
      if (differs >= 0) {
        throw refusal(file, MISFITS[differs], ranks);
      }
      return piece;
    } catch (NamedArrays.Damage e) {
      throw refusal(file, "is damaged", ranks);
    }
  }

  private static void refuseToReplaceAStranger(Path file) {
    boolean ours =
        Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && (NamedArrays.begins(file, MAGIC) || NamedArrays.begins(file, FIRST_MAGIC));
    if (!ours && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(
          file + ": Burnish did not write this, and will not replace it. Choose another folder");
    }
  }

  private static int[] purpose(FlowProblem problem, int ranks, int mesh, int rank) {
    int moves = problem.motion().equals(Motion.NONE) ? 0 : 1;
    return new int[] {VERSION, ranks, mesh, problem.freestream().axisymmetric() ? 2 : moves, rank};
  }

  private static Path fileOf(Path folder, int rank) {
    return folder.resolve("rank-" + rank + ".bin");
  }

  private static BadInputException refusal(Path file, String cause, Ranks ranks) {
    return new BadInputException(
        file + " " + cause + "; run `burnish partition` again, with --ranks " + ranks.count());
  }

  private static int hash(FlowProblem problem) {
    Mesh mesh = problem.mesh();
    int hash = Arrays.hashCode(mesh.coordinates());
    List<Elements> all = new ArrayList<>(mesh.cells());
    for (Boundary boundary : mesh.boundaries()) {
      hash = 31 * hash + boundary.name().hashCode();
      if (problem.boundaries().get(boundary.name()) instanceof Periodic periodic) {
        hash = 31 * hash + periodic.partner().hashCode() + 1;
      }
      all.addAll(boundary.faces());
    }
    for (Elements elements : all) {
      hash = 31 * hash + Arrays.hashCode(elements.corners());
    }
    return hash;
  }
}
