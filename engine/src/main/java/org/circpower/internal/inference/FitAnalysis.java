package org.circpower.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.families.AngleFamily;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * A fit to data, with the verdict on them and its tests of goodness of fit. Standard errors and
 * goodness of fit assume independent rows, so other rows get none.
 *
 * @param verdict the default test, or the user's, as {@code test} gives it
 * @param ranking of the models that this one was chosen from, if it was
 */
public record FitAnalysis(
    Model model,
    Estimator estimator,
    Cell known,
    FitResult fit,
    TestAnalysis verdict,
    Optional<TestResult> lrt,
    List<Estimator.FitCheck> checks,
    Optional<ModelRanking> ranking) {

  /** The models that can be fitted to rows of this design. The first is the default. */
  public static List<Model> models(Design design) {
    return Catalog.models().stream()
        .filter(model -> model.design().equals(design) && !model.estimators().isEmpty())
        .toList();
  }

  /** A family's name stands for the model of one angle that has that family. */
  public static String modelName(String given) {
    return AngleFamily.all().stream().anyMatch(family -> family.id().equals(given))
        ? "one_angle(family=" + given + ")"
        : given;
  }

  /** The shortest name that {@link #modelName} takes for the model of this id. */
  public static String shortName(String modelId) {
    return AngleFamily.all().stream()
        .map(AngleFamily::id)
        .filter(id -> Catalog.model(modelName(id)).orElseThrow().id().equals(modelId))
        .findFirst()
        .orElse(modelId);
  }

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
    FitResult fit = fit(estimator, verdict.data(), known);
    return checked(model, estimator, known, fit, verdict, Optional.empty());
  }

  static FitResult fit(Estimator estimator, Observations data, Cell known) {
    return estimator.fit(
        data.toSample(),
        estimator.allowsForRounding() ? known.with(Rounding.STEP.name(), data.step()) : known);
  }

  /** The fit with the lowest AIC, with the arguments of {@link ModelRanking#of}. */
  public static FitAnalysis ofBestModel(Map<String, Double> told, TestAnalysis verdict) {
    ModelRanking ranking = ModelRanking.of(verdict.data(), told);
    ModelRanking.Ranked best = ranking.best();
    return checked(
        best.model(), best.estimator(), best.known(), best.fit(), verdict, Optional.of(ranking));
  }

  private static FitAnalysis checked(
      Model model,
      Estimator estimator,
      Cell known,
      FitResult fit,
      TestAnalysis verdict,
      Optional<ModelRanking> ranking) {
    Observations data = verdict.data();
    Resampling resampling = verdict.resampling();
    Sample sample = data.toSample();
    Optional<TestResult> lrt =
        estimator
            .likelihoodRatioTest(known)
            .map(
                test ->
                    TestResult.of(
                        test,
                        fit.likelihoodRatio(),
                        resampling.test(List.of(test)).get(0),
                        sample,
                        resampling.rows()));
    boolean independent = resampling.rows().isIndependent();
    List<Estimator.FitCheck> checks =
        fit.isUnbounded() || !independent
            ? List.of()
            : estimator.goodnessOfFit(fit, data, resampling.bootstrapSamples(), resampling.seed());
    return new FitAnalysis(model, estimator, known, fit, verdict, lrt, checks, ranking);
  }

  public Observations data() {
    return verdict.data();
  }

  public Resampling resampling() {
    return verdict.resampling();
  }

  /** The step of the rounding that the fit allows for, or 0. */
  public double step() {
    return estimator.allowsForRounding() ? data().step() : 0;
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

  /** The {@linkplain Estimator#band band} about the fitted curve, if the rows allow one. */
  public Optional<DoubleUnaryOperator> band() {
    return resampling().rows().isIndependent() ? estimator.band(data()) : Optional.empty();
  }

  public Relation relation() {
    return Relation.of(fit, verdict);
  }

  /** Whether it has failed a check, and rounding cannot be the cause. */
  public boolean fitsPoorly() {
    return Misfit.of(checks, data(), estimator).isPoorFit();
  }

  /**
   * What must be read before the results, apart from the verdict: a failed check of a model that
   * was chosen as the best, since "the best" would be taken to mean good.
   */
  public List<Warning> doubts() {
    List<Warning> doubts = new ArrayList<>();
    if (ranking.isPresent()) {
      String subject = "Even the best of the models, " + shortName(model.id()) + ",";
      doubts.addAll(Misfit.of(checks, data(), estimator).warnings(subject, Optional.empty()));
    }
    return doubts;
  }

  /** Anything else that should make the user doubt the fit. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(estimator.warnings(fit, data()));
    warnings.addAll(Warning.of(estimator.intervalWarning(reported(), data())));
    warnings.addAll(verdict.warnings());
    if (!resampling().rows().isIndependent()) {
      String withheld =
          "Standard errors, intervals and tests of fit are withheld, because they need %s that are"
              + " independent of each other. The log-likelihood and AIC assume that they are.";
      warnings.addAll(Warning.of(Text.fill(withheld, data().design().words().rows())));
    }
    if (ranking.isEmpty()) {
      warnings.addAll(
          Misfit.of(checks, data(), estimator).warnings("The model", estimator.remedyForMisfit()));
    }
    return warnings;
  }
}
