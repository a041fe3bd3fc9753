package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.comparison.EstimationChecks;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.EstimationTables;
import org.circpower.jobs.tables.Labels;

/**
 * Which estimators have the least error, which are biased, and whose intervals miss. Faults are
 * told by quantity, as the biases of two quantities have different units.
 */
final class EstimationFindings {
  private final StudyMetadata study;
  private final CellRows<EstimationRow> estimation;
  private final Labels labels;
  private final EstimationChecks checks;
  private final List<Text> faults = new ArrayList<>();
  private final List<Cell> ofBias = new ArrayList<>();
  private final List<Cell> ofCoverage = new ArrayList<>();

  EstimationFindings(StudyMetadata study, CellRows<EstimationRow> estimation) {
    this.study = study;
    this.estimation = estimation;
    labels = new Labels(study);
    checks = new EstimationChecks(estimation.all().size(), study.estimators().size());
    for (String quantity : EstimationTables.quantities(estimation)) {
      List<EstimationRow> rows = those(estimation.all(), row -> row.quantity().equals(quantity));
      Text found = Text.join(" ", List.of(bias(rows), coverage(rows)));
      if (!found.isEmpty()) {
        faults.add(Text.of(Symbols.of(quantity), ": ", found));
      }
    }
  }

  List<Text> sentences() {
    List<Text> sentences = new ArrayList<>(comparisons());
    sentences.addAll(faults);
    if (faults.isEmpty()) {
      sentences.add(
          Text.of(
              "No estimator is shown to have a large bias, or intervals that cover the true value too rarely."));
    }
    return sentences;
  }

  /** The cells that the sentences name for their bias, which a figure must show. */
  List<Cell> ofBias() {
    return ofBias;
  }

  List<Cell> ofCoverage() {
    return ofCoverage;
  }

  private List<Text> comparisons() {
    List<Text> sentences = new ArrayList<>();
    List<EstimationRow> wins =
        those(estimation.all(), row -> checks.beatsAll(row, estimation.of(row.cell())));
    for (String estimator : study.estimators()) {
      List<EstimationRow> own = those(wins, row -> row.estimator().equals(estimator));
      if (!own.isEmpty()) {
        sentences.add(
            Text.fill(
                "%s has a smaller mean squared error than every other estimator for %s.",
                labels.of(estimator), byQuantity(own)));
      }
    }
    if (sentences.isEmpty() && study.estimators().size() > 1) {
      sentences.add(
          Text.of(
              "No estimator is shown to have a smaller mean squared error than all the others."));
    }
    return sentences;
  }

  /** Each quantity with the number of its cells and the first of them. */
  private Text byQuantity(List<EstimationRow> wins) {
    List<Text> parts = new ArrayList<>();
    for (String quantity : wins.stream().map(EstimationRow::quantity).distinct().toList()) {
      List<EstimationRow> own = those(wins, row -> row.quantity().equals(quantity));
      Text first = estimation.where(own.get(0).cell());
      parts.add(
          Text.of(
              counted(own, row -> Symbols.of(quantity)),
              first.between(own.size() == 1 ? " (" : " (first at ", ")")));
    }
    return Text.join(", and for ", parts);
  }

  /** The largest bias may lie where the spread is larger still, so every row competes for it. */
  private Text bias(List<EstimationRow> rows) {
    List<EstimationRow> biased = those(rows, checks::hasLargeBias);
    if (biased.isEmpty()) {
      return Text.EMPTY;
    }
    EstimationRow worst = worst(rows, row -> Math.abs(row.bias()));
    Text largest =
        biased.contains(worst)
            ? Text.of("The largest bias is ", biasAt(worst))
            : Text.fill(
                "The largest of those is %s. The largest bias in any cell is %s",
                biasAt(worst(biased, row -> Math.abs(row.bias()))), biasAt(worst));
    return Text.fill(
        "The bias is over half the root mean squared error for %s. %s.",
        estimators(biased), largest);
  }

  private Text biasAt(EstimationRow row) {
    return Text.of(Formats.estimate(row.bias(), row.biasMcse()), ", for ", place(row, ofBias));
  }

  private Text coverage(List<EstimationRow> rows) {
    List<EstimationRow> missing = those(rows, checks::coversTooRarely);
    if (missing.isEmpty()) {
      return Text.EMPTY;
    }
    EstimationRow worst = worst(rows, row -> -row.coverage());
    return Text.fill(
        "The 95% intervals cover the true value too rarely for %s. The lowest coverage is %s, for %s.",
        estimators(missing),
        Formats.estimate(worst.coverage(), worst.coverageMcse()),
        place(worst, ofCoverage));
  }

  private Text place(EstimationRow row, List<Cell> named) {
    named.add(row.cell());
    return Text.of(labels.brief(row.estimator()), estimation.where(row.cell()).between(" at ", ""));
  }

  private Text estimators(List<EstimationRow> rows) {
    return counted(rows, row -> labels.brief(row.estimator()));
  }

  /** The names with the number of their cells: "a in 3 of 9 cells, and for b in 1 of 9 cells". */
  private Text counted(List<EstimationRow> rows, Function<EstimationRow, Text> name) {
    Map<Text, Integer> counts = new LinkedHashMap<>();
    rows.forEach(row -> counts.merge(name.apply(row), 1, Integer::sum));
    Map<Integer, List<Text>> byCount = new TreeMap<>(Comparator.reverseOrder());
    counts.forEach(
        (one, count) -> byCount.computeIfAbsent(count, any -> new ArrayList<>()).add(one));
    int cells = estimation.cells().size();
    List<Text> parts = new ArrayList<>();
    byCount.forEach(
        (count, names) ->
            parts.add(
                Text.of(
                    Text.list(names),
                    cells == 1
                        ? ""
                        : (names.size() > 1 ? ", each in " : " in ")
                            + Words.share(count, cells, "cell"))));
    return Text.join(", and for ", parts);
  }

  private static List<EstimationRow> those(
      List<EstimationRow> rows, Predicate<EstimationRow> wanted) {
    return rows.stream().filter(wanted).toList();
  }

  private static EstimationRow worst(
      List<EstimationRow> rows, ToDoubleFunction<EstimationRow> badness) {
    return Collections.max(
        those(rows, row -> !Double.isNaN(badness.applyAsDouble(row))),
        Comparator.comparingDouble(badness));
  }
}
