package org.circpower.internal.scripts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What a function takes, and what it says of itself. A text that it does not give is empty.
 *
 * @param dependence the parameter of a model that meets the null hypothesis at 0
 * @param returns what the plain number is that a test returns
 * @param min with {@code max}, the range of that parameter; NaN if it was not given as two numbers
 */
record Signature(
    String label,
    String description,
    String dependence,
    String returns,
    double min,
    double max,
    List<Argument> arguments)
    implements Serializable {
  private static final int ATTRIBUTES = 4;

  /**
   * @param defaultValue NaN where there is none, and infinite where it is not a number
   * @param defaultWord empty unless the default is a word
   */
  record Argument(String name, double defaultValue, String defaultWord) implements Serializable {
    boolean isRequired() {
      return Double.isNaN(defaultValue);
    }

    boolean hasNumericDefault() {
      return Double.isFinite(defaultValue);
    }

    boolean hasDefault(Value value) {
      return value.word().isEmpty()
          ? value.number() == defaultValue
          : value.word().equals(defaultWord);
    }
  }

  /**
   * The reply's texts are the four attributes, and each argument's name and default word. Its
   * numbers are the range, and each argument's default value.
   */
  static Signature of(ScriptProgram program, String function) {
    Message reply;
    try {
      reply = program.ask(new Message(List.of("describe", function)), program.timeout());
    } catch (Interpreter.Lost e) {
      throw new InterpreterException(program.language() + " " + e.getMessage());
    }
    List<String> texts =
        reply.texts().stream()
            .map(text -> text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip())
            .toList();
    double[] numbers = reply.numbers();
    List<Argument> arguments = new ArrayList<>();
    for (int at = ATTRIBUTES; at < texts.size(); at += 2) {
      arguments.add(new Argument(texts.get(at), numbers[2 + arguments.size()], texts.get(at + 1)));
    }
    return new Signature(
        texts.get(0),
        texts.get(1).replaceFirst("\\.$", ""),
        texts.get(2),
        texts.get(3),
        numbers[0],
        numbers[1],
        arguments);
  }
}
