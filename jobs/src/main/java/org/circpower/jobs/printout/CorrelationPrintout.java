package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.circpower.internal.power.SampleSizeSearch;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/**
 * The sample size for an assumed correlation.
 *
 * @param normal the same for angles that are related like two normal variables, where the user has
 *     not chosen a model
 */
public record CorrelationPrintout(
    double correlation, SampleSizeSearch search, Assumption chosen, Optional<Assumption> normal) {

  /** A population with the correlation, and its n unless that is beyond the search. */
  public record Assumption(Model model, Cell cell, Optional<Answer> answer) {
    private int size() {
      return answer.map(Answer::n).orElse(Integer.MAX_VALUE);
    }

    private Text inWords() {
      List<Text> values =
          model.parameters().stream()
              .map(one -> Text.of(one.name(), " = ", one.format(cell.get(one.name()))))
              .toList();
      return Text.fill("the model %s with %s", model.id(), Text.list(values));
    }
  }

  public void printText(PrintWriter out) {
    SampleSizeWords words = words();
    out.println("Planning for a Fisher-Lee correlation of " + Formats.exact(correlation));
    Output.paragraph(conclusion(), out);
    List<List<Text>> rows = new ArrayList<>();
    rows.add(words.row("assumed", chosen.answer(), Text.of(chosen.model().id())));
    harder()
        .ifPresent(
            one -> rows.add(words.row("cautious", one.answer(), Text.of("like normal variables"))));
    SampleSizeWords.print(rows, "population", out);
    Output.paragraph(
        Text.of(
            "A correlation does not fix n by itself: the spread of the angles and the form of their"
                + " association matter too. --model and --set change both, and a pilot measures them."),
        out);
    Output.paragraph(ethics().between(SampleSizeWords.ETHICS, ""), out);
  }

  public void printJson(PrintWriter out) {
    Optional<Answer> cautious = normal.flatMap(any -> harder().orElse(chosen).answer());
    JsonObject json = words().toJson(chosen.answer(), cautious, conclusion(), ethics());
    json.addProperty("correlation", correlation);
    json.addProperty("model", chosen.model().id());
    JsonObject parameters = new JsonObject();
    chosen.cell().names().forEach(name -> parameters.addProperty(name, chosen.cell().get(name)));
    json.add("parameters", parameters);
    Output.print(json, out);
  }

  /** The normal population, if it takes more pairs. */
  private Optional<Assumption> harder() {
    return normal.filter(one -> one.size() > chosen.size());
  }

  private Text conclusion() {
    SampleSizeWords words = words();
    Text own =
        Text.fill(
            "Under %s, %s takes %s.", chosen.inWords(), words.goal(), words.pairs(chosen.answer()));
    return harder()
        .map(
            one ->
                Text.fill(
                    "Unless you know the form of the association, plan for %s. That gives %s if the"
                        + " angles are concentrated and related like two normal variables. The same"
                        + " correlation takes only %s under %s.",
                    words.pairs(one.answer()),
                    words.goal(),
                    words.pairs(chosen.answer()),
                    chosen.inWords()))
        .orElse(own);
  }

  /** Empty if there is no n to put in it. */
  private Text ethics() {
    Assumption planned = harder().orElse(chosen);
    return planned.answer().isEmpty()
        ? Text.EMPTY
        : Text.fill(
            "We will collect %s independent pairs, which by simulation (circpower) gives %s for a"
                + " Fisher-Lee circular correlation of %s, assuming %s.",
            words().size(planned.answer()),
            words().goal(),
            Formats.exact(correlation),
            harder().isPresent()
                ? "concentrated angles that are related like two normal variables"
                : chosen.inWords());
  }

  private SampleSizeWords words() {
    return new SampleSizeWords(search);
  }
}
