package org.circpower.jobs.printout;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.circpower.internal.power.AssumedEffect;
import org.circpower.internal.power.AssumedEffect.Population;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.text.Text;

/** The sample size for an assumed effect. */
public record EffectPrintout(
    AssumedEffect effect, AssumedEffect.Sizes sizes, SampleSizeWords words) {

  public void printText(PrintWriter out) {
    out.println("Planning for " + effect.inWords());
    Output.paragraph(conclusion(), out);
    List<List<Text>> rows = new ArrayList<>();
    rows.add(words.row("assumed", sizes.assumed(), effect.assumed().label()));
    sizes.harder().ifPresent(harder -> rows.add(words.row("cautious", harder, planned().label())));
    words.print(rows, "population", out);
    Output.paragraph(
        Text.fill(
            "A %s does not fix n by itself: the spread of the angles and the form of the effect"
                + " matter too. --model and --set change both, and a pilot measures them.",
            effect.key()),
        out);
    words.warnings().forEach(warning -> Output.paragraph(Output.asWarning(warning), out));
    Output.paragraph(ethics().between(SampleSizeWords.ETHICS, ""), out);
  }

  public void printJson(PrintWriter out) {
    Optional<Scenario> cautious = effect.alternative().map(any -> sizes.planned());
    JsonObject json = words.toJson(Optional.of(sizes.assumed()), cautious, conclusion(), ethics());
    json.addProperty(effect.key(), effect.value());
    json.addProperty("model", effect.assumed().model().id());
    Cell cell = effect.assumed().cell();
    JsonObject parameters = new JsonObject();
    cell.names().forEach(name -> parameters.addProperty(name, cell.get(name)));
    json.add("parameters", parameters);
    JsonArray warnings = new JsonArray();
    words.warnings().forEach(warning -> warnings.add(warning.toString()));
    json.add("warnings", warnings);
    Output.print(json, out);
  }

  private Population planned() {
    return effect.alternative().filter(any -> sizes.harder().isPresent()).orElse(effect.assumed());
  }

  private Text conclusion() {
    Scenario assumed = sizes.assumed();
    if (sizes.harder().isEmpty()) {
      return Text.fill(
          "%s%s takes %s, assuming %s.",
          words.powerAtGivenSize(assumed).between("", ". Reaching "),
          words.goal(),
          words.pairs(assumed),
          planned().inWords());
    }
    Scenario harder = sizes.planned();
    return Text.fill(
        "%sUnless you know the form of the effect, plan for %s to have %s. That assumes %s. The same"
            + " %s takes %s for %s.",
        words
            .powerAtGivenSize(harder)
            .between(
                "", " at the cautious assumption, and " + words.power(assumed) + " at the other. "),
        words.pairs(harder),
        words.goal(),
        planned().inWords(),
        effect.key(),
        words.pairs(assumed),
        effect.assumed().inWords());
  }

  /** Empty if there is no n to put in it. */
  private Text ethics() {
    return words.ethics(
        sizes.planned(),
        Text.EMPTY,
        Text.fill("for %s, assuming %s", effect.inWords(), planned().inWords()));
  }
}
