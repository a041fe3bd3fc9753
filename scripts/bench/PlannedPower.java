import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RoundingStep;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.language.Names;
import org.circpower.internal.language.Node;
import org.circpower.internal.power.PilotAnalysis;
import org.circpower.internal.power.PlannedTest;
import org.circpower.internal.power.SampleSizeSearch;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.power.StudyRunner;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.scheduling.Checkpoints;
import org.circpower.internal.scheduling.LocalWorkers;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;
import org.circpower.jobs.studyfile.Settings;

/** Runs the test at each n that sample-size gives for a pilot. See planned-power. */
public final class PlannedPower {
  private static final double ALPHA = 0.05;
  private static final double POWER = 0.8;

  /** The power's standard error is then 0.006. */
  private static final int REPLICATES = 4000;

  /** Above this n the test gets 999 permutations for the sake of time, and so a little less power. */
  private static final int LARGEST_IN_FULL = 30;

  /** A test, a pilot's size, and the model and settings from which the pilot is drawn. */
  private static final List<String> PILOTS =
      List.of(
          "combined 5 wrapped_normal sigma1=1 sigma2=1 rho=0.999",
          "r2 5 wrapped_normal sigma1=1 sigma2=1 rho=0.999",
          "uniform_scores 6 bvm kappa1=0 kappa2=0 kappa12=200",
          "combined 6 cylinder kappa=2 rho2=0.999",
          "combined 8 bvm kappa1=1 kappa2=1 kappa12=10",
          "dcor 12 sine kappa1=2 kappa2=2 lambda=5",
          "combined 15 cylinder kappa=2 rho2=0.85",
          "r2 30 wrapped_normal sigma1=0.3 sigma2=0.3 rho=0.55",
          "combined 30 bvm kappa1=1.5 kappa2=1.5 kappa12=1",
          "combined 200 cylinder kappa=2 rho2=0.25",
          "r2 300 circula(margins=wrapped_cauchy) rho1=0.95 rho2=0.95 kappa12=1",
          "combined 400 bvm kappa1=1.5 kappa2=1.5 kappa12=0.3",
          "pycke 10 one_angle kappa=4",
          "pycke 40 one_angle kappa=1.2 rounding=22.5deg",
          "rao_spacing 40 one_angle(family=equal_modes) kappa=6",
          "combined 12 two_groups kappa1=8 kappa2=8 mu2=90deg",
          "combined 60 two_groups kappa1=2 kappa2=2 mu2=60deg share1=0.3 rounding=10deg");

  public static void main(String[] args) {
    System.out.println("| population | test | pilot | strength | n | power |\n|---|---|--:|--:|--:|--:|");
    for (String line : PILOTS) {
      List<String> words = List.of(line.split(" "));
      if (args.length > 1 && !words.get(2).matches(args[1] + ".*")) {
        continue;
      }
      Model model = Settings.model(words.get(2));
      int size = Integer.parseInt(words.get(1));
      Cell cell = Settings.cell(model, size, words.subList(3, words.size()), note -> {});
      HypothesisTest test =
          TestChoice.of(model.design())
              .onData(
                  Names.test(new Node.Word("", words.get(0)), model.design(), LoadedScripts.NONE));
      long seed = Long.parseLong(args[0]);
      PilotAnalysis analysis = analyse(draw(model, cell, seed, 0), test, seed);
      Stream.concat(analysis.best().stream(), analysis.cautious().stream())
          .filter(scenario -> scenario.answer().isPresent())
          .distinct()
          .forEach(
              scenario ->
                  System.out.printf(
                      "| %s | %s | %d | %.3f | %d | %.3f |%n",
                      String.join(" ", words.subList(2, words.size())),
                      test.id(),
                      size,
                      PilotAnalysis.strength(scenario),
                      scenario.answer().orElseThrow().n(),
                      power(scenario, test, -seed)));
    }
  }

  private static Observations draw(Model model, Cell cell, long seed, int index) {
    Sample sample = ReplicateStream.replicate(seed, model, cell, Phase.ALTERNATIVE, index);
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

  private static PilotAnalysis analyse(Observations data, HypothesisTest test, long seed) {
    Resampling resampling =
        new Resampling(
            data, RowStructure.of(data, RowStructure.Choice.INDEPENDENT), OptionalInt.empty(), seed);
    return PilotAnalysis.of(
        TestAnalysis.of(data, List.of(test), resampling),
        SampleSizeSearch.of(PlannedTest.of(test, ALPHA, seed), POWER, OptionalInt.empty()),
        share -> {});
  }

  /** As {@code test} would, which finds any rounding from the values. */
  private static boolean rejects(Observations data, HypothesisTest test, long seed) {
    Resampling resampling =
        new Resampling(data, RowStructure.independent(data.size()), OptionalInt.of(399), seed);
    return TestAnalysis.of(data, List.of(test), resampling).results().get(0).pValue() <= ALPHA;
  }

  /** On samples that the search never saw. One on which the test is undefined shows nothing. */
  private static double power(Scenario scenario, HypothesisTest test, long seed) {
    int n = scenario.answer().orElseThrow().n();
    if (!scenario.model().design().isPermutable()) {
      return IntStream.range(0, REPLICATES)
          .mapToDouble(i -> rejects(draw(scenario.model(), scenario.cell().withSize(n), seed, i), test, i) ? 1 : 0)
          .average()
          .orElseThrow();
    }
    int permutations = n <= LARGEST_IN_FULL ? Resampling.USUAL : 999;
    StudyDefinition study =
        new StudyDefinition(
            "planned-power",
            seed,
            scenario.model(),
            List.of(scenario.cell().withSize(n)),
            Map.of(),
            List.of(test),
            List.of(),
            List.of(ALPHA),
            REPLICATES,
            REPLICATES,
            OptionalDouble.empty(),
            new TestSettings(List.of(Calibration.PERMUTATION), permutations, Optional.empty(), 0),
            Optional.empty());
    LocalWorkers workers =
        new LocalWorkers(Simulator.of(study), Runtime.getRuntime().availableProcessors());
    return new StudyRunner(study, workers, Checkpoints.NONE, share -> {}, () -> false)
        .rows().stream()
            .filter(PowerRow.class::isInstance)
            .mapToDouble(row -> (double) ((PowerRow) row).rejections() / REPLICATES)
            .findFirst()
            .orElseThrow();
  }
}
