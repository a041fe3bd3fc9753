package org.circpower.jobs.printout;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.circpower.internal.power.PlannedTest;
import org.circpower.internal.power.PowerEstimate;
import org.circpower.internal.power.SampleSizeSearch;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;
import org.circpower.jobs.terminal.Terminal;

/**
 * What {@code sample-size} says in the same way of a pilot and of an assumed effect.
 *
 * @param program its name and version, as an application cites them
 */
public record SampleSizeWords(SampleSizeSearch search, Design design, String program) {
  static final String ETHICS = "For an ethics application: ";

  /** "80% power at the 5% level with the omnibus test". */
  Text goal() {
    PlannedTest planned = search.planned();
    return Text.fill(
        "%s power at the %s level with the %s test",
        percent(search.power()), percent(planned.alpha()), planned.test().id());
  }

  /** "24", or "more than 10,000". */
  private Text size(Scenario scenario) {
    return Text.of(
        scenario
            .answer()
            .map(found -> Formats.count(found.n()))
            .orElse("more than " + Formats.count(search.largestSize())));
  }

  /** "about 24 pairs", or "more than 10,000 pairs". */
  Text about(Scenario scenario) {
    return Text.of(scenario.answer().isPresent() ? "about " : "", exactly(scenario));
  }

  /** "24 pairs", or "24 angles in all (12 in each group)". */
  Text exactly(Scenario scenario) {
    return counted(size(scenario).toString(), scenario, found(scenario));
  }

  private Text counted(String count, Scenario scenario, OptionalInt n) {
    return Text.of(count, " ", design.words().rows(), division(scenario, n));
  }

  /** " in all (12 in each group)", so that nobody takes n for the size of one group. */
  private Text division(Scenario scenario, OptionalInt n) {
    if (!design.hasGroups()) {
      return Text.EMPTY;
    }
    List<Text> sizes = groupSizes(scenario, n);
    if (Set.copyOf(sizes).size() == 1) {
      return Text.fill(" in all (%s in each group)", sizes.get(0));
    }
    List<String> names = scenario.model().data().map(Observations::groups).orElse(List.of());
    List<Text> parts = new ArrayList<>();
    for (int group = 0; group < sizes.size(); group++) {
      String name = names.isEmpty() ? "group " + (group + 1) : "'" + names.get(group) + "'";
      parts.add(Text.of(sizes.get(group), " in ", name));
    }
    return Text.of(" in all", Text.list(parts).between(" (", ")"));
  }

  /** "an association", or "a preferred direction". */
  String anEffect() {
    String effect = design.words().effect();
    return (effect.matches("[aeiou].*") ? "an " : "a ") + effect;
  }

  /** "64%" at the given size, if there is one. A simulation never shows certainty. */
  Text power(Scenario scenario) {
    return scenario
        .atGivenSize()
        .map(estimate -> Math.round(100 * estimate.power()))
        .map(whole -> whole == 100 ? "over 99%" : whole == 0 ? "under 1%" : whole + "%")
        .map(Text::of)
        .orElse(Text.EMPTY);
  }

  /** "With 30 pairs, the power is 64%", if a size was given. */
  Text powerAtGivenSize(Scenario scenario) {
    return power(scenario)
        .between(
            "With " + counted(givenSize(), scenario, search.givenSize()) + ", the power is ", "");
  }

  /**
   * The sentences for an application: of the given size if there is one, and otherwise of the size
   * that was found. They are empty if there is neither.
   *
   * @param columns follows the name of the rows: " of 'wind' and 'wave'"
   * @param spacing a clause that says how to keep the rows independent, or empty
   * @param assumption under which the test has this power
   */
  Text ethics(Scenario scenario, Text columns, String spacing, Text assumption) {
    boolean isGiven = search.givenSize().isPresent();
    if (!isGiven && scenario.answer().isEmpty()) {
      return Text.EMPTY;
    }
    PlannedTest planned = search.planned();
    return Text.fill(
        "We will collect %s independent %s%s%s%s, and test for %s at the %s level with a"
            + " %s test based on %s%s. By simulation (%s, test %s), this gives %s power %s.",
        isGiven ? givenSize() : size(scenario),
        design.words().rows(),
        columns,
        division(scenario, isGiven ? search.givenSize() : found(scenario)),
        spacing,
        anEffect(),
        percent(planned.alpha()),
        design.isPermutable() ? "permutation" : "Monte Carlo",
        planned.test().inWords(),
        planned.needsMoreResamples()
            ? ", using " + Formats.count(planned.resamples()) + " " + design.words().resamples()
            : "",
        program,
        planned.test().id(),
        isGiven ? power(scenario) : percent(search.power()),
        assumption);
  }

  List<Text> warnings() {
    return Flags.worded(search.planned().warnings());
  }

  List<Text> row(String label, Scenario scenario, Text assumption) {
    List<Text> row = new ArrayList<>(List.of(Text.of(label), size(scenario)));
    if (design.hasGroups()) {
      List<Text> groups = groupSizes(scenario, found(scenario));
      row.add(groups.isEmpty() ? Formats.NONE : Text.join(" + ", groups));
    }
    row.add(scenario.answer().map(SampleSizeWords::interval).orElse(Formats.NONE));
    if (search.givenSize().isPresent()) {
      row.add(power(scenario));
    }
    row.add(assumption);
    return row;
  }

  void print(List<List<Text>> rows, String assumption, PrintWriter out) {
    List<Column> columns = new ArrayList<>(List.of(Column.words("")));
    columns.add(Column.numbers(design.words().rows() + (design.hasGroups() ? " in all" : "")));
    if (design.hasGroups()) {
      columns.add(Column.numbers("by group"));
    }
    columns.add(Column.numbers("simulation error (95%)"));
    if (search.givenSize().isPresent()) {
      columns.add(Column.numbers("power at " + givenSize()));
    }
    columns.add(Column.words(assumption));
    out.println();
    Terminal.print(new Table(Text.EMPTY, columns, 1, rows, Text.EMPTY), out);
  }

  JsonObject toJson(
      Optional<Scenario> best, Optional<Scenario> cautious, Text conclusion, Text ethics) {
    JsonObject json = new JsonObject();
    add(json, "", best);
    add(json, "_cautious", cautious);
    json.addProperty("n_given", search.givenSize().stream().boxed().findAny().orElse(null));
    json.add("n_given_per_group", best.map(one -> perGroup(one, search.givenSize())).orElse(null));
    json.addProperty("test", search.planned().test().id());
    json.addProperty("power", search.power());
    json.addProperty("alpha", search.planned().alpha());
    json.addProperty("seed", search.planned().seed());
    json.addProperty("conclusion", conclusion.toString());
    json.addProperty("ethics", ethics.isEmpty() ? null : ethics.toString());
    return json;
  }

  static Text percent(double share) {
    return Text.of(Formats.exact(100 * share), "%");
  }

  private static void add(JsonObject json, String suffix, Optional<Scenario> scenario) {
    Optional<Answer> answer = scenario.flatMap(Scenario::answer);
    json.addProperty("n" + suffix, answer.map(Answer::n).orElse(null));
    json.add(
        "n" + suffix + "_interval",
        answer.map(found -> Output.interval(found.low(), found.high())).orElse(null));
    json.add(
        "n" + suffix + "_per_group", scenario.map(one -> perGroup(one, found(one))).orElse(null));
    Optional<PowerEstimate> power = scenario.flatMap(Scenario::atGivenSize);
    json.addProperty("power_at_n" + suffix, power.map(PowerEstimate::power).orElse(null));
    json.add(
        "power_at_n" + suffix + "_interval",
        power.map(found -> Output.interval(found.low(), found.high())).orElse(null));
  }

  private static OptionalInt found(Scenario scenario) {
    return scenario.answer().stream().mapToInt(Answer::n).findAny();
  }

  private static List<Text> groupSizes(Scenario scenario, OptionalInt n) {
    return n.stream()
        .boxed()
        .flatMap(total -> scenario.groupSizes(total).stream())
        .map(size -> Text.of(Formats.count(size)))
        .toList();
  }

  private static JsonElement perGroup(Scenario scenario, OptionalInt n) {
    JsonArray sizes = new JsonArray();
    n.ifPresent(total -> scenario.groupSizes(total).forEach(sizes::add));
    return sizes.isEmpty() ? JsonNull.INSTANCE : sizes;
  }

  private static Text interval(Answer answer) {
    String low = Formats.count((long) answer.low());
    return Text.of(
        Double.isFinite(answer.high())
            ? low + " to " + Formats.count((long) answer.high())
            : low + " or more");
  }

  private String givenSize() {
    return Formats.count(search.givenSize().orElse(0));
  }
}
