import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.circpower.internal.power.PilotAnalysis;
import org.circpower.internal.power.PlannedTest;
import org.circpower.internal.power.SampleSizeSearch;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RoundingStep;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.jobs.studyfile.Settings;

/** Sets what sample-size makes of pilots against their population's n. See sample-sizes. */
public final class SampleSizes {
  private static final double ALPHA = 0.05;
  private static final double POWER = 0.8;
  private static final int[] PILOT_SIZES = {30, 100};

  /** Fewer than the command's, whose error is still small beside a pilot's. */
  private static final int REPLICATES = 200;

  private static final int TRUTH_REPLICATES = 10_000;

  private static final int PERMUTATIONS = 999;

  /** A pilot's search ends at this multiple of the true n, where the answer is enough anyway. */
  private static final int REACH = 4;

  private static final int REACH_WITHOUT_EFFECT = 400;

  /** Each is a model with its settings. */
  private static final List<String> SIMULATED =
      List.of(
          "bvm kappa1=1.5 kappa2=1.5 kappa12=0.8",
          "wrapped_normal sigma1=0.5 sigma2=1.2 rho=0.55",
          "cylinder kappa=2 rho2=0.5",
          "one_angle kappa=0.75",
          "one_angle kappa=0.75 rounding=10deg",
          "one_angle(family=equal_modes) kappa=3",
          "one_angle kappa=0",
          "two_groups kappa1=2 kappa2=2 mu2=45deg",
          "two_groups kappa1=4 kappa2=1.3 share1=0.3 rounding=10deg",
          "two_groups kappa1=2 kappa2=2 mu2=0");

  public static void main(String[] args) {
    int pilots = Integer.parseInt(args[1]);
    System.out.println(
        "| population | true n | whole file | pilot | median best | median cautious | withheld"
            + " | enough or withheld | enough where given |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    List<String> asked = List.of(args).subList(2, args.length);
    for (String name : asked.isEmpty() ? List.of("") : asked) {
      List<String> populations = SIMULATED.stream().filter(one -> (one + " ").startsWith(name)).toList();
      for (String population : populations) {
        List<String> words = List.of(population.split(" "));
        measure(args[0], pilots, words.get(0), words.subList(1, words.size()));
      }
      if (populations.isEmpty()) {
        measure(args[0], pilots, "pilot(data=" + name + ")", List.of());
      }
    }
  }

  private static void measure(String testId, int pilots, String modelId, List<String> settings) {
    Model model = Settings.model(modelId);
    Cell cell = Settings.cell(model, PILOT_SIZES[0], settings, note -> {});
    HypothesisTest test =
        Catalog.test(testId, model.design())
            .filter(named -> named.accepts(model.design()))
            .orElse(Catalog.defaultTest(model.design()));
    // The search itself multiplies the replicates of a test that is not permuted.
    int saving = model.design().isPermutable() ? 1 : 10;
    SampleSizeSearch usual = search(test, 1, TRUTH_REPLICATES / saving, SampleSizeSearch.LARGEST_SIZE);
    boolean isNull = cell.meetsNull(model.parameters());
    int truth = isNull ? Integer.MAX_VALUE : size(Optional.of(usual.solve(model, cell, share -> {})));
    int reach = truth == Integer.MAX_VALUE ? REACH_WITHOUT_EFFECT : Math.max(100, REACH * truth);
    String whole = model.data().map(rows -> shown(size(analyse(rows, usual).best()))).orElse("");
    String name = modelId.replaceFirst("=.*/", "=") + " " + String.join(" ", settings);
    for (int size : PILOT_SIZES) {
      List<PilotAnalysis> all = new ArrayList<>();
      for (int index = 0; index < pilots; index++) {
        SampleSizeSearch search = search(test, index, REPLICATES / saving, reach);
        all.add(analyse(pilot(model, cell.withSize(size), index), search));
      }
      int[] given =
          all.stream()
              .map(PilotAnalysis::cautious)
              .filter(Optional::isPresent)
              .mapToInt(SampleSizes::size)
              .toArray();
      long tooFew = IntStream.of(given).filter(n -> n < truth).count();
      System.out.printf(
          "| %s, %s | %s | %s | %d | %s | %s | %.0f%% | %.0f%% | %.0f%% |%n",
          name.strip(),
          test.id(),
          shown(truth),
          whole,
          size,
          median(all.stream().mapToInt(one -> size(one.best()))),
          median(IntStream.of(given)),
          100 - 100.0 * given.length / pilots,
          100 - 100.0 * tooFew / pilots,
          100 - 100.0 * tooFew / given.length);
    }
  }

  private static SampleSizeSearch search(
      HypothesisTest test, long seed, int replicates, int largestSize) {
    return new SampleSizeSearch(
        PlannedTest.of(test, ALPHA, seed), POWER, OptionalInt.empty(), replicates, largestSize);
  }

  /** With a seed that no search has. */
  private static Observations pilot(Model model, Cell cell, int index) {
    Sample sample = ReplicateStream.replicate(-1, model, cell, Phase.ALTERNATIVE, index);
    double[] angles = Arrays.copyOf(sample.first(), cell.n());
    return new Observations(
        model.design(),
        List.of("first", "second").subList(0, model.design().columns().size()),
        angles,
        Arrays.copyOf(sample.second(), cell.n()),
        IntStream.rangeClosed(1, model.groupSizes(cell).size()).mapToObj(Integer::toString).toList(),
        model.design().measurements() == 1 ? RoundingStep.of(angles) : 0,
        false);
  }

  private static PilotAnalysis analyse(Observations data, SampleSizeSearch search) {
    Resampling resampling =
        new Resampling(
            data,
            RowStructure.of(data, RowStructure.Choice.AUTO),
            OptionalInt.of(PERMUTATIONS),
            search.planned().seed());
    return PilotAnalysis.of(
        TestAnalysis.of(data, List.of(search.planned().test()), resampling), search, share -> {});
  }

  /** An n that is not given counts as larger than any other. */
  private static int size(Optional<Scenario> scenario) {
    return scenario.flatMap(Scenario::answer).map(Answer::n).orElse(Integer.MAX_VALUE);
  }

  private static String median(IntStream sizes) {
    int[] sorted = sizes.sorted().toArray();
    return shown(sorted.length == 0 ? Integer.MAX_VALUE : sorted[sorted.length / 2]);
  }

  private static String shown(int size) {
    return size == Integer.MAX_VALUE ? "none" : Integer.toString(size);
  }
}
