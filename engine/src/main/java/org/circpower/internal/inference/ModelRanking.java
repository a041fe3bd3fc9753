package org.circpower.internal.inference;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;

/**
 * The fits to one sample of every model of its design that includes the null hypothesis.
 *
 * @param fits from the lowest AIC up; there is at least one
 * @param unfitted for each model that has no fit, by its name, the reason
 */
public record ModelRanking(List<Ranked> fits, Map<String, String> unfitted) {
  /** AICs closer than this belong to the same fit, and the catalog's order decides between them. */
  private static final double RESOLUTION = 1e-3;

  /** A model's fit by its first estimator, which was told what is known. */
  public record Ranked(Model model, Estimator estimator, Cell known, FitResult fit) {}

  /**
   * Fits them all.
   *
   * @param told values for those estimators that can take them as known, such as q
   * @throws NoEstimateException if no model has a fit
   */
  public static ModelRanking of(Observations data, Map<String, Double> told) {
    Map<String, String> unfitted = new ConcurrentSkipListMap<>();
    List<Model> models =
        FitAnalysis.models(data.design()).stream()
            .filter(Model::hasNull)
            .flatMap(model -> model.variants(data.toSample()).stream())
            .toList();
    List<Ranked> fits =
        models.parallelStream()
            .flatMap(
                model -> {
                  try {
                    return Stream.of(fit(model, data, told));
                  } catch (NoEstimateException e) {
                    unfitted.put(model.id(), String.valueOf(e.getMessage()));
                    return Stream.empty();
                  }
                })
            .sorted(Comparator.comparingDouble(entry -> Math.rint(entry.fit.aic() / RESOLUTION)))
            .toList();
    if (fits.isEmpty()) {
      String first = models.get(0).id();
      throw new NoEstimateException("no model has a fit. Of " + first + ", " + unfitted.get(first));
    }
    return new ModelRanking(fits, unfitted);
  }

  private static Ranked fit(Model model, Observations data, Map<String, Double> told) {
    Estimator estimator = model.estimators().get(0);
    Map<String, Double> values = new HashMap<>(told);
    values.keySet().retainAll(estimator.takesAsKnown());
    Cell known = FitAnalysis.known(model, estimator, values);
    FitResult fit = FitAnalysis.fit(estimator, data, known);
    if (fit.isUnbounded()) {
      throw new NoEstimateException("the likelihood is unbounded");
    }
    return new Ranked(model, estimator, known, fit);
  }

  public Ranked best() {
    return fits.get(0);
  }

  /** How far an entry's AIC is above the lowest. */
  public double excess(Ranked entry) {
    return Math.max(0, entry.fit.aic() - best().fit.aic());
  }
}
