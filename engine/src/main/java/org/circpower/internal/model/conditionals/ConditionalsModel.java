package org.circpower.internal.model.conditionals;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.FreeParameter.Link;
import org.circpower.internal.likelihood.Likelihood;
import org.circpower.internal.likelihood.LikelihoodModel;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;

/** A model of {@link VonMisesConditionals} with one parameter for the dependence. */
public abstract class ConditionalsModel extends LikelihoodModel {
  private static final Parameter KAPPA1 =
      Parameter.concentration(
          "kappa1", "concentration of the first angle, apart from the dependence");
  private static final Parameter KAPPA2 =
      Parameter.concentration(
          "kappa2", "concentration of the second angle, apart from the dependence");
  private static final Parameter MU1 =
      Parameter.meanDirection("mu1", "centre of the first angle", 0, "kappa1").withDefault(Math.PI);
  private static final Parameter MU2 =
      Parameter.meanDirection("mu2", "centre of the second angle", 1, "kappa2")
          .withDefault(Math.PI);

  private final Parameter dependence;

  protected ConditionalsModel(String dependenceName, String description) {
    dependence =
        Parameter.real(dependenceName, description, Parameter.Range.ALL)
            .limitedTo(-Parameter.MAX_CONCENTRATION, Parameter.MAX_CONCENTRATION)
            .measuringDependence();
  }

  protected abstract TorusExponent exponent(double kappa1, double kappa2, double dependence);

  @Override
  public List<Parameter> parameters() {
    return List.of(KAPPA1, KAPPA2, dependence, MU1, MU2);
  }

  /** The margins change with the dependence, so the cell without it is the wrong null. */
  @Override
  public NullHypothesis nullHypothesis() {
    return NullHypothesis.SEPARATE_DRAWS;
  }

  @Override
  public Sampler sampler(Cell cell) {
    return distribution(cell).sampler();
  }

  @Override
  public VonMisesConditionals distribution(Cell cell) {
    return new VonMisesConditionals(
        cell.get("mu1"),
        cell.get("mu2"),
        exponent(cell.get("kappa1"), cell.get("kappa2"), cell.get(dependence.name())));
  }

  @Override
  protected Likelihood likelihood(Cell given) {
    return new ConditionalsLikelihood(
        this,
        List.of(
            new FreeParameter(MU1, Link.DIRECTION),
            new FreeParameter(KAPPA1, Link.UNBOUNDED),
            new FreeParameter(MU2, Link.DIRECTION),
            new FreeParameter(KAPPA2, Link.UNBOUNDED),
            new FreeParameter(dependence, Link.UNBOUNDED)));
  }

  @Override
  protected double fitCost(int n) {
    return 1e6 + 100.0 * n;
  }

  /**
   * If a concentration might be 0, it might also be negative. A negative one is reported as a
   * positive one with the opposite centre and the opposite sign of the dependence, and the
   * intervals do not cover those.
   */
  @Override
  protected List<String> doubtfulIntervals(FitResult fit, int n) {
    return Stream.of(MU1, MU2)
        .filter(centre -> mightBeNegative(fit.estimate(centre.concentration())))
        .flatMap(centre -> Stream.of(centre.name(), dependence.name()))
        .toList();
  }

  private static boolean mightBeNegative(Estimate kappa) {
    return kappa.value() < Normal.UPPER_POINT * kappa.standardError();
  }
}
