package org.example;

import java.util.SplittableRandom;
import org.circpower.distributions.VonMises;
import org.circpower.inference.BivariateVonMisesFit;
import org.circpower.models.BivariateVonMises;

/** Draws a sample and fits it, with the engine alone. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    double[] first = new double[2000];
    double[] second = new double[2000];
    BivariateVonMises.of(VonMises.of(1, 2), VonMises.of(3, 1), VonMises.of(0, 1.5), 1)
        .sample(new SplittableRandom(1), first, second);

    BivariateVonMisesFit fit = BivariateVonMisesFit.maximumLikelihood(first, second, 1);
    System.out.println(fit.estimates());
    if (!(Math.abs(fit.estimates().get("kappa12") - 1.5)
        < 4 * fit.standardErrors().get("kappa12"))) {
      throw new AssertionError("the fit missed kappa12 = 1.5");
    }
  }
}
