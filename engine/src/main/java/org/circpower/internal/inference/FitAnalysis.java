package org.circpower.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * A fit to data, with its test of independence and its tests of goodness of fit. Standard errors
 * and goodness of fit assume independent pairs, so other rows get none.
 *
 * @param verdict the default test, or the user's, as {@code test} gives it
 */
public record FitAnalysis(
    Model model,
    Estimator estimator,
    Cell known,
    FitResult fit,
    TestAnalysis verdict,
    Optional<TestResult> lrt,
    List<Estimator.FitCheck> checks) {
  private static final double LEVEL = 0.05;

  /** Checks what the user has told an estimator. The cell's size is of no account. */
  public static Cell known(Model model, Estimator estimator, Map<String, ? extends Number> values) {
    Cell known = Cell.ofSize(Integer.MAX_VALUE);
    for (Map.Entry<String, ? extends Number> given : values.entrySet()) {
      String name = given.getKey();
      Parameter parameter =
          model.parameters().stream()
              .filter(one -> one.name().equals(name) && estimator.takesAsKnown().contains(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "a fit of the " + model.id() + " model takes no " + name));
      known = known.with(name, given.getValue().doubleValue());
      if (!parameter.allows(known.get(name))) {
        throw new BadInputException(
            "%s must be %s, but is %s"
                .formatted(name, parameter.allowedValues(), given.getValue()));
      }
    }
    estimator.validate(known);
    return known;
  }

  /** Fits the data, or says why not in an {@link IllegalArgumentException}. */
  public static FitAnalysis of(
      Model model, Estimator estimator, Observations data, Cell known, Resampling resampling) {
    return of(
        model,
        estimator,
        known,
        TestAnalysis.of(data, List.of(TestChoice.of(data.design()).defaultTest()), resampling));
  }

  /** The same for the data of a verdict that has been reached. */
  public static FitAnalysis of(Model model, Estimator estimator, Cell known, TestAnalysis verdict) {
    Observations data = verdict.data();
    Resampling resampling = verdict.resampling();
    Sample sample = data.toSample();
    FitResult fit = estimator.fit(sample, known);
    Optional<TestResult> lrt =
        estimator
            .likelihoodRatioTest(known)
            .map(
                test ->
                    TestResult.of(
                        test,
                        fit.likelihoodRatio(),
                        resampling.test(data, List.of(test)).get(0),
                        sample,
                        resampling.rows()));
    boolean independent = resampling.rows().isIndependent();
    List<Estimator.FitCheck> checks =
        fit.isUnbounded() || !independent
            ? List.of()
            : estimator.goodnessOfFit(fit, data, resampling.bootstrapSamples(), resampling.seed());
    return new FitAnalysis(model, estimator, known, fit, verdict, lrt, checks);
  }

  public Observations data() {
    return verdict.data();
  }

  public Resampling resampling() {
    return verdict.resampling();
  }

  /** The fit with only those standard errors and intervals that the rows allow. */
  public FitResult reported() {
    if (resampling().rows().isIndependent()) {
      return fit;
    }
    List<Estimate> bare =
        fit.estimates().stream()
            .map(one -> Estimate.of(one.parameter(), one.value(), Double.NaN))
            .toList();
    return new FitResult(
        bare,
        fit.constants(),
        fit.logLikelihood(),
        fit.freeParameters(),
        fit.likelihoodRatio(),
        fit.fitted());
  }

  /** Anything that should make the user doubt the fit. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(estimator.warnings(fit, data()));
    warnings.addAll(Warning.Topic.INTERVALS.of(estimator.intervalWarning(reported(), data())));
    warnings.addAll(verdict.warnings());
    if (!resampling().rows().isIndependent()) {
      String withheld =
          "Standard errors, intervals and tests of fit are withheld, because they need pairs that are"
              + " independent of each other. The log-likelihood and AIC treat them so.";
      warnings.addAll(Warning.Topic.ROWS.of(Text.of(withheld)));
    }
    warnings.addAll(misfits());
    return warnings;
  }

  /** Bonferroni's rule holds false alarms from all the checks to the level. */
  private List<Warning> misfits() {
    List<Text> parts =
        checks.stream()
            .filter(check -> check.pValue() * checks.size() <= LEVEL)
            .map(check -> Text.of(check.label()))
            .toList();
    Text misfit =
        Text.list(parts).between("The model fits poorly for ", ", so the estimates may mislead.");
    return model.estimators().stream()
        .filter(other -> !other.hasParameters())
        .findFirst()
        .map(
            other ->
                Setting.METHOD.advised(
                    other.id(), "With %s no shape is assumed for the densities."))
        .map(remedy -> Warning.Topic.FIT.of(misfit, remedy))
        .orElse(Warning.Topic.FIT.of(misfit));
  }
}
