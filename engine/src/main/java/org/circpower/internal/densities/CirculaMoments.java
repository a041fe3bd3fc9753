package org.circpower.internal.densities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.circpower.distributions.CircularDistribution;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.GaussLegendre;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.spec.PairMoments;

/**
 * The moments of a {@link Circula}. With the binding density as a Fourier series, each term of the
 * joint density is a function of θ₁ times one of θ₂, so only single integrals are left.
 */
final class CirculaMoments {
  private static final int FEWEST_TERMS = 8;

  /** Enough for a binding density as narrow as VM(0, 1e6). */
  private static final int MOST_TERMS = 4096;

  private static final double SETTLED = 1e-6;
  private static final double WIDEST_PANEL = 0.4;
  private static final double PANEL_ERROR = 1e-12;
  private static final double ANGLE_ROUNDING = 1e-14;
  private static final double NARROWEST_PANEL = 1e-9;

  private final int terms;

  /** A point of a quadrature rule, with 2π times the distribution function there. */
  private record Node(double angle, double score, double probability) {}

  private CirculaMoments(int terms) {
    this.terms = terms;
  }

  /** Doubles the number of terms until the correlation has settled. */
  static PairMoments of(Circula circula) {
    PairMoments moments = new CirculaMoments(FEWEST_TERMS).sum(circula);
    for (int terms = 2 * FEWEST_TERMS; terms <= MOST_TERMS; terms *= 2) {
      double before = moments.correlation();
      moments = new CirculaMoments(terms).sum(circula);
      if (Math.abs(moments.correlation() - before) < SETTLED) {
        break;
      }
    }
    return moments;
  }

  private PairMoments sum(Circula circula) {
    List<Node> first = nodes(circula.first());
    List<Node> second = nodes(circula.second());
    Complex[] a = harmonics(first, Node::angle, Node::score);
    Complex[] b = harmonics(second, Node::angle, Node::score);
    Complex[] g =
        harmonics(nodes(circula.binding()), node -> 0, node -> -node.angle - circula.shift());
    Complex difference = Complex.ZERO;
    Complex sum = Complex.ZERO;
    for (int k = -terms; k <= terms; k++) {
      Complex common = g[terms + k].multiply(a[terms + k]);
      difference = difference.add(common.multiply(b[terms + circula.q() * k].conjugate()));
      sum = sum.add(common.multiply(b[terms - circula.q() * k]));
    }
    return new PairMoments(difference.abs(), sum.abs(), twice(first), twice(second));
  }

  private static double twice(List<Node> nodes) {
    return new CirculaMoments(0).harmonics(nodes, node -> 2 * node.angle, node -> 0)[0].abs();
  }

  /** The means of exp(i(start + k·step)), for k from −terms to terms. */
  private Complex[] harmonics(
      List<Node> nodes, ToDoubleFunction<Node> start, ToDoubleFunction<Node> step) {
    double total = nodes.stream().mapToDouble(Node::probability).sum();
    double[] real = new double[2 * terms + 1];
    double[] imaginary = new double[real.length];
    for (Node node : nodes) {
      double turn = step.applyAsDouble(node);
      double cos = Trigonometry.cos(turn);
      double sin = Trigonometry.sin(turn);
      double phase = start.applyAsDouble(node) - terms * turn;
      double x = node.probability / total * Trigonometry.cos(phase);
      double y = node.probability / total * Trigonometry.sin(phase);
      for (int k = 0; k < real.length; k++) {
        real[k] += x;
        imaginary[k] += y;
        double turned = x * cos - y * sin;
        y = x * sin + y * cos;
        x = turned;
      }
    }
    Complex[] means = new Complex[real.length];
    Arrays.setAll(means, k -> new Complex(real[k], imaginary[k]));
    return means;
  }

  private List<Node> nodes(CircularDistribution distribution) {
    List<Node> nodes = new ArrayList<>();
    addNodes(distribution, 0, Angles.TAU, nodes);
    return nodes;
  }

  /** A panel holds under one cycle of the last term, and its rule finds all its probability. */
  private void addNodes(CircularDistribution angle, double from, double to, List<Node> nodes) {
    double probability = angle.cdf(to) - angle.cdf(from);
    boolean resolved =
        to - from <= WIDEST_PANEL
            && probability * terms <= 1
            && Math.abs(GaussLegendre.integral(angle::density, from, to) - probability)
                <= PANEL_ERROR + ANGLE_ROUNDING * probability / (to - from);
    if (!resolved && to - from > NARROWEST_PANEL) {
      addNodes(angle, from, (from + to) / 2, nodes);
      addNodes(angle, (from + to) / 2, to, nodes);
      return;
    }
    for (int k = 0; k < GaussLegendre.POINTS; k++) {
      double theta = GaussLegendre.node(k, from, to);
      double weight = GaussLegendre.weight(k, from, to) * angle.density(theta);
      nodes.add(new Node(theta, Angles.TAU * angle.cdf(theta), weight));
    }
  }
}
