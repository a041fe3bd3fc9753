package org.circpower.internal.scripts;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;

/**
 * The scripts of one language, and the interpreters that have loaded them. A request borrows an
 * idle interpreter or starts one, so a JVM has as many as it has threads at work.
 *
 * <p>The first text of a reply is empty, or else says why the request could not be met.
 *
 * <pre>
 * request: texts; numbers                         reply: further texts; numbers
 * load, each file's name and code                 version, the functions' names
 * describe, function                              see {@link Signature}
 * test or model, function, each argument's name   each call's error, or "";
 *   and word; n, columns, calls, each argument's    each call's statistic and p-value,
 *   number, seeds, a test's samples                 or its sample
 * </pre>
 *
 * A sample is its columns, one after another. An argument is its number if its word is empty.
 */
final class ScriptProgram implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double LEAST_SECONDS_TO_LOAD = 60;

  /** An executor is not told when a study ends, so its interpreters go when they are left idle. */
  private static final double IDLE_SECONDS = 15;

  /** By command and digest, since every task has its own copy of the program. */
  private static final Map<String, Deque<Interpreter>> IDLE = new ConcurrentHashMap<>();

  private final ScriptLanguage language;
  private final String command;
  private final ScriptSource[] sources;
  private final double timeout;
  private final String digest;
  private final String interpreterVersion;
  private final String[] functions;

  /** Loads the scripts, which runs them. */
  ScriptProgram(
      ScriptLanguage language, String command, List<ScriptSource> sources, double timeout) {
    this.language = language;
    this.command = command;
    this.sources = sources.toArray(ScriptSource[]::new);
    this.timeout = timeout;
    String code = sources.stream().map(ScriptSource::code).collect(Collectors.joining("\0"));
    digest = HexFormat.of().toHexDigits(new ReplicateRandom(code).nextLong()); // from its SHA-256
    Interpreter first = start();
    List<String> loaded = load(first);
    interpreterVersion = loaded.get(0);
    functions = loaded.stream().skip(1).toArray(String[]::new);
    giveBack(first);
  }

  ScriptLanguage language() {
    return language;
  }

  String interpreterVersion() {
    return interpreterVersion;
  }

  List<String> functions() {
    return List.of(functions);
  }

  /** The seconds that one call of a function may take. */
  double timeout() {
    return timeout;
  }

  /** All that can change a result. The time limit can, since a call that exceeds it fails. */
  String version() {
    return digest
        + " on "
        + language
        + " "
        + interpreterVersion
        + " within "
        + Formats.typed(timeout);
  }

  /** What a user sets to load this program. */
  List<Map.Entry<Setting, String>> settings() {
    List<Map.Entry<Setting, String>> options = new ArrayList<>();
    Stream.of(sources).forEach(source -> options.add(Map.entry(Setting.SCRIPTS, source.path())));
    if (!command.equals(language.usualCommand())) {
      options.add(Map.entry(language.option(), command));
    }
    return options;
  }

  /** The reply, without its first text. */
  Message ask(Message request, double seconds) throws Interpreter.Lost {
    Interpreter interpreter = borrow();
    Message reply = interpreter.ask(request, seconds);
    giveBack(interpreter);
    if (!reply.texts().get(0).isEmpty()) {
      throw new InterpreterException(
          command + " cannot run " + request.texts().get(1) + ": " + reply.texts().get(0));
    }
    return new Message(reply.texts().subList(1, reply.texts().size()), reply.numbers());
  }

  /** Ends this JVM's idle interpreters. A later request starts another. */
  void release() {
    Deque<Interpreter> idle = idle();
    for (Interpreter next = idle.poll(); next != null; next = idle.poll()) {
      next.close();
    }
  }

  private Interpreter borrow() {
    Deque<Interpreter> idle = idle();
    for (Interpreter next = idle.poll(); next != null; next = idle.poll()) {
      if (next.allow(IDLE_SECONDS)) {
        return next;
      }
    }
    Interpreter started = start();
    String here = load(started).get(0);
    if (!here.equals(interpreterVersion)) {
      started.close();
      throw new InterpreterException(
          "%s is %s %s, but the study began with %s, and digits may differ between the two."
              .formatted(command, language, here, interpreterVersion),
          language.option().advised("Give %s one that is the same everywhere"));
    }
    return started;
  }

  private void giveBack(Interpreter interpreter) {
    if (interpreter.allow(IDLE_SECONDS)) {
      idle().push(interpreter);
    }
  }

  private Deque<Interpreter> idle() {
    return IDLE.computeIfAbsent(command + " " + digest, any -> new ConcurrentLinkedDeque<>());
  }

  private Interpreter start() {
    try {
      return new Interpreter(language, command);
    } catch (IOException e) {
      String cause = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new InterpreterException(
          "cannot start %s (%s).".formatted(command, cause),
          language.option().advised("Install " + language + ", or name its interpreter with %s"));
    }
  }

  /** The interpreter's version, and then the functions' names. */
  private List<String> load(Interpreter interpreter) {
    List<String> request = new ArrayList<>(List.of("load"));
    for (ScriptSource source : sources) {
      request.addAll(List.of(source.name(), source.code()));
    }
    List<String> reply;
    try {
      reply =
          interpreter.ask(new Message(request), Math.max(timeout, LEAST_SECONDS_TO_LOAD)).texts();
    } catch (Interpreter.Lost e) {
      throw new InterpreterException(
          "while loading the " + language + " scripts, " + command + " " + e.getMessage());
    }
    if (!reply.get(0).isEmpty()) {
      interpreter.close();
      throw new InterpreterException(reply.get(0));
    }
    return reply.subList(1, reply.size());
  }
}
