package org.circpower.internal.families;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;

/** Azzalini's skew normal distribution, with location mu and scale sigma, modulo 2π. */
record WrappedSkewNormal() implements AngleFamily {
  private static final int NODES = 200;

  @Override
  public String id() {
    return "wrapped_skew_normal";
  }

  @Override
  public String title() {
    return "wrapped skew normal";
  }

  /** The skew normal's characteristic function at 1 is exp(−σ²/2)·(1 + i·erfi(δσ/√2)). */
  @Override
  public double resultantLength(Role role, Cell cell) {
    double sigma = cell.get(role.nameOf("sigma"));
    double shape = cell.get(role.nameOf("shape"));
    double end = sigma * shape / Math.sqrt(2 + 2 * shape * shape);
    double integral =
        new GaussIntegratorFactory()
            .legendre(NODES, 0, 1)
            .integrate(t -> end * FastMath.exp(end * end * t * t - sigma * sigma / 2));
    return StrictMath.hypot(FastMath.exp(-sigma * sigma / 2), 2 / Math.sqrt(Math.PI) * integral);
  }

  @Override
  public List<Parameter> columns(Role role) {
    return List.of(
        role.centre("location", "").parameter(),
        role.real("sigma", "scale", 1e-4, 100),
        role.real("shape", "skewness parameter", -1e6, 1e6).withDefault(0));
  }

  /** δ|Z₀| + √(1 − δ²)Z₁ is skew normal, and Box and Muller's method gives the two Z. */
  @Override
  public Transform transform(Role role, Cell cell) {
    double sigma = cell.get(role.nameOf("sigma"));
    double shape = cell.get(role.nameOf("shape"));
    double symmetric = sigma / Math.sqrt(1 + shape * shape);
    return (uniforms, further, count) -> {
      for (int i = 0; i < count; i++) {
        double radius = Math.sqrt(-2 * FastMath.log(1 - uniforms[i]));
        double angle = Angles.TAU * further[i];
        uniforms[i] =
            symmetric
                * radius
                * (shape * Math.abs(Trigonometry.cos(angle)) + Trigonometry.sin(angle));
      }
    };
  }
}
