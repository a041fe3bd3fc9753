package org.circpower.jobs.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circpower.jobs.report.StudyReport;
import org.circpower.jobs.terminal.Progress;
import org.circpower.jobs.terminal.RewordingWriter;
import org.jspecify.annotations.Nullable;

/**
 * One request and its answer. A command gets it in place of standard error, so its notes and its
 * progress become events. The command also takes the data or the study from it, and hands it what
 * it found.
 */
public final class Exchange extends PrintWriter implements Progress.Display {
  private static final String WARNING = "Warning: ";
  private static final Pattern PROSE_IN_HTML = Pattern.compile("(?<=<(li|p)>).*?(?=</\\1>)");

  private final ClientRequest request;
  private final UnaryOperator<String> wording;
  private final Events events;
  private final StringWriter text = new StringWriter();
  private final PrintWriter printed;
  private final JsonObject result = Events.of("result");
  private @Nullable String failure;

  Exchange(ClientRequest request, UnaryOperator<String> wording, Events events) {
    super(Writer.nullWriter());
    this.request = request;
    this.wording = wording;
    this.events = events;
    this.printed = new RewordingWriter(text, wording);
  }

  /** The exchange that a command has as its standard error; empty on the command line. */
  public static Optional<Exchange> behind(PrintWriter err) {
    return err instanceof Exchange exchange ? Optional.of(exchange) : Optional.empty();
  }

  public ClientRequest request() {
    return request;
  }

  /** The command's standard output, which becomes the result's text. */
  public PrintWriter out() {
    return printed;
  }

  @Override
  public void println(String line) {
    if (line.startsWith(WARNING)) {
      warn(line.substring(WARNING.length()), true);
    } else {
      events.send(Events.of("note", wording.apply(line)));
    }
  }

  @Override
  public void println(Object line) {
    println(String.valueOf(line));
  }

  private void warn(String message, boolean isDoubt) {
    JsonObject event = Events.of("warning", wording.apply(message));
    event.addProperty("doubt", isDoubt);
    events.send(event);
  }

  @Override
  public void show(String label, double share, OptionalDouble secondsLeft) {
    JsonObject event = Events.of("progress");
    event.addProperty("label", label);
    event.addProperty("share", share);
    event.addProperty("seconds_left", secondsLeft.isPresent() ? secondsLeft.getAsDouble() : null);
    events.send(event);
  }

  /**
   * Takes what a command prints as JSON. Its warnings that are not among the doubts are harmless.
   */
  public void answer(Consumer<PrintWriter> printJson, List<String> doubts) {
    StringWriter written = new StringWriter();
    printJson.accept(new PrintWriter(written));
    JsonObject json = JsonParser.parseString(written.toString()).getAsJsonObject();
    Set<String> warnings = new LinkedHashSet<>(doubts);
    ClientRequest.items(ClientRequest.get(json, "warnings"))
        .forEach(warning -> warnings.add(warning.getAsString()));
    warnings.forEach(warning -> warn(warning, doubts.contains(warning)));
    answer(json);
  }

  /** Takes the JSON of a command that has given its warnings already. */
  public void answer(JsonObject json) {
    // Sentences are at the top, and what lies deeper is data.
    for (Map.Entry<String, JsonElement> key : json.entrySet()) {
      if (key.getValue().isJsonArray()) {
        key.getValue().getAsJsonArray().asList().replaceAll(this::reworded);
      } else {
        key.setValue(reworded(key.getValue()));
      }
    }
    result.add("json", json);
  }

  private JsonElement reworded(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isString()
        ? new JsonPrimitive(wording.apply(value.getAsString()))
        : value;
  }

  /** Takes a report's files, by the paths that they have in a results directory. */
  public void report(Map<String, String> files) {
    JsonObject report = new JsonObject();
    JsonObject figures = new JsonObject();
    files.forEach(
        (path, contents) -> {
          switch (path) {
            case StudyReport.PAGE -> report.addProperty("page", rewordedPage(contents));
            case StudyReport.TABLES -> report.addProperty("latex", contents);
            default -> figures.addProperty(path.replaceAll(".*/|\\.svg$", ""), contents);
          }
        });
    report.add("figures", figures);
    result.add("report", report);
  }

  private String rewordedPage(String html) {
    return PROSE_IN_HTML
        .matcher(html)
        .replaceAll(prose -> Matcher.quoteReplacement(wording.apply(prose.group())));
  }

  public void fail(String message) {
    failure = message;
  }

  /** Sends the last event. */
  void finish(boolean isRefused) {
    if (failure != null) {
      events.send(Events.error(wording.apply(failure), isRefused));
    } else {
      result.addProperty("text", text.toString().replace(System.lineSeparator(), "\n"));
      events.send(result);
    }
  }
}
