package org.circpower.internal.plugins;

import java.util.function.DoubleSupplier;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Statistic;
import org.circpower.plugin.TestPlugin;

/** A user's test, as a study sees it. */
final class TestAdapter implements IndependenceTest, Statistic {
  private final PluginClass<TestPlugin> plugin;

  TestAdapter(PluginClass<TestPlugin> plugin) {
    this.plugin = plugin;
  }

  @Override
  public String id() {
    return plugin.name();
  }

  @Override
  public String description() {
    return "plug-in test";
  }

  @Override
  public String version() {
    return plugin.version();
  }

  /** Nothing is known of the plug-in, so assume a few library calls for each pair. */
  @Override
  public double cost(Cell cell) {
    return 300.0 * cell.n();
  }

  @Override
  public boolean appliesTo(Model model) {
    return model.hasNull();
  }

  @Override
  public Statistic statistic() {
    return this;
  }

  @Override
  public DoubleSupplier bind(Sample sample, Cell known) {
    TestPlugin test = plugin.newInstance();
    int n = sample.size();
    double[] first = new double[n];
    double[] second = new double[n];
    return () -> {
      // The other tests read the same sample, so the plug-in gets copies.
      System.arraycopy(sample.first(), 0, first, 0, n);
      System.arraycopy(sample.second(), 0, second, 0, n);
      try {
        return test.statistic(first, second);
      } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
        throw plugin.failure(e);
      }
    };
  }
}
