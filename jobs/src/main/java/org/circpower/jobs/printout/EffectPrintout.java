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
    String second = sizes.isAlternativeHarder() ? "cautious" : "for comparison";
    effect
        .alternative()
        .ifPresent(
            other -> rows.add(words.row(second, sizes.alternative().orElseThrow(), other.label())));
    words.print(rows, "population", out);
    Output.paragraph(effect.caveat(), out);
    words.warnings().forEach(warning -> Output.paragraph(Output.asWarning(warning), out));
    Output.paragraph(ethics().between(SampleSizeWords.ETHICS, ""), out);
  }

  public void printJson(PrintWriter out) {
    Optional<Scenario> cautious = effect.alternative().map(any -> sizes.planned());
    JsonObject json = words.toJson(Optional.of(sizes.assumed()), cautious, conclusion(), ethics());
    json.addProperty(effect.design().measure().key(), effect.size());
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
    return effect.alternative().filter(any -> sizes.isAlternativeHarder()).orElse(effect.assumed());
  }

  private Text conclusion() {
    Scenario planned = sizes.planned();
    Text plan = Text.fill("To have %s, you need %s.", words.goal(), words.about(planned));
    if (!sizes.isAlternativeHarder()) {
      return Text.fill(
          "%s%s This assumes %s.",
          words.powerAtGivenSize(planned).between("", ". "), plan, planned().inWords());
    }
    Text other =
        Text.of(
            " under the cautious assumption, and ",
            words.power(sizes.assumed()),
            " under the other. ");
    return Text.fill(
        "%s%s That is the cautious answer, which assumes %s. It falls to %s if you can assume %s.",
        words.powerAtGivenSize(planned).between("", other.toString()),
        plan,
        planned().inWords(),
        words.about(sizes.assumed()),
        effect.assumed().inWords());
  }

  /** Empty if there is no n to put in it. */
  private Text ethics() {
    return words.ethics(
        sizes.planned(),
        Text.EMPTY,
        "",
        Text.fill("for %s, assuming %s", effect.inWords(), planned().inWords()));
  }
}
