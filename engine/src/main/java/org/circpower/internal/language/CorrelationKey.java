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

/** The grid's key {@code correlation}, which sets the model's first dependence parameter. */
public final class CorrelationKey {
  public static final String NAME = "correlation";

  /** Each takes some tens of numerical integrals. */
  private static final int MAX_SEARCHES = 10_000;

  private static final Parameter CORRELATION =
      Parameter.real(NAME, "the population's correlation", -1, 1);

  private final Model model;
  private final Parameter dependence;
  private final Entry entry;
  private final List<Double> values;

  /** The signs that the block leaves out, which may be turned to reach a correlation. */
  private final List<Parameter> freeSigns;

  private CorrelationKey(Model model, Parameter dependence, Entry entry, Mapping block) {
    this.model = model;
    this.dependence = dependence;
    this.entry = entry;
    values = GridValues.values(CORRELATION, entry);
    freeSigns =
        model.parameters().stream()
            .filter(one -> one.kind() == Parameter.Kind.SIGN)
            .filter(one -> !block.entries().containsKey(one.name()))
            .toList();
  }

  /** The parameter whose place the key takes. A plug-in may have its own of this name. */
  public static Optional<Parameter> replaced(Model model) {
    return model.parameters().stream().anyMatch(one -> one.name().equals(NAME))
        ? Optional.empty()
        : model.parameters().stream().filter(Parameter::measuresDependence).findFirst();
  }

  /** Empty if the block does not have the key. */
  static Optional<CorrelationKey> of(Model model, Mapping block) {
    Entry entry = block.entries().get(NAME);
    Optional<Parameter> dependence = replaced(model);
    if (entry == null || dependence.isEmpty()) {
      return Optional.empty();
    }
    String name = dependence.get().name();
    for (Entry other : block.entries().values()) {
      if (other.name().equals(name)) {
        throw other.key().error("correlation takes the place of " + name + "; give one of them");
      }
      if (other.value() instanceof Node.Word word && word.text().equals(name)) {
        throw word.error(other.name() + " cannot be tied to " + name + ", which correlation sets");
      }
    }
    return Optional.of(new CorrelationKey(model, dependence.get(), entry, block));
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

  /** A cell for each of the given ones and each correlation. */
  List<Cell> expand(List<Cell> others) {
    if ((long) others.size() * count() > MAX_SEARCHES) {
      throw entry
          .key()
          .error(
              "a block with correlation may have %s cells for each n"
                  .formatted(Formats.count(MAX_SEARCHES)));
    }
    return others.stream().flatMap(this::expand).toList();
  }

  private Stream<Cell> expand(Cell others) {
    Cell independent = Grid.validated(others.with(dependence.name(), 0), model, entry.key());
    double some = Math.min(1, dependence.allowed().max() / 2);
    if (model.correlation(independent.with(dependence.name(), some)).isEmpty()) {
      throw entry
          .key()
          .error(
              "the %s of model %s is not known. Give %s"
                  .formatted(model.design().measure(), model.id(), dependence.name()));
    }
    List<CorrelationCurve> curves =
        Stream.concat(
                Stream.of(independent),
                freeSigns.stream()
                    .map(sign -> independent.with(sign.name(), -others.get(sign.name()))))
            .map(cell -> new CorrelationCurve(model, cell, dependence))
            .toList();
    return values.stream().map(value -> reach(value, curves, others));
  }

  /** A sign is turned first for a negative correlation, and last for any other. */
  private Cell reach(double correlation, List<CorrelationCurve> curves, Cell others) {
    List<CorrelationCurve> inOrder = new ArrayList<>(curves);
    if (correlation < 0) {
      Collections.reverse(inOrder);
    }
    for (CorrelationCurve curve : inOrder) {
      Optional<Cell> found = curve.cellWith(correlation);
      if (found.isPresent()) {
        return found.get();
      }
    }
    DoubleSummaryStatistics range =
        curves.stream().flatMapToDouble(CorrelationCurve::seen).summaryStatistics();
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
                    "model %s cannot reach a correlation of %s%s. It reaches %s to %s",
                    model.id(),
                    Formats.exact(correlation),
                    Text.join(", ", settings).between(" at ", ""),
                    towardsZero(range.getMin()),
                    towardsZero(range.getMax()))
                .toString());
  }

  /** So that the ends of the range can themselves be asked for. */
  private static Text towardsZero(double correlation) {
    return Formats.exact((int) (1000 * correlation) / 1000.0);
  }
}
