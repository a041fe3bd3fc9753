package org.circpower.internal.estimators;

import java.util.List;
import org.circpower.internal.fitting.CylinderEstimate;
import org.circpower.internal.fitting.CylinderRegression;
import org.circpower.internal.models.CylinderModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;

/** The maximum likelihood estimator of the cylinder model. */
public final class CylinderEstimator implements Estimator {
  public static final CylinderEstimator MLE = new CylinderEstimator();

  private CylinderEstimator() {}

  @Override
  public String id() {
    return "mle";
  }

  @Override
  public String description() {
    return "Maximum likelihood, in closed form";
  }

  @Override
  public double cost(Cell cell) {
    return 3000 + 15.0 * cell.n();
  }

  @Override
  public boolean appliesTo(Model model) {
    return model instanceof CylinderModel;
  }

  @Override
  public void validate(Cell cell) {
    CylinderRegression.checkSize(cell.n());
  }

  @Override
  public List<String> quantities() {
    return List.of("mu0", "kappa", "mu", "sigma", "rho1", "rho2", "r_squared");
  }

  @Override
  public Scorer bind(Sample sample, Cell truth) {
    List<Target> targets =
        quantities().stream()
            .map(
                name ->
                    switch (name) {
                      case "mu0" -> Target.meanDirection(name, truth.get(name), truth.get("kappa"));
                      case "r_squared" ->
                          Target.real(
                              name, CylinderModel.distribution(truth).squaredMultipleCorrelation());
                      default -> Target.real(name, truth.get(name));
                    })
            .toList();
    return Scorers.of(targets, () -> CylinderEstimate.of(sample).estimates());
  }
}
