import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Sampler;

/**
 * Measures the coverage of every interval that fit prints, for docs/reference/validation-models.md
 * and docs/reference/fitting.md.
 *
 * <pre>java -cp jobs/target/circpower.jar scripts/bench/Coverage.java SAMPLES [PATTERN]</pre>
 *
 * <p>The pattern selects cells. As on data, a fit chooses q; it searches from a study's starts. A fit
 * of one angle is the very fit of data, and has a table of its own.
 */
public final class Coverage {
  private static final String CELLS =
      """
      bvm; mle two_stage uniform_binding; kappa1=1.5 kappa2=0.5 kappa12=0
      bvm; mle two_stage; kappa1=1.5 kappa2=0.5 kappa12=0.5
      bvm; mle two_stage; kappa1=3 kappa2=5 kappa12=2 mu1=1 mu2=2 mu12=1
      bvm; mle_mu12_zero; kappa1=1.5 kappa2=0.5 kappa12=0
      bvm; mle_mu12_zero; kappa1=3 kappa2=5 kappa12=2
      cylinder; mle; kappa=2 mu0=1
      cylinder; mle; kappa=0.5 mu0=1 rho1=0.3 rho2=-0.4
      cylinder; mle; kappa=8 mu0=1 rho1=0.3 rho2=-0.4
      functional; mle mle_dobson mle_cubic; kappa=20 arc_start=1.5 arc_length=3
      functional; mle; kappa=5 arc_start=1.5 arc_length=3
      functional; mle; kappa=20 arc_start=0 arc_length=6.28
      sine; mle; kappa1=3 kappa2=2 lambda=0
      sine; mle; kappa1=1 kappa2=0.3 lambda=1.5
      sine; mle; kappa1=10 kappa2=5 lambda=-5
      cosine; mle; kappa1=3 kappa2=2 kappa3=0
      cosine; mle; kappa1=1 kappa2=2 kappa3=-1.2
      cosine; mle; kappa1=10 kappa2=5 kappa3=5
      wrapped_normal; mle; sigma1=0.5 sigma2=1 rho=0
      wrapped_normal; mle; sigma1=0.5 sigma2=1.2 rho=0.5
      wrapped_normal; mle; sigma1=0.3 sigma2=1.8 rho=-0.8
      circula; mle; kappa1=1.5 kappa2=0.5 kappa12=0
      circula; mle; kappa1=3 kappa2=1.5 kappa12=1.5
      circula(margins=wrapped_cauchy, binding=wrapped_cauchy); mle; rho1=0.6 rho2=0.3 rho12=0
      circula(margins=wrapped_cauchy, binding=wrapped_cauchy); mle; rho1=0.8 rho2=0.6 rho12=0.6
      circula(margins=sine_skewed); mle; kappa1=1 skew1=0.9 kappa2=1.5 skew2=0 kappa12=0
      circula(margins=sine_skewed); mle; kappa1=1 skew1=0.9 kappa2=1.5 skew2=-0.7 kappa12=1.5
      circula(binding=sine_skewed); mle; kappa1=3 kappa2=1.5 kappa12=1.5 skew12=0.7
      circula(margin1=two_modes); mle; kappa1=6 nu1=0 tau1=3 weight1=0.7 kappa2=1.5 kappa12=0
      circula(margin1=two_modes); mle; kappa1=6 nu1=0 tau1=3 weight1=0.7 kappa2=1.5 kappa12=1.5
      circula(margin1=two_modes); mle; kappa1=4 nu1=1.7 tau1=3 weight1=0.7 kappa2=1.5 kappa12=1.5
      circula(binding=two_modes); mle; kappa1=3 kappa2=1.5 kappa12=6 nu12=3 tau12=3 weight12=0.7
      """;

  private static final String ONE_ANGLE =
      """
      von_mises; kappa=0
      von_mises; kappa=0.3
      von_mises; kappa=1
      von_mises; kappa=4
      von_mises; kappa=20
      wrapped_cauchy; rho=0.1
      wrapped_cauchy; rho=0.5
      wrapped_cauchy; rho=0.9
      equal_modes; kappa=0
      equal_modes; kappa=2
      equal_modes; kappa=8
      equal_modes; kappa=10 modes=3
      sine_skewed; kappa=2 skew=0
      sine_skewed; kappa=1 skew=0.6
      sine_skewed; kappa=0.5 skew=1
      sine_skewed; kappa=10 skew=-0.8
      two_modes; kappa=6 nu=4 tau=4 weight=0.7
      two_modes; kappa=10 nu=2.7 tau=10 weight=0.5
      two_modes; kappa=4 nu=2.5 tau=1 weight=0.6
      wrapped_skew_normal; sigma=1 shape=0
      wrapped_skew_normal; sigma=1 shape=2
      wrapped_skew_normal; sigma=1.5 shape=-6
      """;

  /** Of one parameter: its intervals, those that hold the truth, and the misses without a warning. */
  private static final class Count {
    double intervals;
    double held;
    double warned;
    double silentMisses;
  }

  public static void main(String[] args) {
    int samples = Integer.parseInt(args[0]);
    String pattern = args.length < 2 ? ".*" : ".*(" + args[1] + ").*";
    ofPairs(CELLS.lines().filter(line -> line.matches(pattern)).toList(), samples);
    ofOneAngle(
        ONE_ANGLE.lines().filter(line -> ("one_angle " + line).matches(pattern)).toList(), samples);
  }

  private static void ofOneAngle(List<String> lines, int samples) {
    if (!lines.isEmpty()) {
      System.out.println(
          "| family | cell | n | rounding | no fit | with intervals | lowest coverage | lowest, counting a withheld one as held |");
      System.out.println("|---|---|---:|---:|---:|---:|---|---|");
    }
    for (String line : lines) {
      String[] fields = line.split("; ");
      Model model = Catalog.model("one_angle(family=" + fields[0] + ")").orElseThrow();
      for (int n : new int[] {15, 100}) {
        for (int degrees : new int[] {0, 10, 45}) {
          Cell cell = cell(model, n, "mu=1 " + fields[1]);
          String result = measureRounded(model, cell, Math.toRadians(degrees), samples);
          System.out.printf("| `%s` | %s | %d | %d | %s |%n", fields[0], fields[1], n, degrees, result);
        }
      }
    }
  }

  /** The fit is told mu, which only settles which of several modes is the first. */
  private static String measureRounded(Model model, Cell cell, double step, int samples) {
    Estimator estimator = model.estimators().get(0);
    Sample sample = new Sample(cell.n());
    Sampler sampler = Rounding.of(model.sampler(cell), model.design(), step);
    ReplicateRandom random = new ReplicateRandom("coverage " + cell.key());
    Cell known = Cell.ofSize(cell.n()).with("mu", cell.get("mu")).with("rounding", step);
    Map<String, Count> counts = new LinkedHashMap<>();
    int failures = 0;
    for (int index = 0; index < samples; index++) {
      random.startReplicate(index);
      sampler.draw(random, sample);
      try {
        add(estimator.fit(sample, known), estimator, List.of(), cell, counts);
      } catch (NoEstimateException e) {
        failures++;
      }
    }
    double given = counts.values().stream().mapToDouble(count -> count.intervals).max().orElse(0);
    return String.join(
        " | ",
        String.format(Locale.ROOT, "%.0f%% | %.0f%%", 100.0 * failures / samples, 100 * given / samples),
        given == 0 ? "" : lowest(counts, count -> count.held / count.intervals),
        given == 0 ? "" : lowest(counts, count -> 1 - count.silentMisses / samples));
  }

  private static void ofPairs(List<String> lines, int samples) {
    if (lines.isEmpty()) {
      return;
    }
    System.out.println(
        "| model, method | cell | n | no fit | lowest coverage | warned of | lowest, counting a warning as held |");
    System.out.println("|---|---|---:|---:|---|---|---|");
    for (String line : lines) {
      String[] fields = line.split("; ");
      Model model = Catalog.model(fields[0]).orElseThrow();
      for (String method : fields[1].split(" ")) {
        for (int n : new int[] {25, 100}) {
          Estimator estimator = Catalog.estimator(model, method).orElseThrow();
          String result = measure(model, estimator, cell(model, n, fields[2]), samples);
          System.out.printf("| `%s`, %s | %s | %d | %s |%n", model.id(), method, fields[2], n, result);
        }
      }
    }
  }

  private static Cell cell(Model model, int n, String settings) {
    Cell cell = Cell.defaults(model, n);
    for (String setting : settings.split(" ")) {
      cell = cell.with(setting.split("=")[0], Double.parseDouble(setting.split("=")[1]));
    }
    return cell;
  }

  private static String measure(Model model, Estimator estimator, Cell cell, int samples) {
    Sample sample = new Sample(cell.n());
    Sampler sampler = model.sampler(cell);
    ReplicateRandom random = new ReplicateRandom("coverage " + cell.key());
    Cell known = Cell.ofSize(cell.n());
    if (estimator.takesAsKnown().contains("lambda")) {
      known = known.with("lambda", cell.get("lambda"));
    }
    Supplier<FitResult> fitter = estimator.bind(sample, known);
    Map<String, Count> counts = new LinkedHashMap<>();
    int failures = 0;
    for (int index = 0; index < samples; index++) {
      random.startReplicate(index);
      sampler.draw(random, sample);
      Observations data =
          new Observations(
              model.design(),
              List.of("x", "y"),
              Arrays.copyOf(sample.first(), cell.n()),
              Arrays.copyOf(sample.second(), cell.n()));
      try {
        FitResult fit = fitter.get();
        fit.distribution();
        add(fit, estimator, estimator.doubtfulIntervals(fit, data), cell, counts);
      } catch (NoEstimateException e) {
        failures++;
      }
    }
    List<String> warned = new ArrayList<>();
    counts.forEach((name, count) -> warned.addAll(count.warned > 0 ? List.of(name) : List.of()));
    double most = counts.values().stream().mapToDouble(c -> c.warned / c.intervals).max().orElse(0);
    return String.join(
        " | ",
        Integer.toString(failures),
        lowest(counts, count -> count.held / count.intervals),
        warned.isEmpty()
            ? ""
            : (warned.size() == counts.size() ? "all" : String.join(" ", warned))
                + String.format(Locale.ROOT, " (%.0f%%)", 100 * most),
        lowest(counts, count -> 1 - count.silentMisses / count.intervals));
  }

  /** The mean direction of a uniform distribution has no true value. */
  private static void add(
      FitResult fit, Estimator estimator, List<String> doubtful, Cell cell, Map<String, Count> counts) {
    for (Estimate estimate : fit.estimates()) {
      String concentration = estimate.parameter().concentration();
      if (estimate.hasInterval() && (concentration.isEmpty() || estimator.truth(concentration, cell) > 0)) {
        boolean held = estimate.covers(estimator.truth(estimate.name(), cell));
        boolean warned = doubtful.contains(estimate.name());
        Count count = counts.computeIfAbsent(estimate.name(), name -> new Count());
        count.intervals++;
        count.held += held ? 1 : 0;
        count.warned += warned ? 1 : 0;
        count.silentMisses += held || warned ? 0 : 1;
      }
    }
  }

  private static String lowest(Map<String, Count> counts, ToDoubleFunction<Count> rate) {
    Map.Entry<String, Count> worst =
        counts.entrySet().stream()
            .min(Comparator.comparingDouble(entry -> rate.applyAsDouble(entry.getValue())))
            .orElseThrow();
    return String.format(Locale.ROOT, "%.3f %s", rate.applyAsDouble(worst.getValue()), worst.getKey());
  }
}
