package org.circpower.internal.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Mapping;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/**
 * The key of a grid that gives an effect by its size: {@code correlation}, or {@code resultant} for
 * one angle. It sets the model's {@linkplain Model#effectParameter effect parameter}.
 */
public final class EffectKey {
  /** Each search takes some tens of numerical integrals. */
  private static final int MAX_SEARCHES = 10_000;

  private final Model model;
  private final Parameter dependence;
  private final Entry entry;
  private final List<Double> values;

  /** The sign parameters that the block leaves out, which may be reversed to reach an effect. */
  private final List<Parameter> freeSigns;

  private EffectKey(Model model, Parameter dependence, Entry entry, Mapping block) {
    this.model = model;
    this.dependence = dependence;
    this.entry = entry;
    values = GridValues.values(Parameter.real(name(model), "the effect's size", -1, 1), entry);
    freeSigns =
        model.parameters().stream()
            .filter(one -> one.kind() == Parameter.Kind.SIGN)
            .filter(one -> !block.entries().containsKey(one.name()))
            .toList();
  }

  public static String name(Model model) {
    return model.design().measure().key();
  }

  /** The parameter whose place the key takes. A plug-in may have its own of this name. */
  public static Optional<Parameter> replaced(Model model) {
    return model.parameters().stream().anyMatch(one -> one.name().equals(name(model)))
        ? Optional.empty()
        : model.effectParameter();
  }

  /** Empty if the block does not have the key. */
  static Optional<EffectKey> of(Model model, Mapping block) {
    Entry entry = block.entries().get(name(model));
    Optional<Parameter> dependence = replaced(model);
    if (entry == null || dependence.isEmpty()) {
      return Optional.empty();
    }
    String name = dependence.get().name();
    for (Entry other : block.entries().values()) {
      if (other.name().equals(name)) {
        throw other
            .key()
            .error(entry.name() + " takes the place of " + name + "; give one of them");
      }
      if (other.value() instanceof Node.Word word && word.text().equals(name)) {
        throw word.error(
            "%s cannot be set equal to %s, because %s sets that"
                .formatted(other.name(), name, entry.name()));
      }
    }
    return Optional.of(new EffectKey(model, dependence.get(), entry, block));
  }

  boolean sets(Parameter parameter) {
    return parameter.equals(dependence);
  }

  String parameter() {
    return dependence.name();
  }

  int count() {
    return values.size();
  }

  /** A cell for each of the given ones and each size of the effect. */
  List<Cell> expand(List<Cell> others) {
    if ((long) others.size() * count() > MAX_SEARCHES) {
      throw entry
          .key()
          .error(
              "a block with %s may have at most %s cells for each n"
                  .formatted(entry.name(), Formats.count(MAX_SEARCHES)));
    }
    return others.stream().flatMap(this::expand).toList();
  }

  private Stream<Cell> expand(Cell others) {
    Cell independent = Grid.validated(others.with(dependence.name(), 0), model, entry.key());
    double some = Math.min(1, dependence.allowed().max() / 2);
    if (model.effectSize(independent.with(dependence.name(), some)).isEmpty()) {
      throw entry
          .key()
          .error(
              "the %s of model %s is not known. Give %s"
                  .formatted(model.design().measure(), model.id(), dependence.name()));
    }
    List<EffectCurve> curves =
        Stream.concat(
                Stream.of(independent),
                freeSigns.stream()
                    .map(sign -> independent.with(sign.name(), -others.get(sign.name()))))
            .map(cell -> new EffectCurve(model, cell, dependence))
            .toList();
    return values.stream().map(value -> reach(value, curves, others));
  }

  /** The reversed signs are tried first for a negative effect, and last for any other. */
  private Cell reach(double size, List<EffectCurve> curves, Cell others) {
    List<EffectCurve> inOrder = new ArrayList<>(curves);
    if (size < 0) {
      Collections.reverse(inOrder);
    }
    for (EffectCurve curve : inOrder) {
      Optional<Cell> found = curve.cellWith(size);
      if (found.isPresent()) {
        return found.get();
      }
    }
    DoubleSummaryStatistics range =
        curves.stream().flatMapToDouble(EffectCurve::seen).summaryStatistics();
    List<Text> settings =
        model.parameters().stream()
            .filter(one -> !sets(one) && !freeSigns.contains(one))
            .map(
                one ->
                    Text.of(
                        one.name(),
                        " = ",
                        others.isWord(one.name())
                            ? others.word(one.name())
                            : one.format(others.get(one.name()))))
            .toList();
    throw entry
        .value()
        .error(
            Text.fill(
                    "model %s cannot reach a %s of %s%s. It reaches %s to %s",
                    model.id(),
                    model.design().measure().toString(),
                    Formats.exact(size),
                    Text.join(", ", settings).between(" at ", ""),
                    towardsZero(range.getMin()),
                    towardsZero(range.getMax()))
                .toString());
  }

  /** So that the ends of the range can themselves be asked for. */
  private static Text towardsZero(double size) {
    return Formats.exact((int) (1000 * size) / 1000.0);
  }
}
