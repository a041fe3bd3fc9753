package org.circpower.internal.spec;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One point of a study's grid: a model, its parameters' values in its order, and a sample size. A
 * value is a number or a word.
 */
public final class Cell implements Comparable<Cell> {
  /** The name of the sample size, in grids and tables. */
  public static final String SIZE = "n";

  private static final String[] NO_WORDS = {};

  private final String model;
  private final String[] names;

  /** NaN where the value is a word. */
  private final double[] values;

  /** Empty where the value is a number. It ends at the last word, so most cells share one. */
  private final String[] words;

  private final int n;

  private Cell(String model, String[] names, double[] values, String[] words, int n) {
    this.model = model;
    this.names = names;
    this.values = values;
    this.words = words;
    this.n = n;
  }

  /** A cell of no model, with no parameters yet; {@link #with} adds them. */
  public static Cell ofSize(int n) {
    return new Cell("", new String[0], new double[0], NO_WORDS, n);
  }

  /** The model's parameters at their defaults, and at NaN where they have none. */
  public static Cell defaults(Model model, int n) {
    Cell cell = ofSize(n).withModel(model.id());
    for (Parameter parameter : model.parameters()) {
      cell =
          parameter.defaultWord().isEmpty()
              ? cell.with(parameter.name(), parameter.defaultValue().orElse(Double.NaN))
              : cell.with(parameter.name(), parameter.defaultWord());
    }
    return cell;
  }

  /**
   * The model's id. It tells the rows of several models apart, and is no part of the {@link #key}.
   */
  public String model() {
    return model;
  }

  public int n() {
    return n;
  }

  public List<String> names() {
    return List.of(names);
  }

  public boolean has(String name) {
    return indexOf(name) >= 0;
  }

  /** The value of a parameter that is a number. */
  public double get(String name) {
    int index = indexOf(name);
    if (index < 0 || !wordAt(index).isEmpty()) {
      throw new IllegalArgumentException("no number " + name + " in " + this);
    }
    return values[index];
  }

  public boolean isWord(String name) {
    return !wordAt(indexOf(name)).isEmpty();
  }

  /** The value of a parameter that is a word. */
  public String word(String name) {
    if (!isWord(name)) {
      throw new IllegalArgumentException("no word " + name + " in " + this);
    }
    return wordAt(indexOf(name));
  }

  /** A parameter's word, or its number to all digits. */
  public String typed(String name) {
    return isWord(name) ? word(name) : String.valueOf(get(name));
  }

  /** The value in a column of the tables: a parameter's, or that of {@link #SIZE}. */
  public double column(String name) {
    return name.equals(SIZE) ? n : get(name);
  }

  /** This cell with one parameter replaced, or added at the end. */
  public Cell with(String name, double value) {
    return with(name, value, "");
  }

  /** This cell with one parameter set to a word, which must not be empty. */
  public Cell with(String name, String word) {
    return with(name, Double.NaN, word);
  }

  private Cell with(String name, double value, String word) {
    int index = indexOf(name);
    String[] newNames = names;
    if (index < 0) {
      index = names.length;
      newNames = Arrays.copyOf(names, index + 1);
      newNames[index] = name;
    }
    double[] newValues = Arrays.copyOf(values, newNames.length);
    newValues[index] = value + 0.0; // -0.0 and 0.0 must name the same cell
    return new Cell(model, newNames, newValues, wordsWith(index, word), n);
  }

  private String[] wordsWith(int index, String word) {
    if (word.equals(wordAt(index))) {
      return words;
    }
    String[] all = new String[Math.max(words.length, index + 1)];
    Arrays.setAll(all, i -> i == index ? word : wordAt(i));
    int end = all.length;
    while (end > 0 && all[end - 1].isEmpty()) {
      end--;
    }
    return Arrays.copyOf(all, end);
  }

  /** Without its last parameter, which must be a number of this name. */
  Cell without(String name) {
    int last = names.length - 1;
    if (indexOf(name) != last) {
      throw new IllegalArgumentException(name + " is not the last parameter of " + this);
    }
    return new Cell(model, Arrays.copyOf(names, last), Arrays.copyOf(values, last), words, n);
  }

  public Cell withSize(int size) {
    return new Cell(model, names, values, words, size);
  }

  public Cell withModel(String id) {
    return new Cell(id, names, values, words, n);
  }

  public Cell withoutDependence(List<Parameter> parameters) {
    Cell cell = this;
    for (Parameter parameter : parameters) {
      cell = parameter.measuresDependence() ? cell.with(parameter.name(), 0) : cell;
    }
    return cell;
  }

  /**
   * Whether the null hypothesis is known to be true here, so that a rate of rejection is a size.
   */
  public boolean meetsNull(List<Parameter> parameters) {
    return hasNullValues(parameters) || hasUniformGroups(parameters);
  }

  /**
   * Whether some of the parameters have a value under the null hypothesis, and all have it here.
   */
  public boolean hasNullValues(List<Parameter> parameters) {
    List<Parameter> effects = parameters.stream().filter(Parameter::hasNullValue).toList();
    return !effects.isEmpty()
        && effects.stream()
            .allMatch(one -> get(one.name()) == (one.measuresDependence() ? 0 : get(one.twin())));
  }

  /** Uniform groups are alike, however their other parameters differ. */
  private boolean hasUniformGroups(List<Parameter> parameters) {
    List<Parameter> shapes = parameters.stream().filter(Parameter::isUniformAtZero).toList();
    return !shapes.isEmpty() && shapes.stream().allMatch(one -> get(one.name()) == 0);
  }

  /**
   * Names the cell's random streams and checkpoints. Numbers go by their bits, because a double's
   * decimal form differs between Java releases, and words by their bytes.
   */
  public String key() {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      key.append(':')
          .append(
              wordAt(i).isEmpty()
                  ? Long.toHexString(Double.doubleToLongBits(values[i]))
                  : "w" + HexFormat.of().formatHex(wordAt(i).getBytes(StandardCharsets.UTF_8)));
    }
    return key.append(':').append(n).toString();
  }

  private String wordAt(int index) {
    return index >= 0 && index < words.length ? words[index] : "";
  }

  private int indexOf(String name) {
    return Arrays.asList(names).indexOf(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell
        && n == cell.n
        && model.equals(cell.model)
        && Arrays.equals(values, cell.values)
        && Arrays.equals(words, cell.words)
        && Arrays.equals(names, cell.names);
  }

  /** By the model, by the values from first to last, and then by n. */
  @Override
  public int compareTo(Cell other) {
    int order = model.compareTo(other.model);
    for (int i = 0; order == 0 && i < Math.min(values.length, other.values.length); i++) {
      order = Double.compare(values[i], other.values[i]);
      order = order != 0 ? order : wordAt(i).compareTo(other.wordAt(i));
    }
    return order != 0 ? order : Integer.compare(n, other.n);
  }

  @Override
  public int hashCode() {
    return 31 * (Arrays.hashCode(values) + Arrays.hashCode(words)) + n;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (String name : names) {
      text.add(name + " = " + typed(name));
    }
    return text.add("n = " + n).toString();
  }
}
