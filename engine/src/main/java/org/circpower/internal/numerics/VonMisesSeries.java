package org.circpower.internal.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * Fourier coefficients of u(t) = 2π∫₀ᵗ VM(0, κ) and of its derivatives, to 1e-9, quick to compute
 * again for each κ that a search tries. With x = t·{@link #scale}, held to [−π, π]:
 *
 * <pre>
 * u     = x + factor · Σ integral[j] sin jx
 * ∂u/∂κ = factor · Σ slope[j] sin jx − drift · (u − x)
 * ∂u/∂t = factor · Σ density[j] cos jx
 * </pre>
 *
 * <p>Up to κ = 16 the scale is 1 and the coefficients are Bessel functions. Above, the series
 * covers only the window |t| ≤ 8/√κ that holds the mass, and its coefficients are smooth functions
 * of 1/κ. So no κ needs more than 28 terms.
 */
public final class VonMisesSeries {
  private static final double WINDOWED_FROM = 16;
  private static final double WINDOW = 8;
  private static final int WINDOWED_TERMS = 18;
  private static final int CAPACITY = 32;

  /** A κ that is 0 to all intents, but at which the recurrence does not overflow. */
  private static final double SMALLEST = 1e-30;

  final double[] integral = new double[CAPACITY];
  final double[] slope = new double[CAPACITY];
  final double[] density = new double[CAPACITY];

  /** Even, so that a sum can take two at a time. */
  int terms;

  double factor;
  double drift;

  private double scale;
  private double ratio;

  private static final double[] TWO_OVER = new double[CAPACITY];

  static {
    for (int j = 1; j < CAPACITY; j++) {
      TWO_OVER[j] = 2.0 / j;
    }
  }

  public void setConcentration(double kappa) {
    if (kappa <= WINDOWED_FROM) {
      expandOnCircle(kappa);
    } else {
      expandOnWindow(kappa);
    }
  }

  public boolean isWindowed() {
    return scale != 1;
  }

  public double scale() {
    return scale;
  }

  /** A(κ), a by-product of the coefficients. */
  public double ratio() {
    return ratio;
  }

  /** Miller's backward recurrence, which gives the I_j up to a common factor. */
  private void expandOnCircle(double kappa) {
    scale = 1;
    terms = 2 * (int) (2.4 + 2.9 * Math.sqrt(kappa));
    double step = 2 / Math.max(kappa, SMALLEST);
    double order = terms + 1;
    double later = 1;
    double current = order * step;
    for (int j = terms; j > 0; j--) {
      order--;
      double earlier = Math.fma(order * step, current, later);
      integral[j] = TWO_OVER[j] * current;
      slope[j] = TWO_OVER[j] * (earlier + later) / 2;
      density[j] = 2 * current;
      later = current;
      current = earlier;
    }
    density[0] = current;
    factor = 1 / current;
    ratio = later * factor;
    drift = ratio;
  }

  private void expandOnWindow(double kappa) {
    scale = Math.PI * Math.sqrt(kappa) / WINDOW;
    terms = WINDOWED_TERMS;
    ratio = Bessel.ratio(kappa);
    double inverse = 1 / kappa;
    factor = 1;
    drift = 0;
    density[0] = scale;
    for (int j = 1; j <= terms; j++) {
      double moment = WindowTable.evaluate(WindowTable.MOMENTS[j], inverse);
      integral[j] = TWO_OVER[j] * moment;
      slope[j] = TWO_OVER[j] * inverse * WindowTable.evaluate(WindowTable.SLOPES[j], inverse);
      density[j] = 2 * scale * moment;
    }
  }

  /** Polynomials in 1/κ through exact values at Chebyshev nodes, built on first use. */
  private static final class WindowTable {
    private static final int NODES = 8;

    /** E[cos jx]. */
    static final double[][] MOMENTS = new double[WINDOWED_TERMS + 1][];

    /** κ ∂E[cos jx]/∂κ at a fixed window, which is E[κ(cos t − A) cos jx]. */
    static final double[][] SLOPES = new double[WINDOWED_TERMS + 1][];

    static {
      double[] inverses = new double[NODES];
      double[][] moments = new double[NODES][];
      double[][] slopes = new double[NODES][];
      for (int node = 0; node < NODES; node++) {
        inverses[node] = Angles.versine(Math.PI * (node + 0.5) / NODES) / 2 / WINDOWED_FROM;
        double kappa = 1 / inverses[node];
        double window = WINDOW / Math.sqrt(kappa);
        double gap = Bessel.ratioComplement(kappa);
        moments[node] = VonMisesIntegral.cosineMoments(kappa, window, WINDOWED_TERMS, t -> 1);
        slopes[node] =
            VonMisesIntegral.cosineMoments(
                kappa, window, WINDOWED_TERMS, t -> kappa * (gap - Angles.versine(t)));
      }
      for (int term = 1; term <= WINDOWED_TERMS; term++) {
        int j = term;
        MOMENTS[j] = interpolate(inverses, node -> moments[node][j]);
        SLOPES[j] = interpolate(inverses, node -> slopes[node][j]);
      }
    }

    private static double[] interpolate(double[] nodes, IntToDoubleFunction valueAt) {
      double[] values = new double[NODES];
      Arrays.setAll(values, valueAt);
      return new PolynomialFunctionLagrangeForm(nodes, values).getCoefficients();
    }

    static double evaluate(double[] polynomial, double x) {
      return Bessel.horner(polynomial, 0, NODES - 1, x);
    }
  }
}
