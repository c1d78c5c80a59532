package dev.burnish.core.plugins;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stands round a component of a foreign plugin, and names the plugin when the component fails. */
public record Guard(Plugin plugin, Object component) implements InvocationHandler {
  public static Object around(Plugin plugin, Class<?> contract, @Nullable Object component) {
    if (component == null) {
      throw new PluginException(
          plugin.culprit(), "returned null for a " + contract.getSimpleName());
    }
    Set<Class<?>> contracts = new LinkedHashSet<>(Set.of(contract));
    addExtensions(component.getClass(), contract, contracts);
    return Proxy.newProxyInstance(
        component.getClass().getClassLoader(),
        contracts.toArray(Class<?>[]::new),
        new Guard(plugin, component));
  }

  /** The host may expect more of a component than its kind says, as the flow solver does. */
  private static void addExtensions(
      @Nullable Class<?> type, Class<?> contract, Set<Class<?>> found) {
    if (type == null || !contract.isAssignableFrom(type)) {
      return;
    }
    if (type.isInterface()
        && !type.isSealed()
        && Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName())) {
      found.add(type);
    }
    addExtensions(type.getSuperclass(), contract, found);
    for (Class<?> implemented : type.getInterfaces()) {
      addExtensions(implemented, contract, found);
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws IllegalAccessException {
    try {
      return checked(method, method.invoke(component, arguments));
    } catch (InvocationTargetException e) {
      Throwable fault = e.getCause() == null ? e : e.getCause();
      throw fault instanceof NotOfferedException absent && component instanceof Residual
          ? absent
          : PluginException.thrown(plugin.culprit(), fault);
    }
  }

  private @Nullable Object checked(Method method, @Nullable Object result) {
    Class<?> type = method.getReturnType();
    if (type == Operator.class || type == Residual.class) {
      return around(plugin, type, result);
    }
    if (result == null && type != void.class) {
      throw new PluginException(plugin.culprit(), "returned null from " + method.getName());
    }
    if (method.getDeclaringClass() == ContinuationController.class
        && result instanceof Double cfl
        && !(cfl > 0)) {
      throw new PluginException(
          plugin.culprit(), "gave the CFL number " + cfl + ", which must be above 0");
    }
    return result;
  }
}
