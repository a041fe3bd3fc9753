package org.circpower.jobs.protocol;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.PrintWriter;

/** The lines that go to a client. Any thread may send one. */
final class Events {
  private static final Gson JSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
  private static final String KIND = "event";

  private final PrintWriter out;

  Events(PrintWriter out) {
    this.out = out;
  }

  static JsonObject of(String kind) {
    JsonObject event = new JsonObject();
    event.addProperty(KIND, kind);
    return event;
  }

  static JsonObject of(String kind, String message) {
    JsonObject event = of(kind);
    event.addProperty("message", message);
    return event;
  }

  static JsonObject error(String message, boolean isRefusal) {
    JsonObject event = of("error", message);
    event.addProperty("refusal", isRefusal);
    return event;
  }

  /** Whether a line that {@link #send} wrote ends its request. */
  static boolean isLast(String line) {
    return line.startsWith("{\"" + KIND + "\":\"result\"")
        || line.startsWith("{\"" + KIND + "\":\"error\"");
  }

  synchronized void send(JsonObject event) {
    JSON.toJson(event, out);
    passOn("");
  }

  synchronized void passOn(String line) {
    out.write(line);
    out.write('\n');
    out.flush();
  }
}
