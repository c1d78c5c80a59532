package dev.burnish.core;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.burnish.core.plugins.Kind;
import dev.burnish.core.settings.Table;
import dev.burnish.core.settings.TomlText;
import dev.burnish.core.standin.Completion;
import dev.burnish.core.step.Iteration;
import dev.burnish.core.step.RenumberedIteration;
import dev.burnish.core.step.Workspace;
import dev.burnish.core.timing.Timed;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.InvalidSettingException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualFactory;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.Spelling;
import dev.burnish.spi.StepListener;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A validated choice of solver components and their options. It is immutable, and each solve builds
 * components of its own, so any number of threads may use it at once.
 */
@API(status = API.Status.STABLE)
public final class Stack {
  static final String NONE = "none";
  static final String SMOOTHER = "smoother";
  static final String LINEAR = "linear";
  static final String CONTROLLER = "controller";
  private static final String RESIDUAL = "residual";
  private static final String PRESET = "preset";

  private final Plugins plugins;
  private final Table given;
  private final List<Module> overrides;
  private final String preset;
  private final Table own;
  private final Map<String, Component> components = new LinkedHashMap<>();

  private Stack(Plugins plugins, Table given, List<Module> overrides) {
    this.plugins = plugins;
    this.given = given;
    this.overrides = overrides;
    preset = given.word(PRESET, Presets.DEFAULT);
    Map<String, Object> presetEntries = Presets.BY_NAME.get(preset);
    if (presetEntries == null) {
      throw given.invalid(
          PRESET, "no preset is named \"" + preset + "\"; " + Spelling.suggest(preset, presets()));
    }
    Table base = Table.of(presetEntries);
    List<String> keys = new ArrayList<>(List.of(PRESET, RESIDUAL, SMOOTHER, LINEAR, CONTROLLER));
    options().forEach(option -> keys.add(option.key()));
    given.allowOnly(keys, "the solver");
    own = given.over(base, "");
    options().forEach(own::value);

    if (given.entries().containsKey(RESIDUAL)
        || plugins.byName(Kind.RESIDUAL).containsKey("flow")) {
      add(RESIDUAL, Kind.RESIDUAL, "flow", base);
    }
    add(SMOOTHER, Kind.SMOOTHER, defaultSmoother(given.child(SMOOTHER)), base);
    Table linear = given.child(LINEAR).over(base.child(LINEAR), "gmres");
    if (linear.word(Table.TYPE, "").equals(NONE)) {
      checkSmootherAlone(linear);
    } else {
      add(LINEAR, Kind.LINEAR_SOLVER, "gmres", base);
      add(CONTROLLER, Kind.CONTROLLER, "step-length", base);
    }
  }

  /**
   * Lays a {@code [solver]} table over the preset that it names.
   *
   * @param solverTable numbers, strings, booleans, lists and nested maps, as in a case file
   * @throws InvalidSettingException if a key, a value or a plugin's name is not valid
   */
  public static Stack resolve(Plugins plugins, Map<String, ?> solverTable) {
    return new Stack(plugins, Table.of(solverTable), List.of());
  }

  /**
   * Reads a stack from the {@code [solver]} table of a TOML text or, if it has none, from its top.
   *
   * @throws BadInputException with the line, if the text or a setting is not valid
   */
  public static Stack fromToml(Plugins plugins, String text) {
    Table root =
        TomlText.parse(text.replaceFirst("^\ufeff", ""), "the text", line -> "line " + line);
    Table solver = root.get("solver", "").value() instanceof Table table ? table : root;
    try {
      return resolve(plugins, solver.bare());
    } catch (InvalidSettingException e) {
      String origin = solver.originOf(e.key());
      throw origin.equals(solver.origin())
          ? e
          : new BadInputException(origin + ": " + e.getMessage(), e);
    }
  }

  /** Returns the default preset, over the plugins that {@link Plugins#discover} finds. */
  public static Stack defaults() {
    return resolve(Plugins.discover(), Map.of());
  }

  /**
   * Returns this stack with one setting changed. Another {@code type} drops the options that were
   * given for that component.
   *
   * @param key dotted, such as {@code "linear.preconditioner.type"}
   * @throws InvalidSettingException if the key or the value is not valid
   */
  public Stack with(String key, Object value) {
    return new Stack(plugins, given.with(key, value, settings()), overrides);
  }

  /**
   * Returns this stack with a Guice module laid over its wiring. The module may bind {@link
   * Smoother}, {@link LinearSolver} or {@link ContinuationController} in place of the one that the
   * settings name, and these may inject the {@link Residual}. Each solve has an injector of its
   * own.
   */
  public Stack overriding(Module module) {
    List<Module> all = new ArrayList<>(overrides);
    all.add(module);
    return new Stack(plugins, given, List.copyOf(all));
  }

  /** Returns the plugins that it was resolved among. */
  public Plugins plugins() {
    return plugins;
  }

  /** Returns the names of the presets. */
  public static SortedSet<String> presets() {
    return new TreeSet<>(Presets.BY_NAME.keySet());
  }

  /** Returns the options of the solver's own table. */
  public static List<Option<?>> options() {
    return StackOptions.ALL;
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

  /** Returns the type of problem that the residual plugin of this stack takes, if it names one. */
  public Optional<Class<?>> problemType() {
    return Optional.ofNullable(components.get(RESIDUAL))
        .map(component -> ((ResidualFactory<?>) component.plugin().factory()).problemType());
  }

  /**
   * Discretises a problem with the residual plugin that this stack names.
   *
   * @throws InvalidSettingException if the problem is not of the {@link #problemType}
   */
  public Residual createResidual(Object problem) {
    if (problemType().filter(type -> type.isInstance(problem)).isEmpty()) {
      throw new InvalidSettingException(
          RESIDUAL + "." + Table.TYPE,
          "must name a residual that takes a " + problem.getClass().getSimpleName());
    }
    return component(RESIDUAL).create(problem, new Diagnostics());
  }

  /**
   * Solves R(w) = 0 on the calling thread, which an interrupt stops.
   *
   * @param state the starting state, overwritten by the solution or, after a stall or at the step
   *     limit, by the best state that was seen
   * @throws BadInputException if the residual of the starting state is not finite
   */
  public Outcome solve(Residual residual, double[] state) {
    return solve(residual, state, (step, w) -> true);
  }

  /** The same, with a listener that sees every step and may stop the solve. */
  public Outcome solve(Residual residual, double[] state, StepListener listener) {
    Solve.requireFit(state, residual.layout().newVector().length);
    return steady(residual, () -> state).run(state, listener);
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
    Solve.requireFit(state, residual.layout().newVector().length);
    return unsteady(residual, () -> state, steps, timeListener).run(state, listener);
  }

  /**
   * Builds the components that solve R(w) = 0, for a solve that is to be steered, saved or
   * repeated. A residual that offers no structure is studied at its {@link Residual#initialState}.
   */
  public Solve prepare(Residual residual) {
    return steady(residual, residual::initialState);
  }

  /** The same for the time steps that {@link #march} describes. */
  public Solve prepare(Residual residual, TimeSteps steps, TimeStepListener listener) {
    return unsteady(residual, residual::initialState, steps, listener);
  }

  private Solve steady(Residual residual, Supplier<double[]> typical) {
    StepLoop loop = wire(residual, typical);
    Layout layout = residual.layout();
    if (has(LINEAR)
        && !residual.isJudgedByNormAlone()
        && layout.ranks().count() == 1
        && layout.globalVertices() * layout.blockSize() <= get(StackOptions.RESCUE_UP_TO)) {
      loop.allowRescue();
    }
    return new Solve(new Steady(loop), loop, layout);
  }

  private Solve unsteady(
      Residual residual, Supplier<double[]> typical, TimeSteps steps, TimeStepListener listener) {
    March march = new March(residual, steps, listener, implicit -> wire(implicit, typical));
    return new Solve(march, march.loop(), residual.layout());
  }

  private StepLoop wire(Residual residual, Supplier<double[]> typical) {
    Diagnostics diagnostics = new Diagnostics();
    Completion completion = Completion.of(residual, typical, diagnostics.warnings()::add);
    Workspace workspace = Workspace.of(residual.layout());
    Injector wiring = injector(completion.residual(), diagnostics, workspace);
    Iteration iteration = StackModule.instance(wiring, Iteration.class);
    if (completion.numbering().isPresent()) {
      iteration =
          new RenumberedIteration(iteration, completion.numbering().get(), residual.layout());
    }
    return new StepLoop(
        iteration,
        Timed.wrap(residual, diagnostics.stopwatch(), RESIDUAL, residual::workMatrix),
        new Convergence.Tolerances(
            get(StackOptions.TOLERANCE), get(StackOptions.ABSOLUTE_TOLERANCE)),
        get(StackOptions.MAX_STEPS),
        diagnostics,
        workspace);
  }

  Injector injector(Residual complete, Diagnostics diagnostics, Workspace workspace) {
    Module module = new StackModule(this, complete, diagnostics, workspace);
    for (Module override : overrides) {
      module = Modules.override(module).with(override);
    }
    return Guice.createInjector(module);
  }

  /** An override may be an object that fits the whole problem only. */
  boolean servesAnyResidual() {
    return overrides.isEmpty();
  }

  boolean has(String key) {
    return components.containsKey(key);
  }

  boolean mayHaveUsersSmoother() {
    return given.entries().containsKey(SMOOTHER) || !overrides.isEmpty();
  }

  <V> V get(Option<V> option) {
    return own.value(option);
  }

  Component component(String key) {
    return Objects.requireNonNull(components.get(key));
  }

  /** A table that names no type but sets up Runge-Kutta stages, or their P, means those. */
  private static String defaultSmoother(Table smoother) {
    Set<String> keys = smoother.entries().keySet();
    boolean staged =
        keys.equals(Set.of("preconditioner"))
            ? smoother.child("preconditioner").find(Table.TYPE).isPresent()
            : Stream.of("cycles", "stages", "cfl", "refresh").anyMatch(keys::contains);
    return staged && !keys.contains(Table.TYPE) ? "rk" : "adaptive";
  }

  private void add(String key, Kind kind, String defaultType, Table base) {
    components.put(
        key, Component.resolve(plugins, kind, defaultType, given.child(key), base.child(key)));
  }

  private void checkSmootherAlone(Table linear) {
    linear.allowOnly(List.of(Table.TYPE), "a stack with no linear solver");
    if (component(SMOOTHER).plugin().factory() instanceof NoSmoother) {
      throw linear.invalid(Table.TYPE, "cannot be \"none\" when the smoother is \"none\" too");
    }
    if (given.entries().containsKey(CONTROLLER)) {
      throw given.invalid(CONTROLLER, "has no use when the smoother runs alone");
    }
  }
}
