package org.circpower.internal.scripts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.scripts.ProcessPair.Result;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/**
 * Looks at what functions do in two new processes. Each process first makes calls of its own, and
 * then some of the other's, singly and backwards, which shows any dependence on earlier calls.
 */
public final class ScriptTrial {
  /** For each process. A test may be slow, and its results need not differ from each other. */
  private static final int MODEL_CALLS = 8;

  private static final int TEST_CALLS = 3;

  /** Sums of angles stay within two turns, and wrapped distributions have few values beyond. */
  private static final double FAR = 2 * Angles.TAU;

  private static final double MOST_FAR_SHARE = 0.25;

  private final Set<String> irreproducible = new LinkedHashSet<>();
  private final Map<String, Text> doubtfulUnits = new LinkedHashMap<>();
  private final Set<String> unwatched = new LinkedHashSet<>();

  private ScriptTrial() {}

  /**
   * Tries each function in its cells, and gives the warnings.
   *
   * @throws BadInputException if a model's samples repeat
   */
  public static List<Text> run(Map<ScriptFunction, List<Cell>> cells) {
    ScriptTrial trial = new ScriptTrial();
    cells.keySet().stream()
        .collect(groupingBy(function -> function.program, LinkedHashMap::new, toList()))
        .forEach((program, functions) -> trial.tryAll(program, functions, cells));
    return trial.warnings();
  }

  private void tryAll(
      ScriptProgram program,
      List<ScriptFunction> functions,
      Map<ScriptFunction, List<Cell>> cells) {
    int next = 0;
    while (next < functions.size()) {
      try (ProcessPair pair = new ProcessPair(program)) {
        while (next < functions.size()) {
          ScriptFunction function = functions.get(next++);
          for (Cell cell : cells.getOrDefault(function, List.of())) {
            tryOne(pair, function, cell);
          }
          unwatched.addAll(pair.unwatched());
        }
      } catch (Interpreter.Lost e) {
        // The study counts and reports the calls that end a process. The rest get a new pair.
      }
    }
  }

  private void tryOne(ProcessPair pair, ScriptFunction function, Cell cell)
      throws Interpreter.Lost {
    RandomGenerator random = new ReplicateRandom("trial " + cell.key());
    function.cost(cell); // the time that a batch is allowed rests on this
    int count = function instanceof ModelFunction ? MODEL_CALLS : TEST_CALLS;
    List<Calls> calls =
        List.of(function.trial(cell, count, random), function.trial(cell, count, random));
    List<List<Result>> results =
        List.of(pair.call(0, function, calls.get(0)), pair.call(1, function, calls.get(1)));
    if (function instanceof ModelFunction model) {
      List<Result> first = samples(results.get(0));
      List<Result> second = samples(results.get(1));
      refuseRepeats(model, cell, first, second);
      unitsWarning(model, cell, Stream.concat(first.stream(), second.stream()).toList())
          .ifPresent(warning -> doubtfulUnits.putIfAbsent(model.id(), warning));
    }
    for (int process = 0; process < 2; process++) {
      for (int call = count - 1; call >= count - TEST_CALLS; call--) {
        Result again = pair.call(1 - process, function, calls.get(process).only(call)).get(0);
        if (!again.equals(results.get(process).get(call))) {
          irreproducible.add(function.id());
        }
      }
    }
  }

  private static List<Result> samples(List<Result> results) {
    return results.stream()
        .filter(result -> DoubleStream.of(result.numbers()).allMatch(Double::isFinite))
        .toList();
  }

  /**
   * A model with few possible samples repeats some by chance, but not half of so few. If only two
   * calls succeeded, their being equal is no evidence.
   */
  private static void refuseRepeats(
      ModelFunction model, Cell cell, List<Result> first, List<Result> second) {
    Set<Result> distinct = new HashSet<>(first);
    int inFirst = distinct.size();
    distinct.addAll(second);
    int drawn = first.size() + second.size();
    if (drawn <= 2 || 2 * distinct.size() > drawn) {
      return;
    }
    boolean isR = model.language() == ScriptLanguage.R;
    String cause;
    if (distinct.size() > 1 && inFirst == first.size()) {
      cause =
          "gives the same samples in every process, so a study would count each several times."
              + " It keeps a generator that circpower cannot find and seed. Draw with "
              + (isR ? "R's own functions, such as rnorm()" : "default_rng(), called inside it");
    } else {
      String what =
          distinct.size() == 1
              ? "gives the same sample every time"
              : "gave only %s different samples in %s calls".formatted(distinct.size(), drawn);
      cause =
          ("%s, at %s, so no power can be found from it. The usual cause is a seed that is set"
                  + " inside it, as by %s. Remove that, since circpower seeds every call")
              .formatted(what, cell, isR ? "set.seed(1)" : "default_rng(1) or seed(1)");
    }
    throw model.refusal(cause);
  }

  private static Optional<Text> unitsWarning(ModelFunction model, Cell cell, List<Result> samples) {
    Design design = model.design();
    for (int side = 0; side < design.columns().size(); side++) {
      long skipped = (long) side * cell.n();
      double[] sizes =
          samples.stream()
              .flatMapToDouble(one -> DoubleStream.of(one.numbers()).skip(skipped).limit(cell.n()))
              .map(Math::abs)
              .toArray();
      long far = DoubleStream.of(sizes).filter(size -> size > FAR).count();
      if (design.isAngle(side) && far > MOST_FAR_SHARE * sizes.length) {
        return Optional.of(
            Text.fill(
                "%s returns angles as large as %s, which are read as radians. If they are degrees"
                    + " or hours, every result for this model is wrong: convert them to radians.",
                model.id(), Formats.count(Math.round(DoubleStream.of(sizes).max().orElseThrow()))));
      }
      if (side > 0 && design.isAngle(side) && looksLikeGroups(sizes)) {
        return Optional.of(
            Text.fill(
                "%s returns only whole numbers in its second column, which are read as angles. If they"
                    + " are groups, every result for this model is wrong: name that column group.",
                model.id()));
      }
    }
    return Optional.empty();
  }

  private static boolean looksLikeGroups(double[] values) {
    return DoubleStream.of(values).allMatch(value -> value == Math.rint(value))
        && DoubleStream.of(values).distinct().count() > 1;
  }

  private List<Text> warnings() {
    List<Text> warnings = new ArrayList<>();
    for (String id : irreproducible) {
      warnings.add(
          Text.fill(
              "The digits of this study will differ from run to run, because %s gave two results"
                  + " for the same seed. It uses random numbers that circpower cannot seed, or"
                  + " remembers its earlier calls.",
              id));
    }
    warnings.addAll(doubtfulUnits.values());
    for (String path : unwatched) {
      warnings.add(
          Text.fill(
              "A script reads %s, which circpower does not send to a cluster's machines or check for changes."
                  + " After changing it, give the study a new results directory. A file of R or"
                  + " Python code is sent and checked if the script loads it outside its functions.",
              path));
    }
    return warnings;
  }
}
