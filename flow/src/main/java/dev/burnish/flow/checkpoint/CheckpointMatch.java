package dev.burnish.flow.checkpoint;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Whether a checkpoint is of a case.
 *
 * @param differences the keys that keep it from being resumed
 * @param notes what the user should know if it is resumed
 */
public record CheckpointMatch(List<String> differences, List<String> notes) {
  private static final String BUILT_FROM = "mesh.built_from";
  private static final String BOUNDARIES = "mesh.boundaries";
  private static final String CENTER = "reference.moment_center";

  /** Returns what a checkpoint must store of its case. */
  public static Map<String, String> digestOf(FlowCase flowCase, Stack stack) {
    Map<String, String> digest = CaseDigest.of(flowCase, stack);
    digest.put(BUILT_FROM, flowCase.checkpointing().meshRecipe());
    digest.put(BOUNDARIES, Integer.toString(CaseDigest.ofBoundaries(flowCase.mesh())));
    return digest;
  }

  public static CheckpointMatch of(StoredSolve checkpoint, FlowCase flowCase, Stack stack) {
    Mesh mesh = flowCase.mesh();
    Map<String, String> saved = checkpoint.origin().digest();
    Map<String, String> now = CaseDigest.of(flowCase, stack);
    List<String> notes = new ArrayList<>();
    if (checkpoint.isOf(mesh)) {
      now.put(BOUNDARIES, Integer.toString(CaseDigest.ofBoundaries(mesh)));
    } else if (isBuiltAlike(checkpoint, flowCase)) {
      notes.add(
          "the built-in mesh is not the one that the checkpoint was made on, so its flow is"
              + " interpolated");
    } else {
      return new CheckpointMatch(List.of(CaseDigest.MESH), List.of());
    }
    if (!FirstDigest.isOne(saved)) {
      return new CheckpointMatch(CaseDigest.differences(saved, now), notes);
    }
    List<String> keys = new ArrayList<>(FirstDigest.differences(checkpoint, flowCase, now));
    // Their defaults have changed since, and a steady result owes nothing to its earlier steps.
    if (!isInTime(checkpoint) && keys.removeIf(key -> key.startsWith("reference."))) {
      notes.add(
          "the checkpoint had other [reference] values, to which the coefficients of its own steps"
              + " still refer");
    }
    return new CheckpointMatch(keys, notes);
  }

  /** Returns the assignments that give a run's later forces the centre of its earlier ones. */
  public static List<String> keptAssignments(StoredSolve checkpoint) {
    if (!isInTime(checkpoint)) {
      return List.of();
    }
    Map<String, String> saved = checkpoint.origin().digest();
    Map<String, String> digest = FirstDigest.isOne(saved) ? FirstDigest.translated(saved) : saved;
    List<Double> center =
        Stream.of(".x", ".y", ".z")
            .map(axis -> CaseDigest.number(digest.getOrDefault(CENTER + axis, "0")))
            .toList();
    return List.of(CENTER + "=" + center);
  }

  private static boolean isInTime(StoredSolve checkpoint) {
    return checkpoint.position().timeStep() > 0;
  }

  /** The meshers change between releases. The first stored no recipe, so its walls must tell. */
  private static boolean isBuiltAlike(StoredSolve checkpoint, FlowCase flowCase) {
    String recipe = flowCase.checkpointing().meshRecipe();
    Map<String, String> saved = checkpoint.origin().digest();
    return !recipe.isEmpty()
        && (FirstDigest.isOne(saved)
            ? SameWalls.in(checkpoint.flow().outline(), StoredFlow.outlineOf(flowCase))
            : recipe.equals(saved.get(BUILT_FROM)));
  }
}
