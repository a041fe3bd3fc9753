package org.circpower.internal.likelihood;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.Text;

/** Maximum likelihood by a numerical search, with errors from the observed information. */
final class LikelihoodEstimator implements Estimator {
  private static final int PAIRS_PER_PARAMETER = 2;
  private static final String SIGN = "q";

  private final LikelihoodModel model;
  private final List<String> names;
  private final boolean hasSign;

  LikelihoodEstimator(LikelihoodModel model) {
    this.model = model;
    Cell defaults = Cell.defaults(model, 0);
    names =
        model.likelihood(defaults).free().stream().map(free -> free.parameter().name()).toList();
    hasSign = defaults.has(SIGN);
  }

  @Override
  public String id() {
    return "mle";
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("MLE", "");
  }

  @Override
  public String description() {
    return "Maximum likelihood";
  }

  @Override
  public String version() {
    return "2";
  }

  @Override
  public double cost(Cell cell) {
    return model.fitCost(cell.n());
  }

  @Override
  public void validate(Cell cell) {
    int fewest = PAIRS_PER_PARAMETER * names.size();
    if (cell.n() < fewest) {
      throw new NoEstimateException(
          "a fit of %d parameters needs at least %d pairs, not %d"
              .formatted(names.size(), fewest, cell.n()));
    }
  }

  @Override
  public List<String> takesAsKnown() {
    return hasSign ? List.of(SIGN) : List.of();
  }

  @Override
  public List<String> quantities() {
    return Stream.concat(names.stream(), Stream.of(DENSITY)).toList();
  }

  @Override
  public Supplier<FitResult> bind(Sample sample, Cell known) {
    return () -> fit(sample, known, false);
  }

  @Override
  public FitResult fit(Sample sample, Cell known) {
    validate(known.withSize(sample.size()));
    return fit(sample, known, true);
  }

  private record Candidate(
      Cell given, LikelihoodSearch search, LikelihoodSearch.LocalMaximum maximum) {}

  private FitResult fit(Sample sample, Cell known, boolean manyStarts) {
    boolean signChosen = hasSign && !known.has(SIGN);
    List<Cell> signs =
        signChosen ? List.of(known.with(SIGN, 1), known.with(SIGN, -1)) : List.of(known);
    Candidate best =
        signs.stream()
            .flatMap(given -> highest(sample, given, manyStarts).stream())
            .max(Comparator.comparingDouble(candidate -> candidate.maximum.logLikelihood()))
            .orElseThrow(
                () ->
                    new NoEstimateException(
                        "the likelihood has no maximum, except where a mode follows a few pairs or ties"));
    BfgsMaximizer maximum = best.search.polish(best.maximum.values());
    List<Estimate> estimates = best.search.estimates(maximum, signChosen);
    return new FitResult(
        estimates,
        hasSign ? Map.of(SIGN, (int) best.given.get(SIGN)) : Map.of(),
        maximum.logLikelihood(),
        names.size(),
        Double.NaN,
        model.distribution(cell(best.given, values(estimates))));
  }

  private Optional<Candidate> highest(Sample sample, Cell given, boolean manyStarts) {
    LikelihoodSearch search = new LikelihoodSearch(model.likelihood(given), sample);
    return search.explore(manyStarts).stream()
        .findFirst()
        .map(maximum -> new Candidate(given, search, maximum));
  }

  private static double[] values(List<Estimate> estimates) {
    return estimates.stream().mapToDouble(Estimate::value).toArray();
  }

  private Cell cell(Cell given, double[] values) {
    Cell cell = given;
    for (int i = 0; i < values.length; i++) {
      cell = cell.with(names.get(i), values[i]);
    }
    return cell;
  }

  @Override
  public Text describe(FitResult fit, Observations data, Cell known) {
    return model.describe(fit);
  }

  @Override
  public List<FitCheck> goodnessOfFit(FitResult fit, Observations data, int resamples, long seed) {
    Cell size = Cell.ofSize(data.size());
    Cell given = hasSign ? size.with(SIGN, fit.constant(SIGN)) : size;
    double[] values = values(fit.estimates());
    LikelihoodSearch search = new LikelihoodSearch(model.likelihood(given), data.toSample());
    BfgsMaximizer maximum = search.polish(values);
    return new PartChecks(
            () -> model.sampler(cell(given, values)),
            resample -> model.distribution(cell(given, search.refit(maximum, resample))))
        .test(data, fit.distribution(), resamples, seed);
  }

  @Override
  public List<String> doubtfulIntervals(FitResult fit, Observations data) {
    return model.doubtfulIntervals(fit, data.size());
  }
}
