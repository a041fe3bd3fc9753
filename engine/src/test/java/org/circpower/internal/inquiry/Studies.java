package org.circpower.internal.inquiry;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Catalog;
import org.circpower.internal.study.Study;

/** Builds studies for tests. Each method changes this builder. */
final class Studies {
  private final Model model;
  private List<Cell> cells;
  private long seed = 1;
  private List<IndependenceTest> tests = List.of();
  private List<Estimator> estimators = List.of();
  private List<Double> alphas = List.of(0.05);
  private Counts counts = new Counts(1000, 2000);
  private OptionalDouble precision = OptionalDouble.empty();

  Studies(Model model, Cell... cells) {
    this.model = model;
    this.cells = List.of(cells);
  }

  static Cell bvm(double kappa1, double kappa2, double kappa12, int n) {
    return Cell.defaults(BvmModel.INSTANCE, n)
        .with("kappa1", kappa1)
        .with("kappa2", kappa2)
        .with("kappa12", kappa12);
  }

  Studies cells(List<Cell> all) {
    cells = all;
    return this;
  }

  Studies seed(long value) {
    seed = value;
    return this;
  }

  Studies tests(IndependenceTest... all) {
    tests = List.of(all);
    return this;
  }

  Studies testsNamed(String... ids) {
    tests = Stream.of(ids).map(id -> Catalog.test(id).orElseThrow()).toList();
    return this;
  }

  Studies estimators(Estimator... all) {
    estimators = List.of(all);
    return this;
  }

  Studies alphas(Double... all) {
    alphas = List.of(all);
    return this;
  }

  Studies counts(long replicates, long nullReplicates) {
    counts = new Counts(replicates, nullReplicates);
    return this;
  }

  Studies precision(double target) {
    precision = OptionalDouble.of(target);
    return this;
  }

  Study build() {
    return new Study(
        "test",
        seed,
        model,
        cells,
        tests,
        estimators,
        alphas,
        counts.replicates(),
        counts.nullReplicates(),
        precision);
  }
}
