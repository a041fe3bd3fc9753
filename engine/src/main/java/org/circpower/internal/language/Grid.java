package org.circpower.internal.language;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Mapping;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/** Collects the cells of a grid: all combinations within a block, and the union of the blocks. */
public final class Grid {
  static final int MAX_CELLS = 1_000_000;

  private final Model model;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, String> tied = new TreeMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Cell> cells = new LinkedHashSet<>();

  /** Repeats count against the limit too, or aliases could ask for endless work. */
  private double combinations;

  public Grid(Model model) {
    this.model = model;
    model.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
    parameters.putIfAbsent(Rounding.STEP.name(), Rounding.STEP);
  }

  /** The keys that a block may have. */
  List<String> keys() {
    return Stream.concat(populationKeys().stream(), Stream.of("n")).toList();
  }

  /** The keys that a block may have, apart from n. */
  public List<String> populationKeys() {
    Stream<String> effect = EffectKey.replaced(model).stream().map(any -> EffectKey.name(model));
    return Stream.concat(parameters.keySet().stream(), effect).toList();
  }

  /**
   * The block with those of the overrides that its model has. The effect and the parameter that it
   * sets override each other too.
   */
  Mapping overridden(Mapping block, Map<String, Entry> all) {
    Map<String, Entry> overrides = new LinkedHashMap<>(all);
    overrides.keySet().retainAll(keys());
    Map<String, Entry> merged = new LinkedHashMap<>(block.entries());
    EffectKey.replaced(model)
        .map(dependence -> Set.of(dependence.name(), EffectKey.name(model)))
        .filter(rivals -> rivals.stream().anyMatch(overrides::containsKey))
        .ifPresent(merged.keySet()::removeAll);
    merged.putAll(overrides);
    return new Mapping(block.where(), merged);
  }

  /** Warnings about values that may have been read otherwise than the user meant. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  Model model() {
    return model;
  }

  double combinations() {
    return combinations;
  }

  Map<String, String> ties() {
    return tied;
  }

  public List<Cell> cells() {
    if (cells.stream().noneMatch(cell -> Rounding.isIn(cell, model))) {
      return List.copyOf(cells);
    }
    String step = Rounding.STEP.name();
    return cells.stream()
        .map(cell -> cell.has(step) ? cell : cell.with(step, 0))
        .distinct()
        .toList();
  }

  void add(Mapping block) {
    block.allowOnly(keys(), model.id() + " parameter");
    Entry sizes = block.entries().get("n");
    if (sizes == null) {
      throw block.error("the grid has no n, the size of a sample");
    }
    add(block, GridValues.sizes(sizes));
  }

  /** Adds a block whose sample sizes come from elsewhere. */
  public void add(Mapping block, List<Integer> sizes) {
    List<List<UnaryOperator<Cell>>> axes = new ArrayList<>();
    List<Tie> ties = new ArrayList<>();
    Optional<EffectKey> effect = EffectKey.of(model, block);
    double count = (double) sizes.size() * effect.map(EffectKey::count).orElse(1);
    checkComplete(block, effect);
    effect.ifPresent(key -> tied.put(key.parameter(), EffectKey.name(model)));
    for (Parameter parameter : parameters.values()) {
      Entry entry = block.entries().get(parameter.name());
      if (entry != null && isTie(entry)) {
        tied.put(parameter.name(), entry.word().text());
        ties.add(new Tie(parameter, entry.word(), leader(entry, block)));
      } else if (entry != null) {
        List<UnaryOperator<Cell>> values = axis(parameter, entry);
        axes.add(values);
        for (Node item : entry.items()) {
          if (parameter.isAngle() && item instanceof Word word) {
            NumberParser.noteOnAngle(parameter.name(), word).ifPresent(notes::add);
          }
        }
        count *= values.size();
      }
      if (combinations + count > MAX_CELLS) {
        throw tooManyCells(block);
      }
    }
    combinations += count;
    List<Cell> given =
        combine(axes).stream().map(free -> tie(free, ties).withSize(sizes.get(0))).toList();
    checkKinds(given.get(0), block);
    for (Cell whole : effect.map(key -> key.expand(given)).orElse(given)) {
      sizes.forEach(n -> cells.add(validated(whole.withSize(n), model, block)));
    }
  }

  /** For each of a parameter's values, a function that sets it in a cell. */
  private static List<UnaryOperator<Cell>> axis(Parameter parameter, Entry entry) {
    String name = parameter.name();
    return GridValues.areWords(parameter, entry)
        ? GridValues.words(parameter, entry).stream()
            .<UnaryOperator<Cell>>map(word -> cell -> cell.with(name, word))
            .toList()
        : GridValues.values(parameter, entry).stream()
            .<UnaryOperator<Cell>>map(value -> cell -> cell.with(name, value))
            .toList();
  }

  /** A column of the tables has one type. */
  private void checkKinds(Cell cell, Mapping block) {
    Cell first = cells.isEmpty() ? cell : cells.iterator().next();
    for (String name : cell.names()) {
      if (cell.isWord(name) != first.isWord(name)) {
        throw block.error(
            name + " is a number in one block and a word in another; it must be the same in all");
      }
    }
  }

  static BadInputException tooManyCells(Node node) {
    return node.error("too many cells; the limit is " + Formats.count(MAX_CELLS));
  }

  private void checkComplete(Mapping block, Optional<EffectKey> effect) {
    List<String> missing =
        parameters.values().stream()
            .filter(parameter -> !parameter.hasDefault())
            .filter(parameter -> effect.filter(key -> key.sets(parameter)).isEmpty())
            .map(Parameter::name)
            .filter(name -> !block.entries().containsKey(name))
            .toList();
    if (!missing.isEmpty()) {
      throw block.error("model " + model.id() + " needs a value for " + String.join(", ", missing));
    }
  }

  /** A word stays a word even if some number of the model has that name. */
  private boolean isTie(Entry entry) {
    Parameter leader = entry.value() instanceof Word word ? parameters.get(word.text()) : null;
    Parameter follower = parameters.get(entry.name());
    return leader != null && (leader.isWord() || follower == null || !follower.isWord());
  }

  /** Follows a chain of ties to the parameter that has values. */
  private String leader(Entry follower, Mapping block) {
    Set<String> seen = new HashSet<>();
    String name = follower.name();
    for (Entry link = follower; link != null && isTie(link); link = block.entries().get(name)) {
      if (!seen.add(name)) {
        throw follower
            .value()
            .error(
                follower.name()
                    + " has no value, because it is set to a parameter that is in turn set to it");
      }
      name = link.word().text();
    }
    return name;
  }

  private List<Cell> combine(List<List<UnaryOperator<Cell>>> axes) {
    List<Cell> product = List.of(Cell.defaults(model, 0));
    for (List<UnaryOperator<Cell>> axis : axes) {
      List<Cell> longer = new ArrayList<>();
      for (Cell cell : product) {
        axis.forEach(value -> longer.add(value.apply(cell)));
      }
      product = longer;
    }
    return product;
  }

  private static Cell tie(Cell free, List<Tie> ties) {
    Cell cell = free;
    for (Tie tie : ties) {
      Parameter follower = tie.follower();
      Word origin = new Word(tie.word().where(), tie.leader() + " = " + free.typed(tie.leader()));
      if (!free.isWord(tie.leader())) {
        BigDecimal value = new BigDecimal(free.get(tie.leader()));
        cell = cell.with(follower.name(), GridValues.checked(follower, value, origin));
      } else if (follower.isWord() || follower.kind() == Parameter.Kind.NUMBER_OR_WORD) {
        Word word = new Word(origin.where(), free.word(tie.leader()));
        cell = cell.with(follower.name(), GridValues.checked(follower, word));
      } else {
        throw origin.error(follower.name() + " must be a number, not " + origin.shown());
      }
    }
    return cell;
  }

  /** The cell, unless the model, test or estimator objects; {@code blamed} is then at fault. */
  static Cell validated(Cell cell, Component component, Node blamed) {
    try {
      component.validate(cell);
      return cell;
    } catch (IllegalArgumentException e) {
      throw blamed.error(e.getMessage() + " (at " + cell + ")");
    }
  }

  private record Tie(Parameter follower, Word word, String leader) {}
}
