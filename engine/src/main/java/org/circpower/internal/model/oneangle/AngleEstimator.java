package org.circpower.internal.model.oneangle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.circpower.internal.families.AngleFamily;
import org.circpower.internal.families.Role;
import org.circpower.internal.likelihood.BfgsMaximizer;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.LikelihoodSearch;
import org.circpower.internal.likelihood.ProfileIntervals;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.numerics.Student;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/** Maximum likelihood for a family of one angle, with intervals from the profile likelihood. */
record AngleEstimator(AngleFamily family) implements Estimator {
  private static final int ANGLES_PER_PARAMETER = 2;

  /** A family's second parameter is its spread. */
  private static final int SPREAD = 1;

  /** The 5% points of χ², by its degrees of freedom. */
  private static final List<Double> CHI_SQUARED = List.of(0.0, 3.841, 5.991, 7.815, 9.488, 11.070);

  /**
   * The 2% point of χ²₁. A family with a shape or several forms often has two maxima, and intervals
   * at the 5% point then hold the truth in as few as 87% of samples.
   */
  private static final double CRITICAL_WITH_SHAPE = 5.412;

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
    return "Maximum likelihood, which allows for rounding";
  }

  @Override
  public double cost(Cell cell) {
    int count = quantities().size();
    return count * count * count * (2e4 + 1000.0 * Math.min(cell.n(), 4000)) + 300.0 * cell.n();
  }

  @Override
  public void validate(Cell cell) {
    int count = quantities().size();
    if (cell.n() < ANGLES_PER_PARAMETER * count) {
      throw new NoEstimateException(
          "a fit of %d parameters needs at least %d angles, not %d"
              .formatted(count, ANGLES_PER_PARAMETER * count, cell.n()));
    }
  }

  @Override
  public List<String> quantities() {
    return family.parameters(Role.ONLY).stream().map(free -> free.parameter().name()).toList();
  }

  @Override
  public List<String> takesAsKnown() {
    return List.copyOf(family.constants().keySet());
  }

  @Override
  public boolean allowsForRounding() {
    return true;
  }

  @Override
  public Supplier<FitResult> bind(Sample sample, Cell known) {
    return () -> estimate(sample, known);
  }

  @Override
  public FitResult fit(Sample sample, Cell known) {
    validate(known.withSize(sample.size()));
    return estimate(sample, known);
  }

  /** One form of the family, with its local maxima from the highest down. */
  private record Candidate(
      AngleFamily form, LikelihoodSearch search, List<LikelihoodSearch.LocalMaximum> maxima) {
    double logLikelihood() {
      return maxima.get(0).logLikelihood();
    }
  }

  private FitResult estimate(Sample sample, Cell known) {
    CountedAngles angles =
        CountedAngles.of(
            sample, known.has(Rounding.STEP.name()) ? known.get(Rounding.STEP.name()) : 0);
    List<Candidate> candidates = candidates(sample, known, angles.step());
    Candidate best = candidates.get(0);
    BfgsMaximizer maximum = best.search.polish(best.maxima.get(0).values());
    double[] values = best.search.values(maximum);
    ProfileIntervals profile =
        new ProfileIntervals(
            best.search,
            maximum,
            best.maxima.subList(1, best.maxima.size()),
            criticalRatio(sample.size(), candidates.size()));
    AngleDistribution fitted = AngleDistribution.of(best.form, values);
    double logLikelihood = angles.logLikelihood(fitted.centre(), fitted.deviation());
    double ratio = 2 * (logLikelihood - UniformModel.logLikelihood(sample.size()));
    requireSpread(profile, values, angles.step(), ratio);
    boolean isChosen = !takesAsKnown().stream().allMatch(known::has);
    return new FitResult(
        estimates(candidates, profile, values, ratio, sample.size()),
        best.form.constants(),
        logLikelihood,
        values.length + (isChosen ? takesAsKnown().size() : 0),
        Math.max(0, ratio),
        fitted);
  }

  /** From the best down. */
  private List<Candidate> candidates(Sample sample, Cell known, double step) {
    double labelled = known.has("mu") ? known.get("mu") : Double.NaN;
    List<Candidate> candidates = new ArrayList<>();
    for (AngleFamily form : family.forms(known, step)) {
      LikelihoodSearch search =
          new LikelihoodSearch(new AngleLikelihood(form, step, labelled), sample);
      List<LikelihoodSearch.LocalMaximum> maxima = search.explore(true);
      if (!maxima.isEmpty()) {
        candidates.add(new Candidate(form, search, maxima));
      }
    }
    if (candidates.isEmpty()) {
      throw new NoEstimateException(
          "the likelihood has no maximum, except where a mode follows a few angles, or is too narrow for their rounding to show");
    }
    candidates.sort(Comparator.comparingDouble(Candidate::logLikelihood).reversed());
    return candidates;
  }

  /**
   * Throws if ever narrower modes fit as well. With exact angles the search then runs off, and with
   * rounded ones it stops anywhere on a plateau.
   */
  private void requireSpread(ProfileIntervals profile, double[] values, double step, double ratio) {
    FreeParameter spread = family.parameters(Role.ONLY).get(SPREAD);
    double narrower = spread.link() == FreeParameter.Link.POSITIVE ? -1 : 1;
    if (spread.hasRunOff(values[SPREAD])
        || (step > 0 && ratio > 1 && profile.fall(SPREAD, narrower) < 1e-3)) {
      throw new NoEstimateException(
          "too many angles are equal, or nearly so, to show how widely they are spread");
    }
  }

  /**
   * Angles that may be uniform have no direction and no shape. So a direction's interval is then
   * the whole circle, and a family with more to estimate gets no intervals.
   */
  private List<Estimate> estimates(
      List<Candidate> candidates, ProfileIntervals profile, double[] values, double ratio, int n) {
    List<FreeParameter> free = family.parameters(Role.ONLY);
    List<Estimate> bare =
        IntStream.range(0, values.length).mapToObj(i -> free.get(i).bare(values[i])).toList();
    double clearRatio = inflation(n) * CHI_SQUARED.get(values.length);
    if (candidates.size() > 1) {
      double lead = 2 * (candidates.get(0).logLikelihood() - candidates.get(1).logLikelihood());
      if (lead < clearRatio + 2 * StrictMath.log(candidates.size())) {
        return bare;
      }
    }
    boolean mayBeUniform = ratio < clearRatio;
    if ((mayBeUniform && hasShape()) || !family.hasIntervals(values)) {
      return bare;
    }
    if (mayBeUniform) {
      Estimate spread = profile.estimate(SPREAD);
      return List.of(bare.get(0).within(Math.PI), spread.between(0, spread.high()));
    }
    return IntStream.range(0, values.length).mapToObj(profile::estimate).toList();
  }

  /** Whether there is more to estimate than a centre and a spread. */
  private boolean hasShape() {
    return quantities().size() > 2;
  }

  /** The likelihood ratio statistic at the ends of an interval. */
  private double criticalRatio(int n, int forms) {
    return inflation(n) * (hasShape() || forms > 1 ? CRITICAL_WITH_SHAPE : CHI_SQUARED.get(1));
  }

  /** How far a likelihood ratio's 5% point exceeds its limit, in a normal regression on n rows. */
  private double inflation(int n) {
    double reach = Normal.UPPER_POINT * Student.widening(n, quantities().size() - 1);
    return n * StrictMath.log1p(reach * reach / n) / CHI_SQUARED.get(1);
  }

  @Override
  public Text describe(FitResult fit, Observations data, Cell known) {
    String rounding =
        data.step() > 0
            ? " The fit allows for rounding: each value stands for all the angles that round to it."
            : "";
    return Text.fill(
        "The %s distribution, fitted by maximum likelihood.%s%s",
        family.title(), form(fit).remarks(!takesAsKnown().stream().allMatch(known::has)), rounding);
  }

  private AngleFamily form(FitResult fit) {
    return family.forms(cell(fit), 0).get(0);
  }

  /** The fitted values as a population, for a sampler. */
  private Cell cell(FitResult fit) {
    Cell cell = Cell.ofSize(1);
    for (Map.Entry<String, Number> value : fit.values().entrySet()) {
      cell = cell.with(value.getKey(), value.getValue().doubleValue());
    }
    return cell;
  }

  @Override
  public List<FitCheck> goodnessOfFit(FitResult fit, Observations data, int resamples, long seed) {
    AngleFamily form = form(fit);
    Sample sample = data.toSample();
    CountedAngles angles = CountedAngles.of(sample, data.step());
    double[] values = fit.estimates().stream().mapToDouble(Estimate::value).toArray();
    LikelihoodSearch search =
        new LikelihoodSearch(new AngleLikelihood(form, angles.step(), Double.NaN), sample);
    BfgsMaximizer maximum = search.polish(values);
    Cell population = cell(fit);
    return AngleDistribution.of(form, values)
        .check(
            data,
            () -> new OneAngleModel(form).sampler(population),
            resample -> AngleDistribution.of(form, search.refit(maximum, resample)),
            resamples,
            seed);
  }

  @Override
  public List<Warning> warnings(FitResult fit, Observations data) {
    return fit.estimates().stream().anyMatch(Estimate::hasInterval)
        ? List.of()
        : Warning.of(
            Text.of(
                "Standard errors and intervals are withheld. These angles do not show the shape of"
                    + " this distribution clearly enough for them to be reliable."));
  }
}
