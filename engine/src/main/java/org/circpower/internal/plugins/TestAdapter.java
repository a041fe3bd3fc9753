package org.circpower.internal.plugins;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.circpower.internal.design.Designs;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;
import org.circpower.plugin.RowKind;
import org.circpower.plugin.TestPlugin;

/** A user's test, as a study sees it. */
final class TestAdapter extends Adapter<TestPlugin> implements HypothesisTest, Statistic {

  private final List<Design> accepted;
  private final int columns;

  /** {@code design} is that of the samples which it will be given. */
  TestAdapter(PluginClass<TestPlugin> plugin, Design design) {
    super(plugin);
    TestPlugin test = plugin.newInstance();
    accepted =
        Stream.of(RowKind.values())
            .filter(rows -> plugin.ask("accepts(" + rows + ")", () -> test.accepts(rows)))
            .map(Designs::of)
            .toList();
    columns = design.columns().size();
  }

  @Override
  public boolean accepts(Design design) {
    return accepted.contains(design);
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
    double[] second = new double[columns > 1 ? n : 0];
    return () -> {
      // The other tests read the same sample, so the plug-in gets copies.
      System.arraycopy(sample.first(), 0, first, 0, n);
      System.arraycopy(sample.second(), 0, second, 0, second.length);
      try {
        return test.statistic(first, second);
      } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
        throw plugin.failure(e);
      }
    };
  }
}
