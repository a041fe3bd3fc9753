package org.circpower.jobs.studyfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.circpower.internal.language.AssumedCell;
import org.circpower.internal.language.Grid;
import org.circpower.internal.language.Names;
import org.circpower.internal.language.Node;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Mapping;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.text.BadInputException;

/** Reads {@code --model} and {@code --set KEY=VALUE}, whose values are those of a study file. */
public final class Settings {
  private Settings() {}

  public static Model model(String id) {
    return model(id, LoadedScripts.NONE);
  }

  public static Model model(String id, LoadedScripts scripts) {
    return Names.model(new Word("--model", id), "", scripts);
  }

  /** All combinations of the settings, over the model's defaults. A key's last setting wins. */
  public static List<Cell> cells(
      Model model, int n, List<String> settings, Consumer<String> notes) {
    return cells(model, n, parse(settings), notes);
  }

  private static List<Cell> cells(
      Model model, int n, Map<String, Entry> entries, Consumer<String> notes) {
    Mapping block = new Mapping("--set", entries);
    Grid grid = new Grid(model);
    block.allowOnly(grid.populationKeys(), model.id() + " parameter");
    grid.add(block, List.of(n));
    grid.notes().forEach(notes);
    return grid.cells();
  }

  /** The one cell that the settings describe. */
  public static Cell cell(Model model, int n, List<String> settings, Consumer<String> notes) {
    return only(cells(model, n, settings, notes));
  }

  /**
   * The same with an effect of this size, by the measure of the model's design. A spread that is
   * not set gets its usual value.
   */
  public static Cell cellWithEffect(
      Model model, double size, List<String> settings, Consumer<String> notes) {
    return AssumedCell.of(
        model,
        size,
        parse(settings),
        entries -> only(cells(model, PowerTarget.FIRST_SIZE, entries, notes)));
  }

  private static Cell only(List<Cell> cells) {
    if (cells.size() > 1) {
      throw new BadInputException("--set: give one value for each parameter, not a list or range");
    }
    return cells.get(0);
  }

  static Map<String, Entry> parse(List<String> settings) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (String setting : settings) {
      String where = "--set " + new Word("", setting).shown();
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(where + ": write KEY=VALUE, as in --set n=50");
      }
      Word key = new Word(where, setting.substring(0, equals).strip());
      String text = setting.substring(equals + 1).strip();
      // The shell has already done the quoting, so only a list or a range needs YAML.
      boolean structured = !key.text().equals("name") && text.matches("(?s)[\\[{\"'].*");
      Node value = structured ? Yaml.parse(text, line -> where) : new Word(where, text);
      entries.put(key.text(), new Entry(key, value));
    }
    return entries;
  }
}
