package org.circpower.internal.families;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.densities.ShiftedDeviation;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.Likelihood;
import org.circpower.internal.likelihood.LikelihoodSearch;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.QuantileTable;
import org.circpower.internal.numerics.RecentValues;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A family in its role. Its likelihood is that of the angles in a sample's first column.
 *
 * @param labelled see {@link AngleFamily#canonical}
 */
public record FamilyPart(Family family, Role role, List<FreeParameter> free, double labelled)
    implements Likelihood {
  private static final RecentValues<Shape, QuantileTable> TABLES =
      new RecentValues<>(
          128,
          shape ->
              shape
                  .family
                  .deviation(shape.values.stream().mapToDouble(x -> x).toArray())
                  .tabulate());

  /** A distribution that is turned to the centre 0. */
  private record Shape(Family family, List<Double> values) {}

  public static FamilyPart of(Family family, Role role) {
    return new FamilyPart(family, role, family.parameters(role), Double.NaN);
  }

  /** In a study, modes are labelled as the true cell's are. */
  public FamilyPart labelledAs(Cell cell) {
    String centre = role.nameOf("mu");
    return cell.has(centre) ? new FamilyPart(family, role, free, cell.get(centre)) : this;
  }

  public double[] values(ToDoubleFunction<String> byName) {
    return free.stream().mapToDouble(one -> byName.applyAsDouble(one.parameter().name())).toArray();
  }

  public ShiftedDeviation distribution(Cell cell) {
    double[] values = values(cell::get);
    return new ShiftedDeviation(values[0], family.deviation(values));
  }

  /** Of the deviation from the centre. */
  public QuantileTable quantiles(Cell cell) {
    double[] values = values(cell::get);
    return TABLES.get(
        new Shape(family, Arrays.stream(turned(values, -values[0])).boxed().toList()));
  }

  public double[] turned(double[] values, double angle) {
    double[] turned = new double[values.length];
    Arrays.setAll(turned, i -> values[i] + (free.get(i).parameter().isAngle() ? angle : 0));
    return turned;
  }

  /**
   * The log-likelihood of the angles.
   *
   * @param phi gains each angle's probability from opposite the centre, times the factor; or null
   */
  public double logLikelihood(
      double[] values, UnitVectors angles, double factor, double @Nullable [] phi) {
    Deviation deviation = family.deviation(values);
    double centreCos = Trigonometry.cos(values[0]);
    double centreSin = Trigonometry.sin(values[0]);
    double sum = 0;
    for (int i = 0; i < angles.angles().length; i++) {
      double t = angles.angles()[i] - values[0];
      t -= Angles.TAU * Math.rint(t * (1 / Angles.TAU));
      double cos = angles.cos()[i] * centreCos + angles.sin()[i] * centreSin;
      double sin = angles.sin()[i] * centreCos - angles.cos()[i] * centreSin;
      sum += deviation.logDensity(t, cos, sin);
      if (phi != null) {
        phi[i] += factor * deviation.cdf(t, cos, sin);
      }
    }
    return sum;
  }

  /** The local maxima for the first n of these angles, from the highest down. */
  public List<LikelihoodSearch.LocalMaximum> maxima(double[] column, int n) {
    double[] angles = Arrays.copyOf(column, n);
    return new LikelihoodSearch(this, Sample.of(angles, angles)).explore(true);
  }

  @Override
  public ToDoubleFunction<double[]> of(Sample sample) {
    UnitVectors angles = UnitVectors.of(sample.first(), sample.size());
    return values -> logLikelihood(values, angles, 0, null);
  }

  @Override
  public List<double[]> starts(Sample sample, boolean many) {
    return family.starts(UnitVectors.of(sample.first(), sample.size()));
  }

  @Override
  public double[] canonical(double[] values) {
    return family.canonical(values, labelled);
  }

  @Override
  public boolean isSpurious(double[] values, int n) {
    return family.isSpurious(values, n, 0);
  }
}
