package org.circpower.internal.scripts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.circpower.internal.sample.Batch;

/** Two new interpreters of one program, as two cores of a study would have. */
final class ProcessPair implements AutoCloseable {
  /** What one call gave. All of its numbers are NaN if it failed. */
  @SuppressWarnings("ArrayRecordComponent") // compared by content
  record Result(double[] numbers) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Result result && Arrays.equals(numbers, result.numbers);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(numbers);
    }
  }

  private final ScriptProgram program;
  private final List<Interpreter> processes = new ArrayList<>();

  ProcessPair(ScriptProgram program) {
    this.program = program;
    try {
      processes.add(program.start());
      processes.add(program.start());
      processes.forEach(program::loaded);
    } catch (RuntimeException e) {
      processes.forEach(Interpreter::close);
      throw e;
    }
  }

  /** Has process 0 or 1 make the calls in batches, as in a study. */
  List<Result> call(int process, ScriptFunction function, Calls calls) throws Interpreter.Lost {
    List<Result> results = new ArrayList<>();
    int size = calls.resultSize();
    int most = Batch.capacityFor(calls.n());
    for (int from = 0; from < calls.count(); from += most) {
      Calls some = calls.range(from, Math.min(calls.count(), from + most));
      Message request = some.request(function.name);
      double[] numbers =
          program.checked(request, ask(process, request, function.secondsFor(some))).numbers();
      for (int at = 0; at < numbers.length; at += size) {
        results.add(new Result(Arrays.copyOfRange(numbers, at, at + size)));
      }
    }
    return results;
  }

  /** The helpers that either has read from the disk. */
  Set<String> unwatched() throws Interpreter.Lost {
    Set<String> paths = new LinkedHashSet<>();
    for (int process = 0; process < processes.size(); process++) {
      ask(process, new Message(List.of("unwatched")), program.timeout()).texts().stream()
          .skip(1)
          .forEach(paths::add);
    }
    return paths;
  }

  private Message ask(int process, Message request, double seconds) throws Interpreter.Lost {
    // The other one is kept waiting, and must not run out of time for that.
    processes.forEach(one -> one.allow(Double.POSITIVE_INFINITY));
    return processes.get(process).ask(request, seconds);
  }

  /** The study goes on with them. */
  @Override
  public void close() {
    processes.forEach(program::giveBack);
  }
}
