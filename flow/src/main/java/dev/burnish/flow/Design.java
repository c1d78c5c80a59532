package dev.burnish.flow;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A case's {@code [design]} table: how its walls may change to lower the drag.
 *
 * @param variables what may change
 * @param boundaries the walls to shape; none for all whose forces count
 * @param minAreaRatio the least area or volume, over the first shape's
 * @param minThicknessRatio the least thickness, over the first shape's in the same place
 * @param tolerance the search ends once its last steps add less than this share to its gain
 * @param maxDesigns the most shapes to try, the first included
 * @param conditions the flight conditions; at least one
 * @param origin where the table starts
 */
@API(status = API.Status.EXPERIMENTAL)
public record Design(
    Set<Variable> variables,
    List<String> boundaries,
    OptionalDouble minAreaRatio,
    double minThicknessRatio,
    double tolerance,
    int maxDesigns,
    List<Condition> conditions,
    String origin) {

  /** A way in which a shape changes. */
  public enum Variable {
    /** Both sides move together. */
    CAMBER,
    /** The sides move apart. */
    THICKNESS,
    /** The sections of a wing turn about their quarter chords. */
    TWIST
  }

  /**
   * One flight condition.
   *
   * @param assignments what {@link CaseFile#with} lays over the case
   * @param weight the share of its drag in the objective; the shares sum to 1
   * @param minCm the least pitching moment
   */
  public record Condition(List<String> assignments, double weight, OptionalDouble minCm) {}
}
