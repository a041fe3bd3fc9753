package org.circpower.internal.design;

import java.util.List;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Sampler;

/**
 * The designs whose rows are pairs. The null hypothesis is that a pair's halves are independent.
 */
@SuppressWarnings("ImmutableEnumChecker") // the lists are unmodifiable
public enum Paired implements Design {
  TWO_ANGLES(
      "two angles",
      List.of(new Column(Kind.ANGLE, "theta1_rad"), new Column(Kind.ANGLE, "theta2_rad")),
      3,
      Measure.FISHER_LEE),

  /** A regression on the angle's cosine and sine fits any three rows exactly. */
  ANGLE_AND_NUMBER(
      "an angle and a number",
      List.of(new Column(Kind.ANGLE, "theta_rad"), new Column(Kind.NUMBER, "x")),
      4,
      Measure.MULTIPLE);

  private final String words;
  private final List<Column> columns;
  private final int fewestRows;
  private final Measure measure;

  Paired(String words, List<Column> columns, int fewestRows, Measure measure) {
    this.words = words;
    this.columns = columns;
    this.fewestRows = fewestRows;
    this.measure = measure;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int fewestRows() {
    return fewestRows;
  }

  @Override
  public Measure measure() {
    return measure;
  }

  @Override
  public String defaultTest() {
    return "combined";
  }

  @Override
  public boolean isPermutable() {
    return true;
  }

  @Override
  public String inWords() {
    return words;
  }

  @Override
  public Words words() {
    return new Words(
        "pairs",
        "independence",
        "association",
        "%s and %s are associated",
        "association between %s and %s",
        "they were independent",
        "permutations");
  }

  /** Each variable comes from a draw of its own, which keeps any margins. */
  @Override
  public Sampler nullSampler(Sampler pairs, int n) {
    Sample other = new Sample(n);
    return (random, sample) -> {
      pairs.draw(random, other);
      pairs.draw(random, sample);
      sample.set(sample.first(), other.second());
    };
  }

  @Override
  public Resamples resamples(Observations data, int count, long seed) {
    return Permutations.of(data.size(), count, seed);
  }
}
