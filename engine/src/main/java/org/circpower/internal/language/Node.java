package org.circpower.internal.language;

import java.util.List;
import java.util.Map;
import org.circpower.internal.text.BadInputException;

/** A piece of a study that remembers where the user wrote it. */
public sealed interface Node {
  /** A file and line, or a command-line option; empty for a call of the builder. */
  String where();

  /** How a message refers to this node. */
  String shown();

  default BadInputException error(String cause) {
    return new BadInputException(where().isEmpty() ? cause : where() + ": " + cause);
  }

  /** A failure that this node led to. */
  default BadInputException error(RuntimeException cause) {
    String message = String.valueOf(cause.getMessage());
    return new BadInputException(where().isEmpty() ? message : where() + ": " + message, cause);
  }

  /** A scalar, as typed. A missing value is empty. */
  record Word(String where, String text) implements Node {
    private static final int LONGEST_SHOWN = 60;

    @Override
    public String shown() {
      if (text.isEmpty()) {
        return "an empty value";
      }
      String cut = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
      return "'" + cut.replaceAll("\\p{Cc}", " ") + "'";
    }
  }

  record Sequence(String where, List<Node> items) implements Node {
    @Override
    public String shown() {
      return "a list";
    }
  }

  record Mapping(String where, Map<String, Entry> entries) implements Node {
    @Override
    public String shown() {
      return "a block of keys";
    }

    /** Refuses any other key. */
    public void allowOnly(List<String> keys, String kind) {
      for (Entry entry : entries.values()) {
        if (!keys.contains(entry.key().text())) {
          throw Names.unknown(kind, entry.key(), keys);
        }
      }
    }
  }

  record Entry(Word key, Node value) {
    public String name() {
      return key.text();
    }

    /** The value, which must be a scalar. */
    Word word() {
      if (value instanceof Word word && !word.text().isEmpty()) {
        return word;
      }
      throw value.error(name() + " needs one value, not " + value.shown());
    }

    /** The value as a list that is not empty. The brackets may be left out. */
    List<Node> items() {
      if (value instanceof Sequence list) {
        if (list.items().isEmpty()) {
          throw list.error(name() + " is an empty list; give at least one value");
        }
        return list.items();
      }
      if (!(value instanceof Word word)) {
        return List.of(value);
      }
      if (word.text().isEmpty()) {
        throw word.error(name() + " has no value");
      }
      return Commas.split(word);
    }

    /** The items, which must be scalars. */
    List<Word> words() {
      return items().stream().map(item -> new Entry(key, item).word()).toList();
    }
  }
}
