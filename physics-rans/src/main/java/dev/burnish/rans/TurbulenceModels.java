package dev.burnish.rans;

import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.InvalidSettingException;
import dev.burnish.spi.ModelFactory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** The turbulence models that a flow can name. Immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class TurbulenceModels {
  private final Map<String, TurbulenceModel> byName = new TreeMap<>();

  /** Takes the turbulence models among some factories. */
  public TurbulenceModels(Iterable<?> factories) {
    for (Object factory : factories) {
      if (factory instanceof TurbulenceModel model) {
        byName.put(model.name(), model);
      }
    }
  }

  /** Takes those in a catalogue of plugins. */
  public static TurbulenceModels among(Map<String, ? extends List<?>> catalogue) {
    return new TurbulenceModels(catalogue.values().stream().flatMap(List::stream).toList());
  }

  /** Finds those on the program's module path or class path. */
  public static TurbulenceModels discover() {
    return new TurbulenceModels(ServiceLoader.load(ModelFactory.class));
  }

  /** Returns whether one of them has this name. */
  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /**
   * Returns the same turbulence with each option of its model, checked and in that option's type.
   *
   * @throws InvalidSettingException with the key of {@code [turbulence]} that is at fault
   */
  public Turbulence complete(Turbulence given) {
    Map<String, Object> values = new TreeMap<>();
    for (Option<?> option : named(given.name()).options()) {
      values.put(option.key(), valueOf(option, given));
    }
    for (String key : given.options().keySet()) {
      if (!values.containsKey(key)) {
        List<String> keys = new ArrayList<>(List.of("model", "qcr", "wall_law"));
        keys.addAll(values.keySet());
        throw new InvalidSettingException(
            key, "is not a key of the model " + given.name() + "; " + Spelling.suggest(key, keys));
      }
    }
    return new Turbulence(given.name(), values, given.qcr(), given.wallLaw());
  }

  /**
   * Builds the model that a flow names.
   *
   * @throws BadInputException if there is none such, or it does not take the options
   */
  public TurbulenceModel.Instance create(Turbulence given, TurbulenceModel.Flow flow) {
    Turbulence complete = complete(given);
    Settings settings =
        new Settings() {
          @Override
          public <V> V get(Option<V> option) {
            return valueOf(option, complete);
          }

          @Override
          public <T, C> C create(Slot<T, C> slot, T target) {
            throw new IllegalArgumentException("a turbulence model has no slots");
          }
        };
    TurbulenceModel.Instance model = named(given.name()).create(flow, settings);
    // Its jar holds the flow's fluxes too, as they were when it was built.
    if (!model.kernels().includes().containsAll(FlowKernels.of(2, 0, false).includes())) {
      throw new BadInputException(
          "the turbulence model %s was built with other physics files than this Burnish has; build it again"
              .formatted(given.name()));
    }
    return model;
  }

  /** Returns the number of a model's unknowns. One that is not among these is taken to have two. */
  public int unknowns(Turbulence given) {
    TurbulenceModel.Flow any = new TurbulenceModel.Flow(2, false, 1, 1);
    return has(given.name()) ? create(given, any).kernels().layout("Turbulence").size() : 2;
  }

  private TurbulenceModel named(String name) {
    TurbulenceModel model = byName.get(name);
    if (model == null) {
      throw new InvalidSettingException(
          "model",
          "is \"" + name + "\", which is no model; " + Spelling.suggest(name, byName.keySet()));
    }
    return model;
  }

  private static <V> V valueOf(Option<V> option, Turbulence turbulence) {
    Object given = turbulence.options().getOrDefault(option.key(), option.fallback());
    return option
        .parser()
        .apply(given)
        .orElseThrow(
            () ->
                new InvalidSettingException(
                    option.key(), "must be " + option.expected() + ", not " + given));
  }
}
