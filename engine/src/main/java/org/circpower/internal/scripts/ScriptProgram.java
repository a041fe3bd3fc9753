package org.circpower.internal.scripts;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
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
 * load, the driver's working directory, each      version, the functions' names
 *   script's and helper's name, path and code;
 *   scripts, 1 to collect the helpers
 * helpers                                         each collected one's name, path and code
 * unwatched                                       the paths of helpers read but not collected
 * describe, function                              see {@link Signature}
 * test, model or shape, function, each argument's each call's error, or "";
 *   name and word; n, columns, 1 if the last        each call's statistic and p-value,
 *   holds groups, calls, each argument's number,    its sample, or its sample's shape
 *   seeds, a test's samples
 * </pre>
 *
 * A sample is its columns, one after another. An argument is its number if its word is empty.
 */
final class ScriptProgram implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double LEAST_SECONDS_TO_LOAD = 60;

  /** An executor is not told when a study ends, so its interpreters go when they are left idle. */
  private static final double IDLE_SECONDS = 15;

  /** Raised when a script may give other digits. Since 2, more of its generators are seeded. */
  private static final int REVISION = 2;

  private static final int TEXTS_OF_A_FILE = 3;

  /** By {@link #identity}, since every task has its own copy of the program. */
  private static final Map<UUID, Deque<Interpreter>> IDLE = new ConcurrentHashMap<>();

  private final UUID identity = UUID.randomUUID();
  private final String directory = Path.of("").toAbsolutePath().toString();
  private final ScriptLanguage language;
  private final String command;
  private final ScriptSource[] sources;
  private final double timeout;
  private final String digest;
  private final String interpreterVersion;
  private final String[] functions;

  /** The name, path and code of each file that the scripts source or import. */
  private final String[] helpers;

  /** Loads the scripts, which runs them. */
  ScriptProgram(
      ScriptLanguage language, String command, List<ScriptSource> sources, double timeout) {
    this.language = language;
    this.command = command;
    this.sources = sources.toArray(ScriptSource[]::new);
    this.timeout = timeout;
    Interpreter first = start();
    List<String> loaded = whileLoading(first, loading(List.of(), true));
    interpreterVersion = loaded.get(0);
    functions = loaded.stream().skip(1).toArray(String[]::new);
    helpers = whileLoading(first, new Message(List.of("helpers"))).toArray(String[]::new);
    giveBack(first);
    StringJoiner code = new StringJoiner("\0").add(String.valueOf(REVISION));
    sources.forEach(source -> code.add(source.code()));
    for (int at = TEXTS_OF_A_FILE - 1; at < helpers.length; at += TEXTS_OF_A_FILE) {
      code.add(helpers[at]);
    }
    long bits = new ReplicateRandom(code.toString()).nextLong(); // from its SHA-256
    digest = HexFormat.of().toHexDigits(bits);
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
    return checked(request, reply);
  }

  /** The reply without its first text, unless that says why the request could not be met. */
  Message checked(Message request, Message reply) {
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

  static void releaseAll() {
    for (UUID program : List.copyOf(IDLE.keySet())) {
      Optional.ofNullable(IDLE.remove(program)).ifPresent(idle -> idle.forEach(Interpreter::close));
    }
  }

  private Interpreter borrow() {
    Deque<Interpreter> idle = idle();
    for (Interpreter next = idle.poll(); next != null; next = idle.poll()) {
      if (next.allow(IDLE_SECONDS)) {
        return next;
      }
    }
    return loaded(start());
  }

  /** Has a new interpreter load the scripts, with the helpers as they were at first. */
  Interpreter loaded(Interpreter started) {
    String here = whileLoading(started, loading(List.of(helpers), false)).get(0);
    if (!here.equals(interpreterVersion)) {
      started.close();
      throw new InterpreterException(
          "%s is %s %s, but the study began with %s, and digits may differ between the two."
              .formatted(command, language, here, interpreterVersion),
          language.option().advised("Give %s one that is the same everywhere"));
    }
    return started;
  }

  void giveBack(Interpreter interpreter) {
    if (interpreter.allow(IDLE_SECONDS)) {
      idle().push(interpreter);
    }
  }

  private Deque<Interpreter> idle() {
    return IDLE.computeIfAbsent(identity, any -> new ConcurrentLinkedDeque<>());
  }

  Interpreter start() {
    try {
      return new Interpreter(language, command);
    } catch (IOException e) {
      String cause = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new InterpreterException(
          "cannot start %s (%s).".formatted(command, cause),
          language.option().advised("Install " + language + ", or name its interpreter with %s"));
    }
  }

  private Message loading(List<String> knownHelpers, boolean collects) {
    List<String> texts = new ArrayList<>(List.of("load", directory));
    for (ScriptSource source : sources) {
      texts.addAll(List.of(source.name(), source.location(), source.code()));
    }
    texts.addAll(knownHelpers);
    return new Message(texts, sources.length, collects ? 1 : 0);
  }

  private List<String> whileLoading(Interpreter interpreter, Message request) {
    List<String> reply;
    try {
      reply = interpreter.ask(request, Math.max(timeout, LEAST_SECONDS_TO_LOAD)).texts();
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
