package org.circpower.internal.model.bvm;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.Text;

/**
 * Bhattacharjee and Das's (2018) estimate, with a von Mises kernel for each margin and for the
 * binding density. Unless it is told q, it takes the sign that cross-validates better.
 */
public final class KernelEstimator implements Estimator {
  /** Above this bandwidth of the binding density, its ridge is too narrow for an even mesh. */
  private static final double NARROW_RIDGE = 100;

  @Override
  public String id() {
    return "kernel";
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("Kernel", "q known");
  }

  @Override
  public String description() {
    return "Kernel estimates of both margins and the binding density";
  }

  @Override
  public double cost(Cell cell) {
    return 2e7 + 500.0 * cell.n();
  }

  @Override
  public List<String> takesAsKnown() {
    return List.of("q");
  }

  @Override
  public List<String> quantities() {
    return List.of(DENSITY);
  }

  @Override
  public Supplier<FitResult> bind(Sample sample, Cell known) {
    return () ->
        smooth(
            SmoothedMargin.of(sample.first(), sample.size()),
            SmoothedMargin.of(sample.second(), sample.size()),
            SignOption.of(known).candidates(known));
  }

  private static FitResult smooth(SmoothedMargin one, SmoothedMargin two, List<Integer> signs) {
    List<KernelSmoother> bindings = signs.stream().map(q -> smoothBinding(one, two, q)).toList();
    KernelSmoother best =
        Collections.min(bindings, Comparator.comparingDouble(KernelSmoother::score));
    int q = signs.get(bindings.indexOf(best));
    Circula fitted =
        new Circula(
            one.distribution,
            two.distribution,
            new SmoothedDistribution(best),
            q,
            best.concentration() <= NARROW_RIDGE);
    double logLikelihood = 0;
    for (int i = 0; i < one.angles.length; i++) {
      logLikelihood += fitted.logDensity(one.angles[i], two.angles[i]);
    }
    List<Estimate> bandwidths =
        List.of(
            bandwidth("1", "the first angle", one.smoother),
            bandwidth("2", "the second angle", two.smoother),
            bandwidth("12", "the binding density", best));
    return new FitResult(
        bandwidths, Map.of("q", q), logLikelihood, FitResult.UNCOUNTED, Double.NaN, fitted);
  }

  private static KernelSmoother smoothBinding(SmoothedMargin one, SmoothedMargin two, int q) {
    double[] phi = new double[one.angles.length];
    Arrays.setAll(
        phi,
        i ->
            Circula.phi(
                one.distribution.cdf(one.angles[i]), two.distribution.cdf(two.angles[i]), q));
    return new KernelSmoother(phi, StrictMath.hypot(one.blurOfPhi(), two.blurOfPhi()));
  }

  private static Estimate bandwidth(String suffix, String owner, KernelSmoother smoother) {
    Parameter bandwidth =
        Parameter.concentration("bandwidth" + suffix, "concentration of the kernel for " + owner);
    return Estimate.of(bandwidth, smoother.concentration(), Double.NaN);
  }

  @Override
  public Text describe(FitResult fit, Observations data, Cell known) {
    return Text.fill(
        "Kernel estimates of both margins and the binding density, with %s. Each bandwidth is"
            + " the concentration of a von Mises kernel, chosen by cross-validation: a larger one"
            + " smooths less. %s",
        SignOption.of(known).describe(fit), Circula.BINDING_IN_WORDS);
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record SmoothedMargin(
      double[] angles, double blur, KernelSmoother smoother, SmoothedDistribution distribution) {
    static SmoothedMargin of(double[] column, int n) {
      double[] angles = Arrays.copyOf(column, n);
      double blur = KernelSmoother.roundingBlur(angles);
      KernelSmoother smoother = new KernelSmoother(angles, blur);
      return new SmoothedMargin(angles, blur, smoother, new SmoothedDistribution(smoother));
    }

    /** The rounding error that this angle adds to φ: its own, times 2π times the mean density. */
    double blurOfPhi() {
      return Angles.TAU
          * blur
          * Arrays.stream(angles).map(distribution::density).sum()
          / angles.length;
    }
  }
}
