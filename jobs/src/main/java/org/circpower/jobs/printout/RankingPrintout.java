package org.circpower.jobs.printout;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.ModelRanking;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;
import org.circpower.jobs.terminal.Terminal;

/** What {@code fit --model auto} adds to the fit of the best model: every model's AIC. */
record RankingPrintout(ModelRanking ranking) {
  /** By the usual rule, the data hardly tell apart models whose AICs differ by less. */
  private static final double CLOSE = 2;

  void print(PrintWriter out) {
    Output.paragraph(choice(), out);
    out.println();
    Terminal.print(table(), out);
    unfitted().forEach(sentence -> Output.paragraph(sentence, out));
  }

  /** A sentence for each reason why some models have no fit. */
  List<Text> unfitted() {
    Map<String, List<Text>> byReason = new TreeMap<>();
    ranking
        .unfitted()
        .forEach(
            (model, reason) ->
                byReason
                    .computeIfAbsent(reason, any -> new ArrayList<>())
                    .add(Text.of(FitAnalysis.shortName(model))));
    return byReason.entrySet().stream()
        .map(one -> Text.fill("No fit of %s: %s.", Text.list(one.getValue()), one.getKey()))
        .toList();
  }

  Table table() {
    List<Column> columns =
        List.of(
            Column.words("model"),
            Column.numbers("parameters"),
            Column.numbers("AIC"),
            Column.numbers("excess"));
    List<List<Text>> rows =
        ranking.fits().stream()
            .map(
                one ->
                    List.of(
                        Text.of(FitAnalysis.shortName(one.model().id())),
                        Text.of(one.fit().freeParameters()),
                        Formats.fixed(one.fit().aic(), 1),
                        Formats.fixed(ranking.excess(one), 1)))
            .toList();
    return new Table(Text.of("Models by AIC."), columns, 1, rows, Text.EMPTY);
  }

  Text choice() {
    long close = ranking.fits().stream().filter(one -> ranking.excess(one) < CLOSE).count() - 1;
    String rivals =
        close == 0
            ? ""
            : ", but "
                + (close == 1 ? "another is" : close + " others are")
                + " within 2 of it and about as good";
    return Text.fill(
        "AIC weighs how well a model fits against its number of parameters, and lower is better. The"
            + " lowest is that of %s%s. Its fit follows the table. The intervals and checks of that fit do not allow for its having been chosen.",
        FitAnalysis.shortName(ranking.best().model().id()), rivals);
  }

  void addTo(JsonObject fit) {
    JsonArray models = new JsonArray();
    for (ModelRanking.Ranked one : ranking.fits()) {
      JsonObject json = new JsonObject();
      json.addProperty("model", one.model().id());
      json.addProperty("parameters", one.fit().freeParameters());
      json.addProperty("log_likelihood", one.fit().logLikelihood());
      json.addProperty("aic", one.fit().aic());
      models.add(json);
    }
    JsonObject unfitted = new JsonObject();
    ranking.unfitted().forEach(unfitted::addProperty);
    fit.add("models", models);
    fit.add("unfitted", unfitted);
  }
}
