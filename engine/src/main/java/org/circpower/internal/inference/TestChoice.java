package org.circpower.internal.inference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;

/**
 * Turns a test's name into the test that is run on data. The library and the commands all come
 * here, so a name means the same to each.
 *
 * @param defaults values for the options of any test that has them, unless its name sets an option
 */
public record TestChoice(Design design, Map<String, String> defaults) {
  /** The option that says which sign of association a test looks for. */
  public static final String SIGN = "q";

  public static final String EITHER_SIGN = "auto";

  /** Data come with no known sign, so a test looks for either. */
  public static TestChoice of(Design design) {
    return of(design, EITHER_SIGN);
  }

  public static TestChoice of(Design design, String sign) {
    return new TestChoice(design, Map.of(SIGN, sign));
  }

  public HypothesisTest defaultTest() {
    return onData(Catalog.defaultTest(design));
  }

  /** A test of the catalog or of the user's own. A one-sided test stands for its two-sided form. */
  public HypothesisTest onData(HypothesisTest named) {
    HypothesisTest test = named.isOneSided() ? twoSided(named) : named;
    if (ComponentName.parse(test.id()).options().isEmpty()) {
      for (Map.Entry<String, String> option : defaults.entrySet()) {
        Function<String, HypothesisTest> setter = test.options().get(option.getKey());
        test = setter == null ? test : setter.apply(option.getValue());
      }
    }
    return test;
  }

  /** The test to report, and then every other that applies and is quick enough at this size. */
  public List<HypothesisTest> usualTests(HypothesisTest first, int n) {
    Map<String, HypothesisTest> byName = new LinkedHashMap<>(Map.of(first.reportedAs(), first));
    for (HypothesisTest test : Catalog.tests(design)) {
      if (n <= test.largestUsualSize()) {
        byName.putIfAbsent(test.reportedAs(), onData(test));
      }
    }
    return List.copyOf(byName.values());
  }

  private HypothesisTest twoSided(HypothesisTest oneSided) {
    return Catalog.tests(design).stream()
        .filter(other -> !other.isOneSided() && other.reportedAs().equals(oneSided.id()))
        .findFirst()
        .orElse(oneSided);
  }
}
