package org.circpower.jobs.protocol;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.job.Installation;
import org.jspecify.annotations.Nullable;

/** Answers a client's requests, one at a time. */
public final class Server {
  private static final int PROTOCOL = 1;

  /** Runs a command of the command line. */
  @FunctionalInterface
  public interface Commands {
    /** Returns whether the command refused its input. */
    boolean run(Exchange exchange, List<String> arguments);
  }

  private final Commands commands;
  private final Events events;
  private String hello = "{\"command\":\"hello\"}";

  /** Null while messages keep the words of the command line. */
  private @Nullable Spelling spelling;

  public Server(Commands commands, PrintWriter out) {
    this.commands = commands;
    this.events = new Events(out);
  }

  /** Sends the request's events, the last of which is a result or an error whatever happens. */
  public void answer(String line) {
    try {
      ClientRequest request = new ClientRequest(line);
      if (request.command().equals(ClientRequest.HELLO)) {
        greet(request);
        hello = line;
      } else if (request.needsSpark()
          && (request.sparkHome().isPresent() || !Installation.hasSpark())) {
        new SparkRelay(request, spelling).pass(hello, events);
      } else {
        run(request);
      }
    } catch (BadInputException e) {
      events.send(Events.error(String.valueOf(e.getMessage()), true));
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      events.send(Events.error(e.toString(), false));
    }
  }

  private void greet(ClientRequest request) {
    spelling = request.spelling().isEmpty() ? null : new Spelling(request.spelling());
    JsonObject json = new JsonObject();
    json.addProperty("version", Installation.release());
    json.addProperty("protocol", PROTOCOL);
    JsonObject result = Events.of("result");
    result.add("json", json);
    events.send(result);
  }

  private void run(ClientRequest request) {
    UnaryOperator<String> wording =
        spelling == null
            ? UnaryOperator.identity()
            : new Rewording(spelling, request.columns(), request.texts());
    Exchange exchange = new Exchange(request, wording, events);
    boolean isRefused;
    try {
      isRefused = commands.run(exchange, request.arguments());
    } finally {
      LoadedScripts.endIdleInterpreters();
    }
    exchange.finish(isRefused);
  }
}
