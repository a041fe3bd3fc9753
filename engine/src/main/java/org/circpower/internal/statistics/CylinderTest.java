package org.circpower.internal.statistics;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.circpower.internal.fitting.CylinderRegression;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NullLaw;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Statistic;

/** Mardia and Sutton's likelihood ratio test, −n ln(1 − R²). */
public final class CylinderTest implements IndependenceTest, Statistic {
  public static final CylinderTest INSTANCE = new CylinderTest();

  private CylinderTest() {}

  /**
   * The null law for normal x. (n − 3)R²/(2(1 − R²)) is F(2, n − 3), whose tail is (1 − R²) to the
   * power (n − 3)/2. So the statistic is exactly n/(n − 3) times a χ²₂.
   */
  public static NullLaw exactLaw(int n) {
    return Laws.scaled((n - 3.0) / n, Laws.chiSquared(2));
  }

  @Override
  public String id() {
    return "lrt_cylinder";
  }

  @Override
  public String description() {
    return "Likelihood ratio for the regression of x on the angle's cosine and sine";
  }

  @Override
  public double cost(Cell cell) {
    return 50 + 15.0 * cell.n();
  }

  @Override
  public boolean appliesTo(Model model) {
    return model.support() == Model.Support.CYLINDER;
  }

  @Override
  public void validate(Cell cell) {
    CylinderRegression.checkSize(cell.n());
  }

  @Override
  public Statistic statistic() {
    return this;
  }

  @Override
  public DoubleSupplier bind(Sample sample, Cell known) {
    return CylinderRegression.of(sample)::lrt;
  }

  /** The published law is the χ²₁ of the paper's equation 3.1. */
  @Override
  public List<Calibration> calibrations(Cell known) {
    return List.of(
        new Calibration(Calibration.ASYMPTOTIC, this, Laws.chiSquared(2)),
        new Calibration(Calibration.PUBLISHED, this, Laws.chiSquared(1)),
        new Calibration(Calibration.EXACT, this, exactLaw(known.n())));
  }
}
