package org.circpower.testing;

import java.util.Arrays;
import org.circpower.distributions.VonMises;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sampler;
import org.circpower.models.BivariateVonMises;

/** Cells of the bvm model, and seeded samples from them. */
public final class BvmCells {
  private BvmCells() {}

  /** With the paper's means. */
  public static Cell cell(int n, double kappa1, double kappa2, double kappa12) {
    return Cell.defaults(BvmModel.INSTANCE, n)
        .with("kappa1", kappa1)
        .with("kappa2", kappa2)
        .with("kappa12", kappa12);
  }

  public static Cell withMeans(Cell cell, double mu1, double mu2, double mu12) {
    return cell.with("mu1", mu1).with("mu2", mu2).with("mu12", mu12);
  }

  /** Each run of the result puts the cell's next replicate in the sample. */
  public static Runnable replicates(Cell cell, Sample sample) {
    ReplicateRandom random = new ReplicateRandom("test " + cell.hashCode());
    Sampler sampler = BvmModel.INSTANCE.sampler(cell);
    long[] index = {0};
    return () -> {
      random.startReplicate(index[0]++);
      sampler.draw(random, sample);
    };
  }

  public static Sample draw(Cell cell) {
    Sample sample = new Sample(cell.n());
    replicates(cell, sample).run();
    return sample;
  }

  public static double[] first(Sample sample) {
    return Arrays.copyOf(sample.first(), sample.size());
  }

  public static double[] second(Sample sample) {
    return Arrays.copyOf(sample.second(), sample.size());
  }

  public static BivariateVonMises distribution(Cell cell) {
    return BivariateVonMises.of(
        VonMises.of(cell.get("mu1"), cell.get("kappa1")),
        VonMises.of(cell.get("mu2"), cell.get("kappa2")),
        VonMises.of(cell.get("mu12"), cell.get("kappa12")),
        (int) cell.get("q"));
  }
}
