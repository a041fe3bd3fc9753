package org.circpower.internal.estimators;

import java.util.List;
import org.circpower.internal.fitting.ErrorConcentration;
import org.circpower.internal.fitting.FunctionalEstimate;
import org.circpower.internal.fitting.FunctionalLine;
import org.circpower.internal.models.FunctionalModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;

/** The estimators of the functional model. They share the line, and differ in κ alone. */
public enum FunctionalEstimator implements Estimator {
  MLE("mle", "solved exactly", ErrorConcentration.EXACT),
  DOBSON("mle_dobson", "by Dobson's formula, for lambda = 1", ErrorConcentration.DOBSON),
  CUBIC("mle_cubic", "from Hussin's cubic", ErrorConcentration.CUBIC);

  private final String id;
  private final String description;
  private final ErrorConcentration solver;

  FunctionalEstimator(String id, String how, ErrorConcentration solver) {
    this.id = id;
    this.description = "Maximum likelihood with lambda known, and kappa " + how;
    this.solver = solver;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public double cost(Cell cell) {
    return 3000 + 800.0 * cell.n();
  }

  @Override
  public boolean appliesTo(Model model) {
    return model instanceof FunctionalModel;
  }

  @Override
  public void validate(Cell cell) {
    solver.check(cell.get("lambda"));
  }

  @Override
  public List<String> quantities() {
    return List.of("alpha", "beta", "kappa", "kappa_corrected");
  }

  @Override
  public Scorer bind(Sample sample, Cell truth) {
    FunctionalLine line =
        sample.shared(FunctionalLine.class, own -> new FunctionalLine(own, truth.get("lambda")));
    List<Target> targets =
        List.of(
            Target.angle("alpha", truth.get("alpha")),
            Target.real("beta", truth.get("beta")),
            Target.real("kappa", truth.get("kappa")),
            Target.real("kappa_corrected", truth.get("kappa")));
    return Scorers.of(targets, () -> new FunctionalEstimate(line, solver).estimates());
  }
}
