package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * A place where one component nests another, which the user names in a sub-table. Immutable.
 *
 * @param key the sub-table's name
 * @param kind the factory interface of the nested component
 * @param fallback the name of the plugin that fills it by default
 * @param help what the nested component does there, in a sentence
 * @param <T> what the nested component is built for
 * @param <C> the nested component's type
 */
@API(status = API.Status.STABLE)
public record Slot<T, C>(
    String key, Class<? extends Factory<T, C>> kind, String fallback, String help) {}
