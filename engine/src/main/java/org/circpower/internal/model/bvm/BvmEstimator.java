package org.circpower.internal.model.bvm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.likelihood.MeanVectors;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.statistics.TorusTests;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Remedy;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/** The estimators with a von Mises binding density. A study tells them q. */
public enum BvmEstimator implements Estimator {
  MLE("All six parameters jointly", "by maximum likelihood", 450),
  TWO_STAGE("Each margin by itself, then the binding density", "in two stages", 250),
  MLE_MU12_ZERO("The joint fit with mu12 held at 0", "with mu12 held at 0", 16_000);

  /** What scoring the density adds to each replicate. */
  static final double DENSITY_NANOS = 60_000;

  private static final int FEW_PAIRS = 20;

  private final String description;
  private final String manner;
  private final double nanosPerPair;

  BvmEstimator(String description, String manner, double nanosPerPair) {
    this.description = description;
    this.manner = manner;
    this.nanosPerPair = nanosPerPair;
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public ReadableName readableName() {
    return switch (this) {
      case MLE -> new ReadableName("MLE", "q known");
      case TWO_STAGE -> new ReadableName("Two-stage", "q known");
      case MLE_MU12_ZERO -> new ReadableName("Restricted MLE", "mu12 = 0, q known");
    };
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String version() {
    return "4";
  }

  @Override
  public double cost(Cell cell) {
    return DENSITY_NANOS + nanosPerPair * cell.n();
  }

  @Override
  public List<String> takesAsKnown() {
    return List.of("q");
  }

  @Override
  public List<String> quantities() {
    Stream<String> estimated =
        BvmMaximum.PARAMETERS.stream().filter(this::estimates).map(Parameter::name);
    return Stream.concat(estimated, Stream.of(DENSITY)).toList();
  }

  private boolean estimates(Parameter parameter) {
    return this != MLE_MU12_ZERO || !parameter.equals(BvmModel.MU12);
  }

  @Override
  public Supplier<FitResult> bind(Sample sample, Cell known) {
    return bind(sample, known, false);
  }

  @Override
  public FitResult fit(Sample sample, Cell known) {
    return bind(sample, known, true).get();
  }

  private Supplier<FitResult> bind(Sample sample, Cell known, boolean manyStarts) {
    List<BvmLikelihood> signs =
        SignOption.of(known).candidates(known).stream()
            .map(q -> new BvmLikelihood(sample, q))
            .toList();
    return () ->
        signs.stream()
            .map(likelihood -> result(sample, maximum(likelihood, manyStarts), signs.size() > 1))
            .max(Comparator.comparingDouble(FitResult::logLikelihood))
            .orElseThrow();
  }

  private BvmMaximum maximum(BvmLikelihood likelihood, boolean manyStarts) {
    return switch (this) {
      case MLE -> manyStarts ? likelihood.multiStart() : likelihood.joint();
      case TWO_STAGE -> likelihood.twoStage();
      case MLE_MU12_ZERO -> likelihood.jointWithBindingMean(0);
    };
  }

  private FitResult result(Sample sample, BvmMaximum maximum, boolean signChosen) {
    if (Double.isNaN(maximum.lrt())) {
      throw new NoEstimateException("theta1 or theta2 is constant to within 1e-8 radians");
    }
    double[] values = maximum.values();
    double[] errors =
        switch (this) {
          case MLE -> StandardErrors.joint(sample, maximum);
          case TWO_STAGE -> StandardErrors.twoStage(sample, maximum);
          case MLE_MU12_ZERO -> StandardErrors.knownBindingMean(sample, maximum);
        };
    List<Estimate> estimates =
        IntStream.range(0, values.length)
            .mapToObj(i -> Estimate.of(BvmMaximum.PARAMETERS.get(i), values[i], errors[i]))
            .filter(estimate -> estimates(estimate.parameter()))
            .toList();
    Circula fitted = maximum.unbounded() ? null : maximum.distribution().density();
    return new FitResult(
        MeanVectors.correct(estimates, 1, signChosen),
        Map.of("q", maximum.q()),
        maximum.logLikelihood(),
        estimates.size(),
        maximum.lrt(),
        fitted);
  }

  @Override
  public Text describe(FitResult fit, Observations data, Cell known) {
    return Text.fill(
        "Bivariate von Mises model, fitted %s, with %s. %s",
        manner, SignOption.of(known).describe(fit), Circula.BINDING_IN_WORDS);
  }

  /**
   * The test searches from the same few starts on the data as on each permutation. Treating them
   * alike keeps its p-value exact.
   */
  @Override
  public Optional<HypothesisTest> likelihoodRatioTest(Cell known) {
    return switch (this) {
      case MLE -> Optional.of(BvmTests.case3(SignOption.of(known)));
      case TWO_STAGE -> Optional.of(BvmTests.twoStage(SignOption.of(known)));
      case MLE_MU12_ZERO -> Optional.empty();
    };
  }

  @Override
  public List<FitCheck> goodnessOfFit(FitResult fit, Observations data, int resamples, long seed) {
    return WatsonStatistics.test(data, (int) fit.constant("q"), false, resamples, seed);
  }

  @Override
  public List<Warning> warnings(FitResult fit, Observations data) {
    if (fit.isUnbounded()) {
      Text unbounded =
          Text.fill(
              "The likelihood is unbounded: with the margins shown, one angle determines the other"
                  + " exactly, so %s has no finite estimate. Either the relation is exact or there"
                  + " are too few pairs for six parameters.",
              symbol("kappa12"));
      return TWO_STAGE.fit(data.toSample(), Cell.ofSize(data.size())).isUnbounded()
          ? Warning.of(unbounded)
          : Warning.of(
              unbounded,
              Setting.METHOD.advised("two_stage", "You can still get estimates with %s."));
    }
    List<Warning> warnings = new ArrayList<>(reversal(fit, data));
    if (data.size() < FEW_PAIRS) {
      String rough =
          "With under %s pairs the concentrations tend to come out too large, and the intervals are rough.";
      warnings.addAll(Warning.of(Text.fill(rough, FEW_PAIRS)));
    }
    if (!fit.estimates().stream().allMatch(Estimate::hasInterval)) {
      String missing =
          "Standard errors are missing because these data do not determine every parameter.";
      warnings.addAll(Warning.of(Text.of(missing)));
    }
    return warnings;
  }

  /** Warns if the dependence is clear, but the data's correlation and q have opposite signs. */
  private List<Warning> reversal(FitResult fit, Observations data) {
    int q = (int) fit.constant("q");
    double correlation =
        TorusTests.R2.bind(data.toSample(), Cell.ofSize(data.size())).getAsDouble();
    if (!(q * correlation < 0 && fit.estimate("kappa12").low() > 0)) {
      return List.of();
    }
    Text reversal =
        Text.fill(
            "Although q = %s, the Fisher-Lee correlation of these data is %s. In bvm the"
                + " association also depends on the binding density's mean, and on where the"
                + " angles' means lie, so a study with other means may reverse it.",
            q, Formats.significant(correlation, 2));
    // The circula has no other method than the joint fit.
    return this == MLE
        ? Warning.of(
            reversal,
            Setting.MODEL.advised(
                "circula", "With %s the fit is the same, and a mean only turns its angle."))
        : Warning.of(reversal);
  }

  @Override
  public Optional<Remedy> remedyForMisfit() {
    return Optional.of(
        Setting.METHOD.advised("kernel", "With %s no shape is assumed for the densities."));
  }
}
