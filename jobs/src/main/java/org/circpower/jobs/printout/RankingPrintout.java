package org.circpower.jobs.printout;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.circpower.internal.inference.ModelRanking;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;
import org.circpower.jobs.terminal.Terminal;

/** What {@code fit --model auto} prints: every model's AIC, and then the fit of the best. */
public final class RankingPrintout implements Printout {
  /** By the usual rule, the data hardly tell apart models whose AICs differ by less. */
  private static final double CLOSE = 2;

  private final ModelRanking ranking;
  private final FitPrintout best;

  private RankingPrintout(ModelRanking ranking, FitPrintout best) {
    this.ranking = ranking;
    this.best = best;
  }

  /** Fits every model, and checks the best. */
  public static RankingPrintout of(
      PairedData data, Map<String, Double> told, TestAnalysis verdict) {
    ModelRanking ranking =
        FitPrintout.orRefuse(data, verdict, () -> ModelRanking.of(verdict.data(), told));
    ModelRanking.Ranked first = ranking.best();
    return new RankingPrintout(
        ranking, FitPrintout.of(first.model(), first.estimator(), data, first.known(), verdict));
  }

  public FitPrintout best() {
    return best;
  }

  @Override
  public void print(PrintWriter out) {
    out.println();
    Terminal.print(table(), out);
    ranking.unfitted().entrySet().stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getValue,
                TreeMap::new,
                Collectors.mapping(one -> Text.of(one.getKey()), Collectors.toList())))
        .forEach(
            (reason, models) ->
                Output.paragraph(Text.fill("No fit of %s: %s.", Text.list(models), reason), out));
    Output.paragraph(choice(), out);
    best.print(out);
  }

  private Table table() {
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
                        Text.of(one.model().id()),
                        Text.of(one.fit().freeParameters()),
                        Formats.fixed(one.fit().aic(), 1),
                        Formats.fixed(ranking.excess(one), 1)))
            .toList();
    return new Table(Text.of("Models by AIC."), columns, 1, rows, Text.EMPTY);
  }

  private Text choice() {
    long close = ranking.fits().stream().filter(one -> ranking.excess(one) < CLOSE).count() - 1;
    String rivals =
        close == 0
            ? ""
            : ", but "
                + (close == 1 ? "another is" : close + " others are")
                + " within 2 of it and about as good";
    return Text.fill(
        "The lowest AIC is that of %s%s. Its fit follows; the intervals and checks do not allow for this choice.",
        ranking.best().model().id(), rivals);
  }

  @Override
  public JsonObject toJson() {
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
    JsonObject json = best.toJson();
    json.add("models", models);
    json.add("unfitted", unfitted);
    return json;
  }

  @Override
  public List<Text> doubts() {
    return best.doubts();
  }

  @Override
  public List<Text> warnings() {
    return best.warnings();
  }
}
