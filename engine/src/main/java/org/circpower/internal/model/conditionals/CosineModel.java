package org.circpower.internal.model.conditionals;

import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;

/**
 * The model of Mardia, Taylor and Subramaniam (2007), with the opposite sign of κ₃. With s = θ₁ −
 * μ₁ and t = θ₂ − μ₂, its density is proportional to exp(κ₁ cos s + κ₂ cos t + κ₃ cos(s − t)).
 */
public final class CosineModel extends ConditionalsModel {
  public static final CosineModel INSTANCE = new CosineModel();

  private CosineModel() {
    super("kappa3", "weight of +cos(s - t), for deviations s and t; 0 is independence");
  }

  @Override
  public String id() {
    return "cosine";
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("Cosine", "");
  }

  @Override
  public String description() {
    return "Two angles joined by the cosine of their difference (Mardia, Taylor and Subramaniam, 2007)";
  }

  @Override
  protected TorusExponent exponent(double kappa1, double kappa2, double kappa3) {
    return new TorusExponent(kappa1, kappa2, kappa3, kappa3);
  }

  @Override
  protected Text describe(FitResult fit) {
    return Text.fill(
        "Cosine model, fitted by maximum likelihood. If %s is above 0, the two angles tend to deviate"
            + " alike from their centres, and if it is below 0, they tend not to.",
        Symbols.of("kappa3"));
  }
}
