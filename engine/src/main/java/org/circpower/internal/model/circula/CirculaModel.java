package org.circpower.internal.model.circula;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.densities.ShiftedDeviation;
import org.circpower.internal.families.Family;
import org.circpower.internal.families.FamilyPart;
import org.circpower.internal.families.Role;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.LikelihoodModel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;

/**
 * A {@link Circula} with a choice of families. Each margin's distribution function is counted from
 * opposite its centre, so a centre only turns its angle.
 */
public final class CirculaModel extends LikelihoodModel {
  public static final CirculaModel INSTANCE =
      new CirculaModel(Family.VON_MISES, Family.VON_MISES, Family.VON_MISES);

  private static final Parameter Q =
      Parameter.sign("q", "at mu12 = 0: 1 if the angles turn together, -1 if against each other")
          .withDefault(1);

  private static final int ENOUGH_FOR_TWO_MODES = 100;

  private final FamilyPart first;
  private final FamilyPart second;
  private final FamilyPart binding;

  private CirculaModel(Family margin1, Family margin2, Family bindingFamily) {
    first = FamilyPart.of(margin1, Role.FIRST);
    second = FamilyPart.of(margin2, Role.SECOND);
    binding = FamilyPart.of(bindingFamily, Role.BINDING);
  }

  @Override
  public String id() {
    Map<String, String> options = new LinkedHashMap<>();
    if (first.family() == second.family()) {
      options.put("margins", first.family().id());
    } else {
      options.put("margin1", first.family().id());
      options.put("margin2", second.family().id());
    }
    options.put("binding", binding.family().id());
    options.values().removeIf(Family.VON_MISES.id()::equals);
    return new ComponentName("circula", options).toString();
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("Circula", ReadableName.ofId(id()).told());
  }

  @Override
  public String description() {
    return "Two angles whose margins and binding density are each von_mises (default), wrapped_cauchy, sine_skewed or two_modes";
  }

  @Override
  public Map<String, Function<String, Model>> options() {
    Family one = first.family();
    Family two = second.family();
    Family bound = binding.family();
    return Map.ofEntries(
        option("margins", family -> new CirculaModel(family, family, bound)),
        option("margin1", family -> new CirculaModel(family, two, bound)),
        option("margin2", family -> new CirculaModel(one, family, bound)),
        option("binding", family -> new CirculaModel(one, two, family)));
  }

  @Override
  public Map<String, String> optionsInWords() {
    return Map.of(
        "margins", "the family of both angles",
        "margin1", "the family of the first angle",
        "margin2", "the family of the second angle",
        "binding",
            "the family of the binding density, which makes the angles depend on each other");
  }

  private static Map.Entry<String, Function<String, Model>> option(
      String name, Function<Family, Model> set) {
    return Map.entry(name, id -> set.apply(Family.named(name, id)));
  }

  /**
   * The circulas that {@code --model auto} tries. Both margins are of one family, or each is of the
   * family that fits it best. Each such pair gets two binding densities.
   */
  @Override
  public List<Model> variants(Sample sample) {
    Set<List<Family>> margins = new LinkedHashSet<>();
    Stream.of(Family.values()).forEach(family -> margins.add(List.of(family, family)));
    margins.add(
        List.of(
            bestFamily(sample.first(), sample.size()), bestFamily(sample.second(), sample.size())));
    List<Model> variants = new ArrayList<>();
    for (List<Family> pair : margins) {
      variants.add(new CirculaModel(pair.get(0), pair.get(1), Family.VON_MISES));
      variants.add(new CirculaModel(pair.get(0), pair.get(1), Family.WRAPPED_CAUCHY));
    }
    return variants;
  }

  /** By AIC. */
  private static Family bestFamily(double[] angles, int n) {
    Map<Family, Double> scores = new EnumMap<>(Family.class);
    for (Family family : Family.values()) {
      FamilyPart part = FamilyPart.of(family, Role.FIRST);
      part.maxima(angles, n).stream()
          .findFirst()
          .ifPresent(best -> scores.put(family, best.logLikelihood() - part.free().size()));
    }
    return scores.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Family.VON_MISES);
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(parametersOf(List.of(first, second, binding)), Stream.of(Q)).toList();
  }

  private static Stream<Parameter> parametersOf(List<FamilyPart> parts) {
    return parts.stream().flatMap(part -> part.free().stream()).map(FreeParameter::parameter);
  }

  @Override
  public Sampler sampler(Cell cell) {
    return new CirculaSampler(likelihood(cell), cell);
  }

  @Override
  public Circula distribution(Cell cell) {
    ShiftedDeviation one = first.distribution(cell);
    ShiftedDeviation two = second.distribution(cell);
    int q = (int) cell.get("q");
    double shift =
        Circula.phi(one.cdf(cell.get("mu1") - Math.PI), two.cdf(cell.get("mu2") - Math.PI), q);
    return new Circula(one, two, binding.distribution(cell), q, shift, has(Family.TWO_MODES));
  }

  private boolean has(Family family) {
    return Stream.of(first, second, binding).anyMatch(part -> part.family() == family);
  }

  @Override
  protected CirculaLikelihood likelihood(Cell given) {
    return new CirculaLikelihood(
        first.labelledAs(given),
        second.labelledAs(given),
        binding.labelledAs(given),
        (int) given.get("q"));
  }

  @Override
  protected double fitCost(int n) {
    int count = parameters().size();
    return count * count * (1e4 + 500.0 * n);
  }

  @Override
  protected Text describe(FitResult fit) {
    String margins =
        first.family() == second.family()
            ? first.family().title()
            : first.family().title() + " and " + second.family().title();
    List<Text> dependence =
        parameters().stream()
            .filter(Parameter::measuresDependence)
            .map(one -> Text.of(Symbols.of(one.name()), " = 0"))
            .toList();
    return Text.fill(
        "Circula with %s margins and a %s binding density, fitted by maximum likelihood, with q = %s. %s At %s the angles are independent.",
        margins,
        binding.family().title(),
        (int) fit.constant("q"),
        Circula.BINDING_IN_WORDS,
        Text.list(dependence));
  }

  /**
   * A margin's probability is counted from opposite its centre. So if the centre is uncertain, μ₁₂
   * is too.
   */
  @Override
  protected List<String> doubtfulIntervals(FitResult fit, int n) {
    if (has(Family.TWO_MODES) && n < ENOUGH_FOR_TWO_MODES) {
      return parameters().stream().map(Parameter::name).toList();
    }
    List<String> doubtful = new ArrayList<>();
    for (FamilyPart part : List.of(first, second, binding)) {
      if (part.family().isIrregular(part.values(name -> fit.estimate(name).value()))) {
        parametersOf(List.of(part)).map(Parameter::name).forEach(doubtful::add);
        doubtful.add("mu12");
      }
    }
    return doubtful;
  }
}
