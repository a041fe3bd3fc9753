package org.circpower.jobs.analysis;

import java.util.function.Function;
import org.circpower.inference.FunctionalFit.KappaSolver;
import org.circpower.jobs.BadInputException;
import org.circpower.jobs.data.PairedData;

/** A model and a method, chosen before the data are read. */
public final class Fitter {
  private final Function<PairedData, Fit> method;

  private Fitter(Function<PairedData, Fit> method) {
    this.method = method;
  }

  public static Fitter joint(Sign sign) {
    return new Fitter(data -> BvmFit.of(data, true, sign));
  }

  public static Fitter twoStage(Sign sign) {
    return new Fitter(data -> BvmFit.of(data, false, sign));
  }

  public static Fitter uniformBinding(Sign sign) {
    return new Fitter(data -> MarginsFit.of(data, sign));
  }

  public static Fitter kernel(Sign sign) {
    return new Fitter(data -> SmoothFit.of(data, sign));
  }

  public static Fitter cylinder() {
    return new Fitter(RegressionFit::of);
  }

  public static Fitter functional(double lambda, KappaSolver solver) {
    return new Fitter(data -> LineFit.of(data, lambda, solver));
  }

  /** Fits the data and runs the tests that go with the fit. */
  public FitFindings fit(PairedData data, Resampling resampling) {
    Fit fit;
    try {
      fit = method.apply(data);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "%s: cannot fit '%s' and '%s': %s"
              .formatted(data.source(), data.first().name(), data.second().name(), e.getMessage()),
          e);
    }
    return new FitFindings(data, fit, resampling);
  }
}
