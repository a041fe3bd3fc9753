package org.circpower.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.language.Node;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Mapping;
import org.circpower.internal.language.Node.Sequence;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.language.StudyKeys;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.ModelStudies;

/**
 * A valid study: one or more models, a grid of their parameters and sample sizes, and the tests or
 * estimators to compare. {@code org.circpower.spark.SparkStudies} runs it. Instances are immutable.
 *
 * <pre>{@code
 * Study study = Study.builder().model("bvm").seed(7)
 *     .grid("kappa1", 1.5).grid("kappa2", 1.5).grid("kappa12", 0, 0.5).grid("n", 50)
 *     .tests("r2", "lrt_case3").replicates(20_000).build();
 * }</pre>
 */
public final class Study extends Facade<ModelStudies> {

  private Study(ModelStudies definition) {
    super(definition);
  }

  public static Builder builder() {
    return new Builder();
  }

  public String name() {
    return inside(this).first().name();
  }

  /** The number of distinct points of the grid. */
  public int cells() {
    return inside(this).cells();
  }

  @Override
  public String toString() {
    List<String> models = inside(this).all().stream().map(one -> one.model().id()).toList();
    return "Study %s of the model%s %s, with %s cells"
        .formatted(name(), models.size() > 1 ? "s" : "", String.join(", ", models), cells());
  }

  /**
   * Sets the keys of a study file, with the same defaults and the same rules. A later call for a
   * key replaces an earlier one. A builder serves one thread.
   */
  public static final class Builder extends Facade<StudyKeys> {
    private final List<Map<String, Entry>> blocks = new ArrayList<>(List.of(new LinkedHashMap<>()));

    private Builder() {
      super(new StudyKeys());
    }

    public Builder name(String name) {
      return set("name", word(name));
    }

    public Builder seed(long seed) {
      return set("seed", word(seed));
    }

    /**
     * Runs the scripts now, so that the model and the tests may be named by their functions.
     *
     * @throws IllegalArgumentException if an interpreter is missing, or a script does not load
     */
    public Builder scripts(Scripts scripts) {
      inside(this).setScripts(inside(scripts).load());
      return this;
    }

    /**
     * A name that {@code circpower list} prints, or a plug-in's class name. It is the model of
     * every block that does not have its own, from {@code grid("model", name)}.
     */
    public Builder model(String model) {
      return set("model", word(model));
    }

    /** The values of a parameter, with angles in radians, or of {@code n}. */
    public Builder grid(String key, double... values) {
      return grid(key, list(DoubleStream.of(values).boxed()));
    }

    /**
     * The same as a file has them: {@code "90deg"}, a word, the name of a parameter to be tied to,
     * or under the key {@code model} the model of this block.
     */
    public Builder grid(String key, String... values) {
      return grid(key, values.length == 1 ? word(values[0]) : list(Stream.of(values)));
    }

    private Builder grid(String key, Node values) {
      blocks.get(blocks.size() - 1).put(key, new Entry(word(key), values));
      return set(
          "grid",
          new Sequence("", blocks.stream().<Node>map(block -> new Mapping("", block)).toList()));
    }

    /** Starts a further block of the grid. The study has the cells of all blocks. */
    public Builder nextBlock() {
      blocks.add(new LinkedHashMap<>());
      return this;
    }

    /** Names that {@code circpower list} prints, with any options, or plug-ins' class names. */
    public Builder tests(String... tests) {
      return set("tests", list(Stream.of(tests)));
    }

    public Builder estimators(String... estimators) {
      return set("estimators", list(Stream.of(estimators)));
    }

    /** The significance levels. */
    public Builder alpha(double... levels) {
      return set("alpha", list(DoubleStream.of(levels).boxed()));
    }

    public Builder replicates(long count) {
      return set("replicates", word(count));
    }

    public Builder nullReplicates(long count) {
      return set("null_replicates", word(count));
    }

    /** The standard error at which a cell stops. The two counts are then caps. */
    public Builder precision(double standardError) {
      return set("precision", word(standardError));
    }

    /**
     * Which to give of {@code empirical}, {@code permutation}, {@code asymptotic}, {@code exact}
     * and {@code published}.
     */
    public Builder calibrations(String... calibrations) {
      return set("calibrations", list(Stream.of(calibrations)));
    }

    /** For each replicate, under the permutation calibration. */
    public Builder permutations(int count) {
      return set("permutations", word(count));
    }

    /** One of the tests, from whose power the table {@code comparisons} measures the others'. */
    public Builder compare(String test) {
      return set("compare", word(test));
    }

    /** How many replicates of each cell and null cell the table {@code replicates} has. */
    public Builder keep(long count) {
      return set("keep", word(count));
    }

    /**
     * Checks the keys, and expands the grid.
     *
     * @throws IllegalArgumentException with the key and the cause of the first fault
     */
    public Study build() {
      return new Study(inside(this).definition());
    }

    private Builder set(String key, Node value) {
      inside(this).putAll(new Mapping("", Map.of(key, new Entry(word(key), value))));
      return this;
    }

    private static Word word(Object value) {
      return new Word("", value.toString());
    }

    private static Sequence list(Stream<?> values) {
      return new Sequence("", values.<Node>map(Builder::word).toList());
    }
  }
}
