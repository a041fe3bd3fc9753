package org.circpower.jobs.protocol;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circpower.internal.text.BadInputException;

/** How a client's users write arguments, as its {@code hello} says. */
final class Spelling {
  private final String equals;
  private final List<String> brackets;
  private final String yes;
  private final String memory;
  private final JsonObject arguments;
  private final JsonObject commands;

  Spelling(JsonObject json) {
    equals = ClientRequest.word(json, "equals").orElse("=");
    brackets = json.has("list") ? words(json.get("list")) : List.of("[", "]");
    yes = ClientRequest.word(json, "true").orElse("true");
    memory = ClientRequest.word(json, "memory").orElse("java's -Xmx");
    arguments = ClientRequest.object(ClientRequest.get(json, "arguments"), "arguments");
    commands = ClientRequest.object(ClientRequest.get(json, "commands"), "commands");
    if (brackets.size() != 2) {
      throw new BadInputException("list takes what opens a list and what closes it");
    }
  }

  private static List<String> words(JsonElement value) {
    return ClientRequest.items(value).map(item -> ClientRequest.word(item, "a name")).toList();
  }

  String memory() {
    return memory;
  }

  /** The client's function for a command, if it has one. */
  Optional<String> command(String name) {
    return ClientRequest.word(commands, name);
  }

  boolean hasOption(String option) {
    return !given(option).isEmpty();
  }

  private List<String> given(String option) {
    String key = arguments.has(option) ? option : option.replace('-', '_');
    return words(ClientRequest.get(arguments, key));
  }

  private List<String> names(String option) {
    return hasOption(option) ? given(option) : List.of(option.replace('-', '_'));
  }

  /** An argument by itself, marked so that it is not read as a word of the sentence. */
  String name(String option) {
    return names(option).stream().map(name -> "`" + name + "`").collect(joining(" and "));
  }

  String switchedOn(String option) {
    return with(option, List.of(yes));
  }

  /** An argument with values that are spelled already. Several names take one value each. */
  String with(String option, List<String> values) {
    List<String> names = names(option);
    if (names.size() > 1 && names.size() >= values.size()) {
      return IntStream.range(0, values.size())
          .mapToObj(i -> names.get(i) + equals + values.get(i))
          .collect(joining(", "));
    }
    return names.get(0) + equals + list(values);
  }

  String list(List<String> values) {
    return values.size() == 1
        ? values.get(0)
        : brackets.get(0) + String.join(", ", values) + brackets.get(1);
  }

  /** R and Python both read JSON's numbers and strings. */
  static String literal(String value) {
    return value.matches("-?\\d+(\\.\\d+)?") ? value : new JsonPrimitive(value).toString();
  }
}
