package org.circpower.internal.plugins;

import java.util.function.DoubleSupplier;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;
import org.circpower.plugin.TestPlugin;

/** A user's test, as a study sees it. */
final class TestAdapter extends Adapter<TestPlugin> implements HypothesisTest, Statistic {

  TestAdapter(PluginClass<TestPlugin> plugin) {
    super(plugin);
  }

  @Override
  public boolean accepts(Design design) {
    return design.columns().size() == 2;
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
