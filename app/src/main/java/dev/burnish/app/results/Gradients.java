package dev.burnish.app.results;

import dev.burnish.app.terminal.Digits;
import dev.burnish.core.Adjoint;
import dev.burnish.flow.FlowGradient;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.mesh.files.WholeFile;
import dev.burnish.rans.Quantity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The gradients of a run, in the terms of its case.
 *
 * @param holdsLift whether the case has a target lift
 * @param reynoldsLength the length that its Reynolds number refers to
 */
public record Gradients(List<FlowGradient> atFixedAlpha, boolean holdsLift, double reynoldsLength) {
  private static final int DIGITS = 7;
  private static final double MOST_ORDERS = 16;

  /**
   * Returns the derivatives by the mesh, by name. If the case holds its lift, they do too, and the
   * lift's own is that at a fixed angle.
   */
  public Map<String, double[]> byVertex() {
    Map<String, double[]> named = new LinkedHashMap<>();
    for (FlowGradient each : atFixedAlpha) {
      FlowGradient posed = each.quantity() == Quantity.CL ? each : asPosed(each);
      named.put(each.quantity().key(), posed.byVertex());
    }
    return named;
  }

  public boolean converged() {
    return atFixedAlpha.stream().allMatch(FlowGradient::converged);
  }

  public static double orders(Adjoint.Result result) {
    return Math.min(MOST_ORDERS, -Math.log10(result.reduction()));
  }

  /** Writes the adjoint fields, and then the numbers. */
  public void write(Path folder, Mesh mesh) {
    VtuWriter.writeVolume(
        ResultFile.ADJOINT_VIEW.in(folder),
        mesh,
        atFixedAlpha.stream().flatMap(gradient -> gradient.fields().stream()).toList());
    Map<String, Object> json = new LinkedHashMap<>();
    atFixedAlpha.forEach(gradient -> json.put(gradient.quantity().key(), json(gradient)));
    WholeFile.write(ResultFile.GRADIENT.in(folder), Json.of(json));
  }

  /** Returns a row of headings, and one for each quantity at a fixed angle and at fixed lift. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("derivative of", "by alpha", "by sideslip", "by Mach", "by Reynolds"));
    atFixedAlpha.forEach(each -> rows.add(row("", Digits.general(each.alpha(), DIGITS), each)));
    for (FlowGradient each : atFixedAlpha) {
      lift()
          .filter(lift -> each.quantity() != Quantity.CL)
          .ifPresent(lift -> rows.add(row(" at fixed lift", "", each.atFixedLift(lift))));
    }
    return rows;
  }

  private List<String> row(String held, String byAlpha, FlowGradient gradient) {
    List<String> cells = new ArrayList<>(List.of(gradient.quantity().key() + held, byAlpha));
    for (double slope : byConditions(gradient).values()) {
      cells.add(Double.isFinite(slope) ? Digits.general(slope, DIGITS) : "");
    }
    return cells;
  }

  private Map<String, Object> json(FlowGradient gradient) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("value", gradient.value());
    json.put("alpha", gradient.alpha());
    json.putAll(byConditions(asPosed(gradient)));
    json.put("at_fixed_alpha", byConditions(gradient));
    lift()
        .ifPresent(
            lift -> {
              Map<String, Double> fixed = byConditions(gradient.atFixedLift(lift));
              fixed.put("cl", gradient.alpha() / lift.alpha());
              json.put("at_fixed_lift", fixed);
            });
    json.put("converged", asPosed(gradient).converged());
    json.put("residual_drop", orders(gradient.solve()));
    json.put("krylov_vectors", gradient.krylovVectors());
    json.put("seconds", gradient.seconds());
    return json;
  }

  private Map<String, Double> byConditions(FlowGradient gradient) {
    Map<String, Double> slopes = new LinkedHashMap<>();
    slopes.put("sideslip", gradient.sideslip());
    slopes.put("mach", gradient.mach());
    slopes.put("reynolds", gradient.reynolds() / reynoldsLength);
    return slopes;
  }

  private FlowGradient asPosed(FlowGradient gradient) {
    return lift().filter(lift -> holdsLift).map(gradient::atFixedLift).orElse(gradient);
  }

  /** Only a lift that follows the angle can be held by it. */
  private Optional<FlowGradient> lift() {
    return atFixedAlpha.stream()
        .filter(gradient -> gradient.quantity() == Quantity.CL && gradient.alpha() != 0)
        .findAny();
  }
}
