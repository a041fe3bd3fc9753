package org.circpower.jobs.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.circpower.internal.scripts.InterpreterException;
import org.circpower.internal.simulation.Preflight;
import org.circpower.internal.simulation.SimulatorSpec;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.text.BadInputException;

/** Has the executors do one replicate, which needs the interpreter and the functions' packages. */
final class InterpreterCheck {
  private InterpreterCheck() {}

  static void run(JavaSparkContext context, StudyDefinition study) {
    SimulatorSpec spec = new SimulatorSpec(study);
    int cores = context.defaultParallelism();
    // A generator that is made in a process's first call takes its seed from that replicate.
    List<byte[]> tasks =
        IntStream.range(0, cores).mapToObj(index -> Preflight.oneReplicate(study, index)).toList();
    List<String> faults =
        context
            .parallelize(tasks, cores)
            .map(task -> fault(spec, task))
            .filter(fault -> !fault.isEmpty())
            .collect();
    if (!faults.isEmpty()) {
      throw new BadInputException("on an executor, " + faults.get(0));
    }
  }

  /** Empty if all is well. */
  private static String fault(SimulatorSpec spec, byte[] task) {
    try {
      spec.create().execute(task);
      return "";
    } catch (InterpreterException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
