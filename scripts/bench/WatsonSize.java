import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.circpower.distributions.VonMises;
import org.circpower.inference.GoodnessOfFit;
import org.circpower.models.BivariateVonMises;

/** Measures how often Watson's tests reject a true model at level 0.05, for docs/reference/validation-models.md. */
public final class WatsonSize {
  private static final int SAMPLES = 2000;

  /** The fewest with which a p-value can be 0.05. */
  private static final int RESAMPLES = 19;

  public static void main(String[] args) {
    System.out.println("binding  kappa12     n  first second binding");
    for (int n : new int[] {10, 21, 100, 2000}) {
      measure(true, 0, n);
      for (double kappa12 : new double[] {0, 2, 1000}) {
        measure(false, kappa12, n);
      }
    }
  }

  private static void measure(boolean uniform, double kappa12, int n) {
    BivariateVonMises truth =
        BivariateVonMises.of(VonMises.of(1, 3), VonMises.of(4, 0.5), VonMises.of(2, kappa12), -1);
    SplittableRandom random = new SplittableRandom(n);
    double[] first = new double[n];
    double[] second = new double[n];
    double[] sizes = new double[3];
    for (int seed = 0; seed < SAMPLES; seed++) {
      truth.sample(random, first, second);
      GoodnessOfFit fit =
          uniform
              ? GoodnessOfFit.ofUniformBinding(first, second, -1, RESAMPLES, seed)
              : GoodnessOfFit.of(first, second, -1, RESAMPLES, seed);
      List<GoodnessOfFit.Watson> tests = List.of(fit.first(), fit.second(), fit.binding());
      for (int part = 0; part < sizes.length; part++) {
        sizes[part] += tests.get(part).pValue() <= 0.05 ? 1.0 / SAMPLES : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%-9s %6.0f %5d  %.3f  %.3f   %.3f%n",
        uniform ? "uniform" : "von Mises",
        kappa12,
        n,
        sizes[0],
        sizes[1],
        sizes[2]);
  }
}
