package org.circpower.internal.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.circpower.internal.scripts.ScriptFunction;
import org.circpower.internal.scripts.ScriptTrial;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;

/** Finds what is wrong with a model, test or estimator, before any real work is spent on it. */
public final class Preflight {
  private static final int ATTEMPTS = 1000;

  private static final int MOST_CELLS_OF_A_MODEL = 12;

  /** From this size on, even a model of a few directions seldom repeats a sample by chance. */
  private static final int SIZE_TO_TRY = 20;

  private Preflight() {}

  /**
   * Tries each test and estimator on one cell after another until it gives a result. One that works
   * costs a single replicate, and one that is undefined in only some cells passes.
   */
  public static Optional<FailureSummary> alwaysFailing(StudyDefinition study) {
    List<TallyRequest<?>> unproven = oneOfEach(study);
    Simulator simulator = Simulator.of(study);
    Map<TallyRequest<?>, FailureSummary> first = new HashMap<>();
    int cells = Math.min(study.cells().size(), ATTEMPTS);
    for (int attempt = 0; attempt < ATTEMPTS && !unproven.isEmpty(); attempt++) {
      int position = (int) ((long) (attempt % cells) * study.cells().size() / cells);
      ReplicateStream stream = new ReplicateStream(Phase.ALTERNATIVE, study.cells().get(position));
      Block block = new Block(stream, attempt / cells, attempt / cells + 1, List.copyOf(unproven));
      Iterator<TallyRequest<?>> requests = block.requests().iterator();
      for (PartialTally tally : simulator.run(block)) {
        TallyRequest<?> request = requests.next();
        if (tally.tally().size() > 0) {
          unproven.remove(request);
        } else {
          first.putIfAbsent(
              request, tally.failures().byComponent().get(0).summary(stream, ATTEMPTS));
        }
      }
    }
    return unproven.stream().findFirst().map(first::get);
  }

  /**
   * Tries the functions of scripts, and gives what the user should know before any result.
   *
   * @throws BadInputException if a model's samples repeat
   */
  public static List<Text> tryScripts(List<StudyDefinition> studies) {
    Map<ScriptFunction, List<Cell>> trials = new LinkedHashMap<>();
    Set<String> tests = new HashSet<>();
    for (StudyDefinition study : studies) {
      for (ScriptFunction model : ScriptFunction.among(List.of(study.model()))) {
        trials.put(model, Thinning.evenly(cellsToTry(study), MOST_CELLS_OF_A_MODEL));
      }
      for (ScriptFunction test : ScriptFunction.among(study.tests())) {
        if (tests.add(test.id())) {
          trials.put(test, cellsToTry(study).subList(0, 1));
        }
      }
    }
    return ScriptTrial.run(trials);
  }

  /** One cell of each population, small enough to be quick. */
  private static List<Cell> cellsToTry(StudyDefinition study) {
    Map<Cell, Cell> byPopulation = new LinkedHashMap<>();
    for (Cell cell : study.cells()) {
      byPopulation.merge(cell.withSize(0), cell, Preflight::betterToTry);
    }
    return List.copyOf(byPopulation.values());
  }

  private static Cell betterToTry(Cell one, Cell other) {
    Cell smaller = one.n() < other.n() ? one : other;
    Cell larger = one.n() < other.n() ? other : one;
    return smaller.n() >= SIZE_TO_TRY ? smaller : larger;
  }

  /** A task that calls the model, and each test and estimator, once. */
  public static byte[] oneReplicate(StudyDefinition study, int index) {
    ReplicateStream stream = new ReplicateStream(Phase.ALTERNATIVE, study.cells().get(0));
    return Bytes.encode(
        List.of(new Block(stream, index, index + 1L, oneOfEach(study))), Block::write);
  }

  private static List<TallyRequest<?>> oneOfEach(StudyDefinition study) {
    List<TallyRequest<?>> requests = new ArrayList<>();
    study
        .tests()
        .forEach(test -> requests.add(TallyRequest.above(test, Calibration.EMPIRICAL, List.of())));
    study.estimators().forEach(estimator -> requests.add(TallyRequest.errors(estimator)));
    return requests;
  }
}
