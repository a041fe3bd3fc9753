package org.circpower.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.text.Text;

/** A family of distributions of a design's rows, with its sampler, tests and estimators. */
public interface Model extends Component {

  /** How the null replicates of a cell are drawn. */
  enum NullHypothesis {
    /** No member of the family meets the null hypothesis, so no test applies. */
    NONE,
    /**
     * From the cell with every dependence parameter at 0. That must keep the first margin. It keeps
     * the second too, except in the cylinder, whose number is then normal.
     */
    DEPENDENCE_AT_ZERO,
    /** From the cell's own samples, by {@link Design#nullSampler}. It needs no parameter. */
    SEPARATE_DRAWS
  }

  Design design();

  /** In the order of the tables' columns. */
  List<Parameter> parameters();

  /** A sampler for one thread. */
  Sampler sampler(Cell cell);

  default boolean hasDensity() {
    return false;
  }

  /** Of a model that {@linkplain #hasDensity has one}. */
  default PairDensity density(Cell cell) {
    throw new UnsupportedOperationException(id() + " has no density");
  }

  /**
   * The population's value of its design's {@linkplain Design#measure measure}, such as a
   * correlation, to 1e-5. It need not be monotone in the dependence, nor share its sign. Empty if
   * the model does not know it.
   */
  default OptionalDouble effectSize(Cell cell) {
    Optional<PairMoments> moments = hasDensity() ? density(cell).moments() : Optional.empty();
    boolean independent = cell.meetsNull(parameters());
    return moments.stream().mapToDouble(one -> independent ? 0 : one.correlation()).findAny();
  }

  /** The parameter that is adjusted to reach an {@link #effectSize}, if there is one. */
  default Optional<Parameter> effectParameter() {
    return parameters().stream().filter(Parameter::measuresDependence).findFirst();
  }

  /** How many of a cell's n rows are in each group. Empty if the design has no groups. */
  default List<Integer> groupSizes(Cell cell) {
    return List.of();
  }

  /** Its populations, in words that can follow "assuming". */
  default String inWords() {
    return Character.toLowerCase(description().charAt(0)) + description().substring(1);
  }

  /** The rows that it draws from, if any. They travel with it to the executors. */
  default Optional<Observations> data() {
    return Optional.empty();
  }

  /** What the model adds to the name from which a stream's random numbers are seeded. */
  default String streamName() {
    return id();
  }

  /** What a cell adds to the name from which its random numbers are seeded. */
  default String streamKey(Cell cell) {
    return cell.key();
  }

  /**
   * What {@code sample-size} assumes of the spread of the angles unless it is told. A concentration
   * of 2 is a circular standard deviation of about 49°.
   */
  default Map<String, Double> usualSpreads() {
    return parameters().stream()
        .filter(one -> one.isConcentration() && !one.measuresDependence())
        .collect(Collectors.toMap(Parameter::name, any -> 2.0));
  }

  /** Warnings about ways in which this cell's population may surprise the user. */
  default List<Text> warnings(Cell cell) {
    return List.of();
  }

  /** The first is what {@code fit} uses unless told otherwise. */
  default List<Estimator> estimators() {
    return List.of();
  }

  /** The tests that rest on this model's likelihood. */
  default List<HypothesisTest> tests() {
    return List.of();
  }

  /** For each option, a function from the option's value to the model with that value. */
  default Map<String, Function<String, Model>> options() {
    return Map.of();
  }

  /** The settings of its options that {@code fit --model auto} tries on these rows. */
  default List<Model> variants(Sample sample) {
    return List.of(this);
  }

  default NullHypothesis nullHypothesis() {
    return parameters().stream().anyMatch(Parameter::measuresDependence)
        ? NullHypothesis.DEPENDENCE_AT_ZERO
        : NullHypothesis.NONE;
  }

  default boolean hasNull() {
    return nullHypothesis() != NullHypothesis.NONE;
  }

  /**
   * The cell from which this one's null replicates are drawn. Cells that have the same null cell
   * share those replicates.
   */
  default Cell nullCell(Cell cell) {
    return nullHypothesis() == NullHypothesis.SEPARATE_DRAWS
        ? cell
        : cell.withoutDependence(parameters());
  }

  /** A sampler of a {@linkplain #nullCell null cell}'s replicates, for one thread. */
  default Sampler nullSampler(Cell nullCell) {
    Sampler sampler = sampler(nullCell);
    return nullHypothesis() == NullHypothesis.SEPARATE_DRAWS
        ? design().nullSampler(sampler, nullCell.n())
        : sampler;
  }
}
