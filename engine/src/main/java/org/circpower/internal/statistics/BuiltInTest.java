package org.circpower.internal.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.text.Warning;
import org.jspecify.annotations.Nullable;

/** A test that is put together from its parts. */
public final class BuiltInTest implements HypothesisTest {
  private final Builder parts;

  private BuiltInTest(Builder parts) {
    this.parts = parts;
  }

  /** Starts a test for two angles, with the empirical calibration alone. */
  public static Builder named(String id, String description, Statistic statistic) {
    return new Builder(id, description, statistic);
  }

  @Override
  public String id() {
    return parts.id;
  }

  @Override
  public String description() {
    return parts.description;
  }

  @Override
  public String inWords() {
    return parts.words == null ? HypothesisTest.super.inWords() : parts.words;
  }

  @Override
  public String version() {
    return Integer.toString(parts.version);
  }

  @Override
  public ReadableName readableName() {
    return parts.readableName;
  }

  @Override
  public double cost(Cell cell) {
    return parts.nanos.applyAsDouble(cell.n());
  }

  @Override
  public double permutationCost(Cell cell) {
    return parts.permutationNanos.applyAsDouble(cell.n());
  }

  @Override
  public int largestUsualSize() {
    return parts.largestUsualSize;
  }

  @Override
  public void validate(Cell cell) {
    parts.sizeCheck.accept(cell.n());
  }

  @Override
  public boolean accepts(Design design) {
    return parts.known == null && design.equals(parts.design);
  }

  @Override
  public boolean appliesTo(Model model) {
    return parts.known == null
        ? HypothesisTest.super.appliesTo(model)
        : parts.known.isInstance(model);
  }

  @Override
  public Statistic statistic() {
    return parts.statistic;
  }

  @Override
  public List<CalibratedStatistic> calibrations(Cell known) {
    return parts.calibrations.stream().map(calibration -> calibration.apply(known)).toList();
  }

  @Override
  public boolean isOneSided() {
    return parts.oneSided;
  }

  @Override
  public Statistic signedStatistic() {
    return parts.signed;
  }

  @Override
  public String reportedAs() {
    return parts.reportedAs;
  }

  @Override
  public Map<String, Function<String, HypothesisTest>> options() {
    return Map.copyOf(parts.options);
  }

  @Override
  public Map<String, String> optionsInWords() {
    return Map.copyOf(parts.optionsInWords);
  }

  @Override
  public List<Warning> warnings(Observations data) {
    return parts.warnings.apply(data);
  }

  /** The parts. {@link HypothesisTest} says what each means. */
  public static final class Builder {
    private final String id;
    private final String description;
    private final Statistic signed;
    private final List<Function<Cell, CalibratedStatistic>> calibrations = new ArrayList<>();
    private final Map<String, Function<String, HypothesisTest>> options = new HashMap<>();
    private final Map<String, String> optionsInWords = new HashMap<>();
    private Statistic statistic;
    private String reportedAs;
    private ReadableName readableName;
    private @Nullable String words;
    private boolean oneSided;
    private int version = 1;
    private Design design = Paired.TWO_ANGLES;
    private @Nullable Class<? extends Model> known;
    private IntConsumer sizeCheck = n -> {};
    private IntToDoubleFunction nanos = n -> n;
    private IntToDoubleFunction permutationNanos = n -> 10 + 1.5 * n;
    private int largestUsualSize = Integer.MAX_VALUE;
    private Function<Observations, List<Warning>> warnings = data -> List.of();

    private Builder(String id, String description, Statistic statistic) {
      this.id = id;
      this.description = description;
      this.signed = statistic;
      this.statistic = statistic;
      this.reportedAs = ComponentName.parse(id).id();
      this.readableName = ReadableName.ofId(id);
    }

    /** Gives it a readable name, under which it is told its options. */
    public Builder called(String name) {
      return called(name, readableName.told());
    }

    public Builder called(String name, String told) {
      readableName = new ReadableName(name, told);
      return this;
    }

    public Builder inWords(String basis) {
      words = basis;
      return this;
    }

    public Builder version(int number) {
      version = number;
      return this;
    }

    public Builder oneSided() {
      oneSided = true;
      return called(readableName.name(), "one-sided");
    }

    /** Rejects for large absolute values of the statistic, which has this name. Call it first. */
    public Builder twoSided(String name) {
      reportedAs = name;
      statistic = signed.absolute();
      return this;
    }

    public Builder with(Calibration calibration, Function<Cell, NullDistribution> distribution) {
      return with(calibration, statistic, distribution);
    }

    public Builder with(
        Calibration calibration,
        Statistic described,
        Function<Cell, NullDistribution> distribution) {
      calibrations.add(
          cell -> new CalibratedStatistic(calibration, described, distribution.apply(cell)));
      return this;
    }

    public Builder option(String name, String meaning, Function<String, HypothesisTest> setTo) {
      options.put(name, setTo);
      optionsInWords.put(name, meaning);
      return this;
    }

    public Builder on(Design pairs, IntConsumer checkSize) {
      design = pairs;
      sizeCheck = checkSize;
      return this;
    }

    public Builder knowingParametersOf(Class<? extends Model> model) {
      known = model;
      return this;
    }

    public Builder costing(IntToDoubleFunction nanosAtSize) {
      nanos = nanosAtSize;
      return this;
    }

    /**
     * For a statistic that is computed afresh on every permutation. Call it after {@link #costing}.
     */
    public Builder permutingCopies() {
      return costingPerPermutation(n -> nanos.applyAsDouble(n) + 8.0 * n);
    }

    /** Unless this is called, a permutation costs what {@link CrossSums} do. */
    public Builder costingPerPermutation(IntToDoubleFunction nanosAtSize) {
      permutationNanos = nanosAtSize;
      return this;
    }

    public Builder usualUpTo(int pairs) {
      largestUsualSize = pairs;
      return this;
    }

    public Builder warning(Function<Observations, List<Warning>> ofData) {
      warnings = ofData;
      return this;
    }

    public HypothesisTest build() {
      return new BuiltInTest(this);
    }
  }
}
