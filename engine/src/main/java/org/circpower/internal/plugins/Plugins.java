package org.circpower.internal.plugins;

import java.util.Optional;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;
import org.circpower.plugin.ModelPlugin;
import org.circpower.plugin.TestPlugin;

/**
 * Finds plug-ins by class name through the thread's context class loader, which is where {@code
 * --jars}, spark-submit and Spark's executors all put the user's jars.
 *
 * <p>A word without a dot that names no class gives an empty result, since it is more likely a
 * misspelt built-in. Any other fault is an {@link IllegalArgumentException} for the user.
 */
public final class Plugins {
  private Plugins() {}

  public static Optional<Model> model(String className) {
    return load(className).map(type -> new ModelAdapter(PluginClass.of(type, ModelPlugin.class)));
  }

  public static Optional<HypothesisTest> test(String className, Design design) {
    return load(className)
        .map(type -> new TestAdapter(PluginClass.of(type, TestPlugin.class), design));
  }

  private static Optional<Class<?>> load(String className) {
    try {
      return Optional.of(
          Class.forName(className, false, Thread.currentThread().getContextClassLoader()));
    } catch (ClassNotFoundException e) {
      if (!className.contains(".")) {
        return Optional.empty();
      }
      throw new BadInputException(
          "the plug-in class " + className + " was not found:",
          Setting.JARS.advised("check its full name, and give its jar in %s"));
    } catch (UnsupportedClassVersionError e) {
      throw new IllegalArgumentException(
          "the plug-in "
              + className
              + " was compiled for a newer Java than this one: compile it with --release "
              + Runtime.version().feature(),
          e);
    } catch (LinkageError e) {
      throw new IllegalArgumentException("the plug-in " + className + " does not load: " + e, e);
    }
  }
}
