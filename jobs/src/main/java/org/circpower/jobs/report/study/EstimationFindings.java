package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.circpower.internal.study.EstimationRow;
import org.circpower.jobs.store.Design;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Digits;
import org.circpower.jobs.tables.Symbols;
import org.circpower.jobs.tables.Text;

/** Which estimators have the least error, which are biased, and whose intervals miss. */
record EstimationFindings(Design study, CellRows<EstimationRow> estimation) {
  static final double NOMINAL_COVERAGE = 0.95;

  List<Text> sentences() {
    List<Text> sentences = new ArrayList<>(comparisons());
    double threshold = Evidence.threshold(2.0 * estimation.all().size());
    List<Text> faults = new ArrayList<>();
    for (String estimator : study.estimators()) {
      faults.add(bias(rows(estimator, row -> isBiased(row, threshold))));
      faults.add(coverage(rows(estimator, row -> undercoverage(row) > threshold)));
    }
    boolean none = faults.stream().allMatch(Text::isEmpty);
    sentences.addAll(
        none
            ? List.of(
                Text.of(
                    "No estimator is shown to have a large bias, or intervals that cover too"
                        + " rarely."))
            : faults);
    return sentences;
  }

  private List<Text> comparisons() {
    int count = study.estimators().size();
    if (count < 2) {
      return List.of();
    }
    double threshold = Evidence.threshold(estimation.all().size() * (count - 1.0));
    List<Text> sentences = new ArrayList<>();
    for (String estimator : study.estimators()) {
      List<EstimationRow> wins = rows(estimator, row -> beatsAll(row, threshold));
      if (!wins.isEmpty()) {
        sentences.add(
            Text.of(
                Symbols.of(estimator),
                " has a smaller mean squared error than every other estimator for ",
                quantities(wins),
                "."));
      }
    }
    return sentences.isEmpty()
        ? List.of(
            Text.of(
                "No estimator is shown to have a smaller mean squared error than all the others."))
        : sentences;
  }

  private boolean beatsAll(EstimationRow row, double threshold) {
    List<EstimationRow> rivals =
        estimation.of(row.cell()).stream()
            .filter(other -> other.quantity().equals(row.quantity()) && !other.equals(row))
            .toList();
    return !rivals.isEmpty()
        && rivals.stream()
            .allMatch(
                other -> other.mse() - row.mse() > threshold * (other.mseMcse() + row.mseMcse()));
  }

  /** Large means over half the root mean squared error, at both ends of their own errors. */
  private static boolean isBiased(EstimationRow row, double threshold) {
    return Math.abs(row.bias()) - threshold * row.biasMcse()
        > Math.sqrt(row.mse() + threshold * row.mseMcse()) / 2;
  }

  /** Not every replicate has an interval, so their number is read off the standard error. */
  private static double undercoverage(EstimationRow row) {
    double missed = 1 - row.coverage();
    double intervals = (double) (row.replicates() - row.failures());
    if (row.coverageMcse() > 0 && missed > 0 && missed < 1) {
      intervals =
          Math.min(intervals, missed * (1 - missed) / (row.coverageMcse() * row.coverageMcse()));
    }
    return Evidence.above(
        missed * intervals, intervals, (1 + Evidence.TOLERANCE) * (1 - NOMINAL_COVERAGE));
  }

  private Text bias(List<EstimationRow> rows) {
    if (rows.isEmpty()) {
      return Text.EMPTY;
    }
    EstimationRow worst = worst(rows, row -> row.bias() * row.bias() / row.mse());
    return Text.of(
        Symbols.of(worst.estimator()),
        " has a large bias for ",
        quantities(rows),
        ". It is most marked for ",
        example(worst, Digits.estimate(worst.bias(), worst.biasMcse())));
  }

  private Text coverage(List<EstimationRow> rows) {
    if (rows.isEmpty()) {
      return Text.EMPTY;
    }
    EstimationRow worst = worst(rows, row -> -row.coverage());
    return Text.of(
        "The 95% intervals of ",
        Symbols.of(worst.estimator()),
        " cover too rarely for ",
        quantities(rows),
        ". Coverage is lowest for ",
        example(worst, Digits.estimate(worst.coverage(), worst.coverageMcse())));
  }

  private Text example(EstimationRow row, Text value) {
    return Text.of(
        Symbols.of(row.quantity()),
        ", at ",
        value,
        estimation.where(row.cell()).between(" (", ")"),
        ".");
  }

  private Text quantities(List<EstimationRow> rows) {
    List<Text> parts = new ArrayList<>();
    byQuantity(rows).forEach((quantity, some) -> parts.add(inSettings(quantity, some)));
    return Text.list(parts);
  }

  private Text inSettings(String quantity, List<EstimationRow> rows) {
    int settings = estimation.cells().size();
    return Text.of(
        Symbols.of(quantity),
        settings == 1 ? "" : " (" + Words.share(rows.size(), settings, "setting") + ")");
  }

  private List<EstimationRow> rows(String estimator, Predicate<EstimationRow> wanted) {
    return estimation.all().stream()
        .filter(row -> row.estimator().equals(estimator))
        .filter(wanted)
        .toList();
  }

  private static Map<String, List<EstimationRow>> byQuantity(List<EstimationRow> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                EstimationRow::quantity, LinkedHashMap::new, Collectors.toList()));
  }

  private static EstimationRow worst(
      List<EstimationRow> rows, ToDoubleFunction<EstimationRow> badness) {
    return Collections.max(rows, Comparator.comparingDouble(badness));
  }
}
