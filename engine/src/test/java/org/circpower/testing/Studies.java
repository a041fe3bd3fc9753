package org.circpower.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.power.ReplicateCounts;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;

/** Builds studies for tests. Each method changes this builder. */
public final class Studies {
  private final Model model;
  private List<Cell> cells;
  private long seed = 1;
  private List<HypothesisTest> tests = List.of();
  private List<Estimator> estimators = List.of();
  private List<Double> alphas = List.of(0.05);
  private ReplicateCounts counts = new ReplicateCounts(1000, 2000);
  private OptionalDouble precision = OptionalDouble.empty();
  private List<Calibration> calibrations = TestSettings.DEFAULT.calibrations();
  private int permutations = TestSettings.DEFAULT.permutations();
  private Optional<HypothesisTest> reference = Optional.empty();
  private long keep;

  public Studies(Model model, Cell... cells) {
    this.model = model;
    this.cells = List.of(cells);
  }

  public static Cell bvm(double kappa1, double kappa2, double kappa12, int n) {
    return Cell.defaults(BvmModel.INSTANCE, n)
        .with("kappa1", kappa1)
        .with("kappa2", kappa2)
        .with("kappa12", kappa12);
  }

  public Studies cells(List<Cell> all) {
    cells = all;
    return this;
  }

  public Studies seed(long value) {
    seed = value;
    return this;
  }

  public Studies tests(HypothesisTest... all) {
    tests = List.of(all);
    return this;
  }

  public Studies testsNamed(String... ids) {
    tests = Stream.of(ids).map(id -> Catalog.test(id, model.design()).orElseThrow()).toList();
    return this;
  }

  public Studies estimators(Estimator... all) {
    estimators = List.of(all);
    return this;
  }

  public Studies alphas(Double... all) {
    alphas = List.of(all);
    return this;
  }

  public Studies counts(long replicates, long nullReplicates) {
    counts = new ReplicateCounts(replicates, nullReplicates);
    return this;
  }

  public Studies precision(double target) {
    precision = OptionalDouble.of(target);
    return this;
  }

  public Studies calibrations(Calibration... all) {
    calibrations = List.of(all);
    return this;
  }

  public Studies permutations(int count) {
    permutations = count;
    return this;
  }

  public Studies compareWithFirst() {
    reference = Optional.of(tests.get(0));
    return this;
  }

  public Studies keep(long count) {
    keep = count;
    return this;
  }

  public StudyDefinition build() {
    return new StudyDefinition(
        "test",
        seed,
        model,
        cells,
        Map.of(),
        tests,
        estimators,
        alphas,
        counts.replicates(),
        counts.nullReplicates(),
        precision,
        new TestSettings(calibrations, permutations, reference, keep),
        Optional.empty());
  }
}
