package org.circpower.jobs.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.circpower.inference.KernelFit;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.spec.Model;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.report.FitReport;

/** The bvm construction with a kernel estimate for each margin and for the binding density. */
record SmoothFit(Sign sign, KernelFit fit) implements Fit {
  static SmoothFit of(PairedData data, Sign sign) {
    double[] first = data.first().values();
    double[] second = data.second().values();
    return new SmoothFit(
        sign,
        sign == Sign.AUTO
            ? KernelFit.of(first, second)
            : KernelFit.of(first, second, sign.candidates().get(0)));
  }

  @Override
  public Model model() {
    return BvmModel.INSTANCE;
  }

  @Override
  public String method() {
    return "kernel";
  }

  @Override
  public String description() {
    return ("Kernel estimates of both margins and the binding density, with %s. Each bandwidth is"
            + " the concentration of a von Mises kernel, chosen by cross-validation: a larger one"
            + " smooths less.")
        .formatted(sign.describe(fit.q()));
  }

  @Override
  public List<Estimate> estimates() {
    Map<String, Double> bandwidths = new LinkedHashMap<>();
    bandwidths.put("bandwidth1", fit.first().concentration());
    bandwidths.put("bandwidth2", fit.second().concentration());
    bandwidths.put("bandwidth12", fit.binding().concentration());
    return Estimate.of(bandwidths, Map.of(), Map.of());
  }

  @Override
  public Map<String, Number> constants() {
    return Map.of("q", fit.q());
  }

  @Override
  public double logLikelihood() {
    return fit.logLikelihood();
  }

  @Override
  public String render(FitReport report) {
    return report.kernel(fit);
  }
}
