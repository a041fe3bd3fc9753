package org.circpower.internal.model.conditionals;

import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;

/**
 * The model of Singh, Hnizdo and Demchuk (2002). With s = θ₁ − μ₁ and t = θ₂ − μ₂, its density is
 * proportional to exp(κ₁ cos s + κ₂ cos t + λ sin s sin t).
 */
public final class SineModel extends ConditionalsModel {
  public static final SineModel INSTANCE = new SineModel();

  private SineModel() {
    super("lambda", "weight of sin s sin t, for deviations s and t; 0 is independence");
  }

  @Override
  public String id() {
    return "sine";
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("Sine", "");
  }

  @Override
  public String description() {
    return "Two angles joined by the product of their sines (Singh, Hnizdo and Demchuk, 2002)";
  }

  @Override
  protected TorusExponent exponent(double kappa1, double kappa2, double lambda) {
    return new TorusExponent(kappa1, kappa2, 0, lambda);
  }

  @Override
  protected Text describe(FitResult fit) {
    return Text.fill(
        "Sine model, fitted by maximum likelihood. If %s is above 0, the angles tend to lie on the same side"
            + " of their centres, and if it is below 0, on opposite sides.",
        Symbols.of("lambda"));
  }
}
