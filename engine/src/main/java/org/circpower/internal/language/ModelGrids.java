package org.circpower.internal.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Mapping;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;

/** Shares the blocks of a study's grid among their models. */
final class ModelGrids {
  static final String MODEL = "model";

  private final Map<String, Grid> byId = new LinkedHashMap<>();
  private final Map<String, Word> firstNamed = new HashMap<>();

  /** By the name as it was typed, since looking one up may read a pilot's file. */
  private final Map<String, Model> found = new HashMap<>();

  private final Function<Word, Model> finder;

  /**
   * Expands the blocks.
   *
   * @param usual the model of a block that names none, if the study gives one
   * @param overrides each replaces its key in the blocks whose model has it
   * @param otherKeys what else an override might have been meant for
   */
  ModelGrids(
      Entry blocks,
      Optional<Word> usual,
      Function<Word, Model> finder,
      Map<String, Entry> overrides,
      List<String> otherKeys) {
    this.finder = finder;
    List<Map.Entry<Grid, Mapping>> placed = new ArrayList<>();
    boolean usualIsUsed = false;
    for (Node item : blocks.items()) {
      if (!(item instanceof Mapping block)) {
        throw item.error("grid needs keys such as 'n: 50' beneath it, not " + item.shown());
      }
      Map<String, Entry> entries = new LinkedHashMap<>(block.entries());
      Entry own = entries.remove(MODEL);
      Optional<Word> named =
          Optional.ofNullable(overrides.getOrDefault(MODEL, own)).map(Entry::word);
      usualIsUsed |= own == null;
      Word id =
          named
              .or(() -> usual)
              .orElseGet(() -> new Word(block.where(), Catalog.models().get(0).id()));
      placed.add(Map.entry(gridOf(id), new Mapping(block.where(), entries)));
    }
    if (usual.isPresent() && !usualIsUsed) {
      throw usual
          .get()
          .error("model has no effect here, since every block of the grid has its own");
    }
    checkOverrides(overrides, otherKeys);
    placed.forEach(one -> add(one.getKey(), one.getKey().overridden(one.getValue(), overrides)));
    checkDesigns();
    checkColumns();
  }

  /** In the order in which the blocks first name their models. */
  List<Grid> all() {
    return List.copyOf(byId.values());
  }

  /** Where the grid's model was first named. */
  Word nameOf(Model model) {
    return Objects.requireNonNull(firstNamed.get(model.id()));
  }

  private Grid gridOf(Word id) {
    if (id.text().contains("(") && !id.text().endsWith(")")) {
      throw id.error(
          "the model "
              + id.shown()
              + " is cut short. Between braces, put a model with several options in quotes");
    }
    Model model = found.computeIfAbsent(id.text(), any -> finder.apply(id));
    firstNamed.putIfAbsent(model.id(), id);
    return byId.computeIfAbsent(model.id(), any -> new Grid(model));
  }

  /** Some model must have each key. */
  private void checkOverrides(Map<String, Entry> overrides, List<String> otherKeys) {
    List<String> keys =
        byId.values().stream().flatMap(grid -> grid.keys().stream()).distinct().toList();
    Mapping all = new Mapping("", overrides);
    all.allowOnly(Stream.concat(otherKeys.stream(), keys.stream()).toList(), "key");
    all.allowOnly(
        Stream.concat(keys.stream(), Stream.of(MODEL)).toList(),
        String.join(" or ", byId.keySet()) + " parameter");
  }

  private void add(Grid grid, Mapping block) {
    grid.add(block);
    if (byId.values().stream().mapToDouble(Grid::combinations).sum() > Grid.MAX_CELLS) {
      throw Grid.tooManyCells(block);
    }
  }

  /** A script's design is known only once it has been given a cell. */
  private void checkDesigns() {
    Model first = all().get(0).model();
    for (Grid grid : byId.values()) {
      Model model = grid.model();
      if (!model.design().equals(first.design())) {
        throw nameOf(model)
            .error(
                "the model %s draws %s, and %s draws %s. The models of one study must draw the same kind of rows"
                    .formatted(
                        model.id(),
                        model.design().inWords(),
                        first.id(),
                        first.design().inWords()));
      }
    }
  }

  /** Parameters of one name share a column of the tables, which has one type. */
  private void checkColumns() {
    Map<String, Cell> firstWith = new HashMap<>();
    for (Grid grid : byId.values()) {
      Cell cell = grid.cells().get(0);
      for (String name : cell.names()) {
        Cell other = firstWith.computeIfAbsent(name, any -> cell);
        if (other.isWord(name) != cell.isWord(name)) {
          throw nameOf(grid.model())
              .error(
                  "%s is a word in one of the models %s and %s, and a number in the other. They would share a column of the tables, so rename one"
                      .formatted(name, other.model(), cell.model()));
        }
      }
    }
  }
}
