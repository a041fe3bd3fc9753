package org.circpower.jobs.analysis;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.spec.Model.Support;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.terminal.TextTable;
import org.circpower.jobs.terminal.Units;

/** Every test of independence that applies to some data, and what they mean. */
public final class IndependenceFindings implements Findings {
  private static final double LEVEL = 0.05;

  private final PairedData data;
  private final Support support;
  private final Sign sign;
  private final Resampling resampling;
  private final Permutations permutations;
  private final List<DataTest> tests;
  private final List<TestResult> results;

  /** Runs the tests. */
  public IndependenceFindings(PairedData data, Support support, Sign sign, Resampling resampling) {
    this.data = data;
    this.support = support;
    this.sign = sign;
    this.resampling = resampling;
    this.permutations = resampling.permutations(data.size());
    this.tests = DataTest.all(support, sign);
    this.results = DataTest.run(tests, data, resampling);
  }

  @Override
  public void print(PrintWriter out) {
    Output.paragraph(conclusion(), out);
    out.println();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("test", "", "statistic", "p-value", "asymptotic", "exact (F)"));
    for (int i = 0; i < results.size(); i++) {
      TestResult result = results.get(i);
      rows.add(
          row(
              result.id() + (result.equals(recommended()) ? " *" : ""),
              tests.get(i).test().description(),
              Figures.significant(result.statistic(), 4),
              Figures.pValue(result.pValue()),
              Figures.pValue(result.asymptotic()),
              Figures.pValue(result.exact())));
    }
    TextTable.print(rows, 2, out);
    out.println();
    Output.paragraph(footnote(), out);
  }

  /** Only the cylinder has the last column. */
  private List<String> row(String... cells) {
    return List.of(cells).subList(0, support == Support.CYLINDER ? cells.length : cells.length - 1);
  }

  private String footnote() {
    String source = "The p-values come from " + Output.describe(permutations) + ". ";
    if (support == Support.CYLINDER) {
      return "* The default test. "
          + source
          + "The F test is exact if '"
          + data.second().name()
          + "' is normal.";
    }
    return "* The default test. Report it, or one that you chose before seeing the data: the"
        + " smallest of many p-values overstates the evidence. "
        + source
        + (sign == Sign.AUTO
            ? "The likelihood ratios take the better of q = 1 and q = -1, and their p-values allow"
                + " for that."
            : "The likelihood ratios take q = " + sign + ".");
  }

  private TestResult recommended() {
    String id = DataTest.recommended(support).id();
    return results.stream().filter(result -> result.id().equals(id)).findFirst().orElseThrow();
  }

  private String conclusion() {
    TestResult result = recommended();
    double p = result.pValue();
    String pair = "'%s' and '%s'".formatted(data.first().name(), data.second().name());
    if (Double.isNaN(p)) {
      return "The default test, %s, is undefined for these values of %s."
          .formatted(result.id(), pair);
    }
    String evidence = "(%s test, p = %s)".formatted(result.id(), Figures.pValue(p));
    if (permutations.smallestPValue() > LEVEL) {
      return "There are too few %s to tell whether %s are associated %s."
          .formatted(permutations.isExact() ? "pairs" : "resamples", pair, evidence);
    }
    if (p > LEVEL) {
      return ("There is no clear evidence at the 5%% level that %s are associated %s. That does not"
              + " show that they are independent: a weak association can take more pairs to find.")
          .formatted(pair, evidence);
    }
    boolean atFloor = !permutations.isExact() && p == permutations.smallestPValue();
    return "There is %sevidence that %s are associated %s. If they were independent, a pattern this strong would arise in %s sample in %s."
        .formatted(
            p <= LEVEL / 5 ? "strong " : "",
            pair,
            evidence,
            atFloor ? "at most about one" : "about one",
            Units.count(Math.round(1 / p)));
  }

  @Override
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("n", data.size());
    json.addProperty("default_test", recommended().id());
    json.addProperty("conclusion", conclusion());
    JsonObject byId = new JsonObject();
    results.forEach(result -> byId.add(result.id(), Output.toJson(result)));
    json.add("tests", byId);
    if (support == Support.TORUS) {
      json.addProperty("q", sign.toString());
    }
    Output.addTo(json, permutations);
    return json;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(Diagnostics.of(data));
    if (support == Support.TORUS) {
      Diagnostics.nearUniform(data).ifPresent(warnings::add);
    }
    warnings.addAll(resampling.warnings(data.size()));
    List<String> undefined = idsWhere(Double::isNaN);
    if (!undefined.isEmpty()) {
      warnings.add(
          "Undefined, because an angle takes too few different directions: "
              + String.join(", ", undefined)
              + ".");
    }
    List<String> unbounded = idsWhere(Double::isInfinite);
    if (!unbounded.isEmpty()) {
      warnings.add(
          "The likelihood is unbounded in %s, because the model can fit these pairs exactly. The permutation p-value still holds."
              .formatted(String.join(" and ", unbounded)));
    }
    return warnings;
  }

  private List<String> idsWhere(DoublePredicate statistic) {
    return results.stream()
        .filter(result -> statistic.test(result.statistic()))
        .map(TestResult::id)
        .toList();
  }
}
