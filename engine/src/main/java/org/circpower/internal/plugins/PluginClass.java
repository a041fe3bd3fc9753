package org.circpower.internal.plugins;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.function.Supplier;

/** A user's class that implements the plug-in interface T and can be instantiated. */
final class PluginClass<T> {
  private final Class<? extends T> type;

  private PluginClass(Class<? extends T> type) {
    this.type = type;
  }

  static <T> PluginClass<T> of(Class<?> type, Class<T> contract) {
    String subject = "the plug-in " + type.getName();
    if (!contract.isAssignableFrom(type)) {
      throw new IllegalArgumentException(subject + " does not implement " + contract.getName());
    }
    if (!Modifier.isPublic(type.getModifiers()) || Modifier.isAbstract(type.getModifiers())) {
      throw new IllegalArgumentException(subject + " must be a public class that is not abstract");
    }
    PluginClass<T> plugin = new PluginClass<>(type.asSubclass(contract));
    plugin.newInstance(); // so that a broken constructor shows before the study starts
    return plugin;
  }

  String name() {
    return type.getName();
  }

  String version() {
    return JarDigest.of(type);
  }

  T newInstance() {
    try {
      return type.getConstructor().newInstance();
    } catch (NoSuchMethodException e) {
      throw refusal("needs a public constructor that takes no arguments", e);
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw refusal(
          "could not be created: " + describe(Objects.requireNonNullElse(e.getCause(), e)), e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw refusal("could not be created: " + describe(e), e);
    }
  }

  /** Calls the plug-in while a study is set up, when whatever it throws refuses the study. */
  <R> R ask(String method, Supplier<R> call) {
    R answer;
    try {
      answer = call.get();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw refusal("failed in " + method + ": " + describe(e), e);
    }
    if (answer == null) {
      throw refusal("returned null from " + method);
    }
    return answer;
  }

  IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("the plug-in " + name() + " " + reason);
  }

  private IllegalArgumentException refusal(String reason, Throwable cause) {
    return new IllegalArgumentException("the plug-in " + name() + " " + reason, cause);
  }

  /** What the plug-in threw in one replicate, as the one kind of exception that a study counts. */
  PluginFailure failure(Throwable thrown) {
    return new PluginFailure(describe(thrown), thrown);
  }

  /** The error, with the innermost line of the plug-in's own class that led to it. */
  private String describe(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().startsWith(name()) && frame.getFileName() != null) {
        return thrown + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return thrown.toString();
  }
}
