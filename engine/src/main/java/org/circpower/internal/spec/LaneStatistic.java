package org.circpower.internal.spec;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.sample.Sample;
import org.jspecify.annotations.Nullable;

/** A statistic written once for {@linkplain LaneGroup lane groups}, which serves a sample too. */
public interface LaneStatistic extends Statistic {
  /**
   * Allocates the work space, and returns what sets the value at the position of each sample in
   * use. A value depends on its own sample alone, and no contents make it throw.
   */
  Runnable bindGroups(List<LaneGroup> groups, Cell known, double[] values);

  @Override
  default DoubleSupplier bind(Sample sample, Cell known) {
    double[] value = new double[1];
    Runnable evaluate = bindGroups(List.of(sample.group()), known, value);
    return () -> {
      evaluate.run();
      return value[0];
    };
  }

  @Override
  default Runnable bindBatch(
      Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
    return bindGroups(batch.groups(), known, values);
  }

  /** A statistic that a shared cache keeps in an array, with an entry for each sample. */
  static <T extends GroupCache> LaneStatistic from(
      Function<LaneGroup, T> shared, Function<T, double[]> array) {
    return (groups, known, values) -> {
      GroupCache[] caches = new GroupCache[groups.size()];
      double[][] arrays = new double[groups.size()][];
      for (int g = 0; g < caches.length; g++) {
        T cache = shared.apply(groups.get(g));
        caches[g] = cache;
        arrays[g] = array.apply(cache);
      }
      return () -> {
        for (int g = 0; g < caches.length && caches[g].group.count() > 0; g++) {
          LaneGroup group = caches[g].group;
          caches[g].refresh();
          System.arraycopy(arrays[g], 0, values, group.offset(), group.count());
        }
      };
    };
  }
}
