package org.circpower.internal.scripts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;

/**
 * A function of a script, as a study names it. It is serializable with its script's text, which is
 * how executors get it, and any number of threads may share it.
 */
public abstract class ScriptFunction implements Component, Serializable {
  private static final long serialVersionUID = 1;

  /** A function that keeps ending its interpreter would make a study take for ever. */
  private static final int MOST_LOST_CALLS = 5;

  /** How much slower than measured a batch may be, before its time counts against the limit. */
  private static final double SLACK = 4;

  final String name;
  final Signature signature;
  final ScriptProgram program;
  private final MeasuredCost measured = new MeasuredCost();
  private final AtomicInteger lostCalls = new AtomicInteger();
  private volatile boolean hasAnswered;

  ScriptFunction(ScriptProgram program, String name) {
    this.program = program;
    this.name = name;
    signature = Signature.of(program, name);
  }

  /** Those of these components that are written in scripts. */
  public static List<ScriptFunction> among(List<? extends Component> components) {
    return components.stream()
        .filter(ScriptFunction.class::isInstance)
        .map(ScriptFunction.class::cast)
        .toList();
  }

  @Override
  public String description() {
    return signature.description().isEmpty() ? "Written in " + language() : signature.description();
  }

  @Override
  public ReadableName readableName() {
    ReadableName plain = ReadableName.ofId(id());
    return signature.label().isEmpty() ? plain : new ReadableName(signature.label(), plain.told());
  }

  @Override
  public String version() {
    return program.version();
  }

  @Override
  public double cost(Cell cell) {
    return measured.nanos(cell.n(), count -> call(trial(cell, count, new ReplicateRandom("cost"))));
  }

  public ScriptLanguage language() {
    return program.language();
  }

  public String interpreterVersion() {
    return program.interpreterVersion();
  }

  /** What a user sets to make this function known. */
  public List<Map.Entry<Setting, String>> settings() {
    return program.settings();
  }

  /** Ends the idle interpreters that this JVM has for it. */
  public void release() {
    program.release();
  }

  /** Calls that take about as long as those of this cell. */
  abstract Calls trial(Cell cell, int count, RandomGenerator random);

  BadInputException refusal(String reason) {
    return new BadInputException("the " + language() + " function " + name + " " + reason);
  }

  /** The reply has each call's error or "", and each call's numbers. */
  final Message call(Calls calls) {
    try {
      return ask(calls);
    } catch (Interpreter.Lost e) {
      return calls.count() == 1 && e.timedOut ? failure(calls, e) : oneByOne(calls);
    }
  }

  /** Finds the calls that are at fault. If the process was killed from outside, none is. */
  private Message oneByOne(Calls calls) {
    List<String> errors = new ArrayList<>();
    int size = calls.resultSize();
    double[] results = new double[size * calls.count()];
    for (int i = 0; i < calls.count(); i++) {
      Message reply;
      try {
        reply = ask(calls.only(i));
      } catch (Interpreter.Lost e) {
        reply = failure(calls, e);
      }
      errors.add(reply.texts().get(0));
      System.arraycopy(reply.numbers(), 0, results, size * i, size);
    }
    return new Message(errors, results);
  }

  /** The time limit of one call, and the expected time of the others. */
  final double secondsFor(Calls calls) {
    return program.timeout() + SLACK * (calls.count() - 1) * measured.known(calls.n()) / 1e9;
  }

  private Message ask(Calls calls) throws Interpreter.Lost {
    Message reply = program.ask(calls.request(name), secondsFor(calls));
    hasAnswered = true;
    return reply;
  }

  private Message failure(Calls calls, Interpreter.Lost lost) {
    String error = language() + " " + lost.getMessage();
    if (!hasAnswered || lostCalls.incrementAndGet() > MOST_LOST_CALLS) {
      String message =
          "%s failed %s, at n = %s: %s"
              .formatted(
                  id(), hasAnswered ? "again and again" : "on its first call", calls.n(), error);
      throw lost.timedOut
          ? new InterpreterException(message, Setting.SCRIPT_TIMEOUT.advised("(%s allows more)"))
          : new InterpreterException(message);
    }
    double[] none = new double[calls.resultSize()];
    Arrays.fill(none, Double.NaN);
    return new Message(List.of(error), none);
  }
}
