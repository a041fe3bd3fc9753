package org.circpower.internal.statistics;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Statistic;
import org.jspecify.annotations.Nullable;

/** A function of the values of other statistics, each of which takes a batch in its own way. */
record Composite(List<Statistic> parts, ToDoubleFunction<double[]> function) implements Statistic {

  @Override
  public DoubleSupplier bind(Sample sample, Cell known) {
    DoubleSupplier[] bound =
        parts.stream().map(part -> part.bind(sample, known)).toArray(DoubleSupplier[]::new);
    double[] arguments = new double[bound.length];
    return () -> {
      for (int part = 0; part < bound.length; part++) {
        arguments[part] = bound[part].getAsDouble();
      }
      return function.applyAsDouble(arguments);
    };
  }

  @Override
  public Runnable bindBatch(
      Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
    double[][] byPart = new double[parts.size()][values.length];
    Runnable[] bound = new Runnable[parts.size()];
    for (int part = 0; part < bound.length; part++) {
      bound[part] = parts.get(part).bindBatch(batch, known, byPart[part], failures);
    }
    double[] arguments = new double[bound.length];
    return () -> {
      for (Runnable part : bound) {
        part.run();
      }
      for (int position = 0; position < batch.count(); position++) {
        for (int part = 0; part < bound.length; part++) {
          arguments[part] = byPart[part][position];
        }
        values[position] = function.applyAsDouble(arguments);
      }
    };
  }
}
