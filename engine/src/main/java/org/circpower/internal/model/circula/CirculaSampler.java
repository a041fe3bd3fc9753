package org.circpower.internal.model.circula;

import org.circpower.internal.densities.TorusSampler;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.QuantileTable;
import org.circpower.internal.spec.Cell;

/**
 * By inversion: U uniform, V from the binding density, θ₂ = F₂⁻¹(U) and θ₁ = F₁⁻¹(qU + V/2π mod 1).
 */
final class CirculaSampler extends TorusSampler {

  private final QuantileTable one;
  private final QuantileTable two;
  private final QuantileTable binding;
  private final double mu1;
  private final double mu2;
  private final double mu12;
  private final double q;

  CirculaSampler(CirculaLikelihood parts, Cell cell) {
    one = parts.first().quantiles(cell);
    two = parts.second().quantiles(cell);
    binding = parts.binding().quantiles(cell);
    mu1 = cell.get("mu1");
    mu2 = cell.get("mu2");
    mu12 = cell.get("mu12");
    q = parts.q();
  }

  @Override
  protected void transform(double[] first, double[] second, int count) {
    binding.invert(first, count);
    loops.combine(1 / Angles.TAU, first, q, second, 0, first);
    loops.wrap(first, mu12 / Angles.TAU, 1);
    one.invert(first, count);
    toAngles(first, mu1, count);
    two.invert(second, count);
    toAngles(second, mu2, count);
  }
}
