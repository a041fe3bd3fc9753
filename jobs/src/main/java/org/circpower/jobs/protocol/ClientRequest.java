package org.circpower.jobs.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.language.Names;
import org.circpower.internal.language.Node;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.rows.GivenColumn;
import org.circpower.jobs.store.Storage;

/** One line that a client has sent, and the words of the command line that it stands for. */
public final class ClientRequest {
  static final String HELLO = "hello";
  static final String SPARK_HOME = "spark_home";

  private static final List<String> COMMANDS =
      List.of(HELLO, "test", "fit", "sample-size", "run", "solve", "plan", "list");
  private static final List<String> KEYS =
      List.of("command", "options", "data", "study", "report", "parquet", SPARK_HOME, "spelling");
  private static final String TIME = "time";
  private static final List<String> ROLES =
      List.of("columns", "groups", "within", "between", "counts", TIME);

  private final JsonObject json;
  private final String command;
  private final List<GivenColumn> columns = new ArrayList<>();
  private final List<String> columnOptions = new ArrayList<>();

  ClientRequest(String line) {
    try {
      json = object(JsonParser.parseString(line), "a request");
    } catch (JsonParseException e) {
      throw new BadInputException("a request must be one line of JSON", e);
    }
    json.keySet().forEach(key -> oneOf("key of a request", key, KEYS));
    command = oneOf("command", word(json, "command").orElse(""), COMMANDS);
    // The reader takes the first column of dates for the timestamps.
    List<JsonObject> data = items(get(json, "data")).map(item -> object(item, "a column")).toList();
    data.stream().filter(column -> role(column).equals(TIME)).forEach(this::addColumn);
    data.stream().filter(column -> !role(column).equals(TIME)).forEach(this::addColumn);
  }

  private static String role(JsonObject column) {
    return oneOf("role", word(column, "role").orElse(ROLES.get(0)), ROLES);
  }

  private void addColumn(JsonObject column) {
    columns.add(
        new GivenColumn(
            word(column, "name").orElse(""),
            word(column, "unit").orElse(""),
            items(get(column, "values"))
                .map(value -> value.isJsonNull() ? GivenColumn.ABSENT : word(value, "a value"))
                .toList()));
    if (!role(column).equals(TIME)) {
      columnOptions.add("--" + role(column) + "=" + columns.size());
    }
  }

  String command() {
    return command;
  }

  JsonObject spelling() {
    return object(get(json, "spelling"), "spelling");
  }

  /** What a user would type after {@code circpower}. No shell ever sees it. */
  List<String> arguments() {
    List<String> words = new ArrayList<>(List.of(command));
    options()
        .asMap()
        .forEach((name, value) -> addOption("--" + name.replace('_', '-'), value, words));
    words.addAll(columnOptions);
    if (!columns.isEmpty() || !get(json, "study").isJsonNull()) {
      words.addAll(List.of("--", study().isPresent() ? "-" : word(json, "study").orElse("-")));
    }
    return words;
  }

  private static void addOption(String flag, JsonElement value, List<String> words) {
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, item) ->
                  words.add(
                      flag
                          + "="
                          + key
                          + "="
                          + (item.isJsonPrimitive() ? item.getAsString() : item)));
    } else if (isSwitch(value)) {
      if (value.getAsBoolean()) {
        words.add(flag);
      }
    } else {
      items(value).forEach(item -> words.add(flag + "=" + word(item, flag)));
    }
  }

  private JsonObject options() {
    return object(get(json, "options"), "options");
  }

  public List<GivenColumn> columns() {
    return columns;
  }

  /** Empty if the study is in a file. */
  public Optional<Node> study() {
    return Optional.of(get(json, "study"))
        .filter(JsonElement::isJsonObject)
        .map(ClientRequest::node);
  }

  private static Node node(JsonElement value) {
    if (value.isJsonObject()) {
      Map<String, Node.Entry> entries = new LinkedHashMap<>();
      for (Map.Entry<String, JsonElement> key : value.getAsJsonObject().entrySet()) {
        if (!key.getValue().isJsonNull()) {
          entries.put(
              key.getKey(), new Node.Entry(new Node.Word("", key.getKey()), node(key.getValue())));
        }
      }
      return new Node.Mapping("", entries);
    }
    if (value.isJsonArray()) {
      List<Node> items = items(value).map(ClientRequest::node).toList();
      return items.size() == 1 ? items.get(0) : new Node.Sequence("", items);
    }
    return new Node.Word("", value.isJsonNull() ? "" : value.getAsString().strip());
  }

  public boolean wantsReport() {
    return isOn("report");
  }

  public boolean needsSpark() {
    return isOn("parquet")
        || master().isPresent()
        || Stream.of(
                word(options(), "out"),
                study().isPresent() ? Optional.<String>empty() : word(json, "study"))
            .flatMap(Optional::stream)
            .anyMatch(Storage::hasScheme);
  }

  Optional<String> master() {
    return word(options(), "master");
  }

  Optional<String> sparkHome() {
    return word(json, SPARK_HOME).filter(home -> !home.isEmpty());
  }

  /** For a process that has been started on Spark, and so need not look for it. */
  String withoutSparkHome() {
    JsonObject rest = json.deepCopy();
    rest.remove(SPARK_HOME);
    return rest.toString();
  }

  /** Every name and word in the request, which a message may repeat. */
  Stream<String> texts() {
    return texts(json);
  }

  private static Stream<String> texts(JsonElement value) {
    if (value.isJsonObject()) {
      return value.getAsJsonObject().asMap().values().stream().flatMap(ClientRequest::texts);
    }
    if (value.isJsonArray()) {
      return items(value).flatMap(ClientRequest::texts);
    }
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isString()
        ? Stream.of(value.getAsString())
        : Stream.empty();
  }

  private boolean isOn(String key) {
    return isSwitch(get(json, key)) && get(json, key).getAsBoolean();
  }

  private static boolean isSwitch(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isBoolean();
  }

  static JsonElement get(JsonObject object, String key) {
    return object.has(key) ? object.get(key) : JsonNull.INSTANCE;
  }

  /** R writes an empty list as an array, and null stands for one too. */
  static JsonObject object(JsonElement value, String what) {
    if (value.isJsonNull() || value.equals(new JsonArray())) {
      return new JsonObject();
    }
    if (!value.isJsonObject()) {
      throw new BadInputException(what + " must be a JSON object");
    }
    return value.getAsJsonObject();
  }

  /** One value stands for an array of it, since R cannot tell them apart. */
  static Stream<JsonElement> items(JsonElement value) {
    if (value.isJsonArray()) {
      return value.getAsJsonArray().asList().stream();
    }
    return value.isJsonNull() ? Stream.empty() : Stream.of(value);
  }

  static Optional<String> word(JsonObject object, String key) {
    List<JsonElement> items = items(get(object, key)).toList();
    if (items.size() > 1) {
      throw new BadInputException(key + " takes one value, but has " + items.size());
    }
    return items.stream().findFirst().map(item -> word(item, key));
  }

  static String word(JsonElement value, String what) {
    if (!value.isJsonPrimitive()) {
      throw new BadInputException(what + " must be a number or a word");
    }
    return value.getAsString();
  }

  private static String oneOf(String kind, String name, List<String> known) {
    if (!known.contains(name)) {
      throw new BadInputException("unknown " + kind + " '" + name + "'" + Names.offer(name, known));
    }
    return name;
  }
}
