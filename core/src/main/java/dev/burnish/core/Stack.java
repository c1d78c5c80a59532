package dev.burnish.core;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.InvalidSettingException;
import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualFactory;
import dev.burnish.spi.Spelling;
import dev.burnish.spi.StepListener;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A validated choice of solver components and their options. It is immutable, and each solve builds
 * components of its own.
 */
public final class Stack {
  static final String NONE = "none";
  static final String SMOOTHER = "smoother";
  static final String LINEAR = "linear";
  static final String CONTROLLER = "controller";
  private static final String RESIDUAL = "residual";
  private static final String PRESET = "preset";

  static final Option<Double> TOLERANCE =
      Option.fraction("tolerance", 1e-10, "Stop at this fraction of the starting residual.");
  static final Option<Integer> MAX_STEPS =
      Option.integer("max_steps", 500, 0, Integer.MAX_VALUE, "Give up after this many steps.");
  static final Option<String> LINE_SEARCH =
      Option.choice(
          "line_search",
          List.of("backtracking", "minimum"),
          "Take the longest step that lowers the smoothed residual, or the one that minimises it.");
  static final Option<String> PSEUDO_TIME_STEP =
      Option.choice(
          "pseudo_time_step",
          List.of("local", "global"),
          "The CFL number multiplies each vertex's own explicit time step, or the shortest of all.");
  static final Option<Double> SMOOTHING_CUTOFF =
      Option.real(
          "smoothing_cutoff",
          0.01,
          "Skip the smoother while its source would be less than this share of the residual.",
          "a number of at least 0",
          x -> x >= 0);
  static final Option<Integer> SWITCH_AFTER =
      Option.integer(
          "switch_after",
          0,
          0,
          1_000_000,
          "If above 0, run the smoother alone for this many steps, and then Newton without it.");

  private final String preset;
  private final Table own;
  private final Map<String, Component> components = new LinkedHashMap<>();

  private Stack(Plugins plugins, Table given) {
    preset = given.word(PRESET, Presets.DEFAULT);
    Map<String, Object> presetEntries = Presets.BY_NAME.get(preset);
    if (presetEntries == null) {
      throw given.invalid(
          PRESET, "no preset is named \"" + preset + "\"; " + Spelling.suggest(preset, presets()));
    }
    Table base = new Table("", presetEntries);
    List<String> keys = new ArrayList<>(List.of(PRESET, RESIDUAL, SMOOTHER, LINEAR, CONTROLLER));
    options().forEach(option -> keys.add(option.key()));
    given.allowOnly(keys, "the solver");
    own = given.over(base, "");
    options().forEach(own::value);

    if (given.entries().containsKey(RESIDUAL)
        || plugins.byName(Kind.RESIDUAL).containsKey("flow")) {
      add(plugins, RESIDUAL, Kind.RESIDUAL, "flow", given, base);
    }
    add(plugins, SMOOTHER, Kind.SMOOTHER, "rk", given, base);
    Table linear = given.child(LINEAR).over(base.child(LINEAR), "gmres");
    if (linear.word(Table.TYPE, "").equals(NONE)) {
      checkSmootherAlone(linear, given);
    } else {
      add(plugins, LINEAR, Kind.LINEAR_SOLVER, "gmres", given, base);
      add(plugins, CONTROLLER, Kind.CONTROLLER, "step-length", given, base);
    }
  }

  /**
   * Lays a {@code [solver]} table over the preset that it names.
   *
   * @param solverTable numbers, strings, booleans, lists and nested maps, as in a case file
   * @throws InvalidSettingException if a key, a value or a plugin's name is not valid
   */
  public static Stack resolve(Plugins plugins, Map<String, ?> solverTable) {
    return new Stack(plugins, new Table("", solverTable));
  }

  /** Returns the names of the presets. */
  public static SortedSet<String> presets() {
    return new TreeSet<>(Presets.BY_NAME.keySet());
  }

  /** Returns the options of the solver's own table. */
  public static List<Option<?>> options() {
    return List.of(
        TOLERANCE, MAX_STEPS, LINE_SEARCH, PSEUDO_TIME_STEP, SMOOTHING_CUTOFF, SWITCH_AFTER);
  }

  /** Returns every setting, defaults included, as a table that resolves to this stack again. */
  public Map<String, Object> settings() {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(PRESET, preset);
    options().forEach(option -> table.put(option.key(), own.value(option)));
    components.forEach((key, component) -> table.put(key, component.describe()));
    table.putIfAbsent(LINEAR, Map.of(Table.TYPE, NONE));
    return table;
  }

  /** Discretises a problem with the residual plugin that this stack names. */
  public Residual createResidual(Object problem) {
    Component component = components.get(RESIDUAL);
    if (component == null
        || !((ResidualFactory<?>) component.plugin().factory()).problemType().isInstance(problem)) {
      throw new InvalidSettingException(
          RESIDUAL + "." + Table.TYPE,
          "must name a residual that takes a " + problem.getClass().getSimpleName());
    }
    return component.create(problem, new Ledger());
  }

  /**
   * Solves R(w) = 0.
   *
   * @param state the starting state, overwritten by the solution or, after a stall or at the step
   *     limit, by the best state that was seen
   */
  public Outcome solve(Residual residual, double[] state, StepListener listener) {
    return prepare(residual).run(state, listener);
  }

  /**
   * Solves M dw/dt + R(w) = 0, and stops at the first time step that fails. The tolerance of every
   * time step is relative to R of the starting state.
   *
   * @param state the state at time 0, overwritten by the last one
   * @return the work of all time steps together
   */
  public Outcome march(
      Residual residual,
      double[] state,
      TimeSteps steps,
      StepListener listener,
      TimeStepListener timeListener) {
    return prepare(residual, steps, timeListener).run(state, listener);
  }

  /** Builds the components that solve R(w) = 0, for a solve that is to be steered or saved. */
  public Solve prepare(Residual residual) {
    StepLoop loop = wire(residual);
    return new Solve(new Steady(loop), loop, residual.layout());
  }

  /** Builds the components for the time steps that {@link #march} describes. */
  public Solve prepare(Residual residual, TimeSteps steps, TimeStepListener listener) {
    March march = new March(residual, steps, listener, this::wire);
    return new Solve(march, march.loop(), residual.layout());
  }

  private StepLoop wire(Residual residual) {
    try {
      return Guice.createInjector(new StackModule(this, residual, new Ledger()))
          .getInstance(StepLoop.class);
    } catch (ProvisionException e) {
      // A component that lacks something of the residual has said so in the user's terms.
      throw e.getCause() instanceof BadInputException cause ? cause : e;
    }
  }

  boolean has(String key) {
    return components.containsKey(key);
  }

  <V> V get(Option<V> option) {
    return own.value(option);
  }

  Component component(String key) {
    return Objects.requireNonNull(components.get(key));
  }

  private void add(
      Plugins plugins, String key, Kind kind, String defaultType, Table given, Table base) {
    components.put(
        key, Component.resolve(plugins, kind, defaultType, given.child(key), base.child(key)));
  }

  private void checkSmootherAlone(Table linear, Table given) {
    linear.allowOnly(List.of(Table.TYPE), "a stack with no linear solver");
    if (component(SMOOTHER).plugin().factory() instanceof NoSmoother) {
      throw linear.invalid(Table.TYPE, "cannot be \"none\" when the smoother is \"none\" too");
    }
    if (given.entries().containsKey(CONTROLLER)) {
      throw given.invalid(CONTROLLER, "has no use when the smoother runs alone");
    }
  }
}
