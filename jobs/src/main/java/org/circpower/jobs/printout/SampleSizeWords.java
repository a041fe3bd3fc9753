package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.circpower.internal.power.SampleSizeSearch;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;
import org.circpower.jobs.terminal.Terminal;

/** What {@code sample-size} says in the same way of a pilot and of an assumed correlation. */
record SampleSizeWords(SampleSizeSearch search) {
  static final String ETHICS = "For an ethics application: ";

  /** "80% power at the 5% level with the omnibus test". */
  Text goal() {
    return Text.fill(
        "%s power at the %s level with the %s test",
        percent(search.power()), percent(search.alpha()), search.test().id());
  }

  /** "24", or "more than 10,000". */
  Text size(Optional<Answer> answer) {
    return Text.of(
        answer
            .map(found -> Formats.count(found.n()))
            .orElse("more than " + Formats.count(search.largestSize())));
  }

  /** "about 24 pairs", or "more than 10,000 pairs". */
  Text pairs(Optional<Answer> answer) {
    return Text.of(answer.isPresent() ? "about " : "", size(answer), " pairs");
  }

  List<Text> row(String label, Optional<Answer> answer, Text assumption) {
    Text error =
        answer
            .map(found -> Text.of(Formats.exact(found.low()), " to ", Formats.exact(found.high())))
            .orElse(Formats.NONE);
    return List.of(Text.of(label), size(answer), error, assumption);
  }

  static void print(List<List<Text>> rows, String assumption, PrintWriter out) {
    List<Column> columns =
        List.of(
            Column.words(""),
            Column.numbers("pairs"),
            Column.numbers("simulation error (95%)"),
            Column.words(assumption));
    out.println();
    Terminal.print(new Table(Text.EMPTY, columns, 1, rows, Text.EMPTY), out);
  }

  JsonObject toJson(
      Optional<Answer> best, Optional<Answer> cautious, Text conclusion, Text ethics) {
    JsonObject json = new JsonObject();
    add(json, "n", best);
    add(json, "n_cautious", cautious);
    json.addProperty("test", search.test().id());
    json.addProperty("power", search.power());
    json.addProperty("alpha", search.alpha());
    json.addProperty("seed", search.seed());
    json.addProperty("conclusion", conclusion.toString());
    json.addProperty("ethics", ethics.isEmpty() ? null : ethics.toString());
    return json;
  }

  private static void add(JsonObject json, String key, Optional<Answer> answer) {
    json.addProperty(key, answer.map(Answer::n).orElse(null));
    json.add(
        key + "_interval",
        answer.map(found -> Output.interval(found.low(), found.high())).orElse(null));
  }

  static Text percent(double share) {
    return Text.of(Formats.exact(100 * share), "%");
  }
}
