package org.circpower.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ComparisonRow;
import org.circpower.internal.study.PowerRow;

/**
 * The tests in order of their mean power over the alternatives.
 *
 * <p>Tests see the same samples, and cells share critical values. Errors whose correlation is not
 * recorded are added, which bounds the error of their sum or difference whatever it is. With a
 * reference test, the errors added are those of the paired differences from it.
 */
public final class PowerRanking {
  private final List<CalibratedTest> ranked;

  /** For each alternative, the scores in the order of {@link #ranked}. */
  private final Map<Cell, Score[]> scores = new LinkedHashMap<>();

  private final double threshold;
  private final List<Standing> standings;

  /**
   * A power, or a mean of powers.
   *
   * @param pairedError that of its difference from the reference's; infinite if that is unknown
   */
  public record Score(CalibratedTest test, double power, double error, double pairedError) {
    /** A bound on the standard error of the difference. */
    public double errorBeside(Score other) {
      return Math.min(error + other.error, pairedError + other.pairedError);
    }
  }

  /** An alternative in which a rival is shown to have more power. */
  public record Defeat(Cell cell, Score own, Score rival) {}

  /**
   * One test's place.
   *
   * @param beaten in how many alternatives some other test is shown to have more power
   * @param worst the one of them with the widest gap
   * @param shortfall the most by which it is behind the best test of an alternative
   */
  public record Standing(Score mean, int beaten, Optional<Defeat> worst, double shortfall) {
    public CalibratedTest test() {
      return mean.test;
    }
  }

  /**
   * Leaves out a test whose power is missing in every cell, and then any cell in which some test's
   * power is missing.
   *
   * @param parameters gives those of a cell's model
   */
  public PowerRanking(
      List<PowerRow> power,
      List<ComparisonRow> comparisons,
      Function<Cell, List<Parameter>> parameters,
      List<CalibratedTest> candidates,
      double alpha) {
    List<PowerRow> rows =
        power.stream()
            .filter(row -> row.alpha() == alpha && Double.isFinite(row.power()))
            .filter(row -> !row.cell().meetsNull(parameters.apply(row.cell())))
            .toList();
    Set<CalibratedTest> present = rows.stream().map(CalibratedTest::of).collect(Collectors.toSet());
    ranked = candidates.stream().filter(present::contains).toList();
    for (PowerRow row : rows) {
      int index = ranked.indexOf(CalibratedTest.of(row));
      if (index >= 0) {
        scores.computeIfAbsent(row.cell(), any -> new Score[ranked.size()])[index] =
            new Score(ranked.get(index), row.power(), row.error(), Double.POSITIVE_INFINITY);
      }
    }
    scores.values().removeIf(cell -> Arrays.asList(cell).contains(null));
    comparisons.stream().filter(row -> row.alpha() == alpha).forEach(this::pair);
    threshold = Evidence.threshold((scores.size() + 1.0) * ranked.size() * (ranked.size() - 1.0));
    standings =
        IntStream.range(0, scores.isEmpty() ? 0 : ranked.size())
            .mapToObj(index -> standing(index, parameters))
            .sorted(Comparator.comparingDouble(standing -> -standing.mean.power))
            .toList();
  }

  public List<Standing> standings() {
    return standings;
  }

  public List<Cell> alternatives() {
    return List.copyOf(scores.keySet());
  }

  /**
   * The tests whose mean power no other is shown to exceed. Every rival is tried, because paired
   * errors let the reference beat a test that the highest cannot.
   */
  public List<Standing> leaders() {
    return standings.stream()
        .filter(one -> standings.stream().noneMatch(other -> beats(other.mean, one.mean)))
        .toList();
  }

  /** Whether one is shown to be higher, allowing for all the comparisons of the ranking. */
  public boolean beats(Score one, Score other) {
    return one.power - other.power > threshold * one.errorBeside(other);
  }

  /** How far a ranked test's power is behind the highest in an alternative. */
  public double shortfall(CalibratedTest test, Cell alternative) {
    return shortfall(Objects.requireNonNull(scores.get(alternative)), ranked.indexOf(test));
  }

  private static double shortfall(Score[] cell, int index) {
    return Arrays.stream(cell).mapToDouble(Score::power).max().orElseThrow() - cell[index].power;
  }

  private void pair(ComparisonRow row) {
    Score[] cell = scores.get(row.cell());
    int own = ranked.indexOf(new CalibratedTest(row.test(), row.calibration()));
    int reference = ranked.indexOf(new CalibratedTest(row.reference(), row.calibration()));
    // Where two tests never disagreed, the interval has a width and the standard error has none.
    double error = Math.max(row.mcse(), (row.ciHigh() - row.ciLow()) / (2 * Normal.UPPER_POINT));
    if (cell != null && own >= 0 && reference >= 0 && Double.isFinite(error)) {
      cell[own] = paired(cell[own], error);
      cell[reference] = paired(cell[reference], 0);
    }
  }

  private static Score paired(Score score, double error) {
    return new Score(score.test, score.power, score.error, error);
  }

  private Standing standing(int index, Function<Cell, List<Parameter>> parameters) {
    List<Defeat> defeats = new ArrayList<>();
    scores.forEach(
        (cell, all) ->
            Arrays.stream(all)
                .filter(rival -> beats(rival, all[index]))
                .max(Comparator.comparingDouble(Score::power))
                .ifPresent(rival -> defeats.add(new Defeat(cell, all[index], rival))));
    return new Standing(
        new Score(
            ranked.get(index),
            scores.values().stream().mapToDouble(cell -> cell[index].power).sum() / scores.size(),
            errorOfMean(index, parameters, Score::error),
            errorOfMean(index, parameters, Score::pairedError)),
        defeats.size(),
        defeats.stream().max(Comparator.comparingDouble(one -> one.rival.power - one.own.power)),
        scores.values().stream().mapToDouble(cell -> shortfall(cell, index)).max().orElseThrow());
  }

  /** Cells are independent, but for those that share an empirical critical value. */
  private double errorOfMean(
      int index, Function<Cell, List<Parameter>> parameters, ToDoubleFunction<Score> error) {
    boolean shared = ranked.get(index).isEmpirical();
    Map<Cell, Double> sums = new LinkedHashMap<>();
    scores.forEach(
        (cell, all) ->
            sums.merge(
                shared ? cell.withoutDependence(parameters.apply(cell)) : cell,
                error.applyAsDouble(all[index]),
                Double::sum));
    return Math.sqrt(sums.values().stream().mapToDouble(sum -> sum * sum).sum()) / scores.size();
  }
}
