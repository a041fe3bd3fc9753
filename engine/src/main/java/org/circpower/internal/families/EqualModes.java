package org.circpower.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.VonMisesQuantiles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/**
 * Von Mises modes of one concentration and weight, evenly spaced round the circle from mu.
 *
 * @param modes the number that a fit assumes. A sampler takes its cell's
 */
record EqualModes(int modes) implements AngleFamily {
  static final int USUAL = 2;

  private static final String MODES = "modes";
  private static final int MOST_MODES = 360;
  private static final int MOST_TRIED = 8;

  @Override
  public String id() {
    return "equal_modes";
  }

  @Override
  public String title() {
    return "multimodal von Mises";
  }

  @Override
  public double resultantLength(Role role, Cell cell) {
    return cell.get(role.nameOf(MODES)) == 1 ? Bessel.ratio(cell.get(role.nameOf("kappa"))) : 0;
  }

  @Override
  public List<FreeParameter> parameters(Role role) {
    return List.of(
        role.centre("direction of one mode", "kappa"),
        role.concentration("kappa", "concentration of each mode"));
  }

  @Override
  public List<Parameter> columns(Role role) {
    List<Parameter> columns = new ArrayList<>(AngleFamily.super.columns(role));
    columns.add(role.real(MODES, "number of modes", 1, MOST_MODES).withDefault(USUAL));
    return columns;
  }

  @Override
  public void validate(Role role, Cell cell) {
    double count = cell.get(role.nameOf(MODES));
    if (count != Math.rint(count)) {
      throw new BadInputException(
          role.nameOf(MODES) + " must be a whole number, but is " + Formats.typed(count));
    }
  }

  @Override
  public Transform transform(Role role, Cell cell) {
    Loops loops = Loops.create();
    VonMisesQuantiles quantiles = VonMisesQuantiles.of(cell.get(role.nameOf("kappa")));
    double spacings = cell.get(role.nameOf(MODES));
    return (uniforms, further, count) -> {
      loops.invert(quantiles, uniforms);
      for (int i = 0; i < count; i++) {
        uniforms[i] += Angles.TAU / spacings * Math.floor(spacings * further[i]);
      }
    };
  }

  @Override
  public Deviation deviation(double[] values) {
    return new EqualModesDeviation(values[1], modes);
  }

  /**
   * The modes coincide once the angles are multiplied by their number. The resultant length is then
   * about exp(−modes²/2κ).
   */
  @Override
  public List<double[]> starts(UnitVectors angles) {
    double[] multiples = Arrays.stream(angles.angles()).map(x -> Angles.wrap(modes * x)).toArray();
    UnitVectors folded = UnitVectors.of(multiples, multiples.length);
    double kappa = -modes * modes / (2 * StrictMath.log(folded.resultantLength()));
    return List.of(new double[] {folded.meanDirection() / modes, kappa});
  }

  /** Without a label, mu is the first mode from 0. */
  @Override
  public double[] canonical(double[] values, double labelled) {
    double[] positive = AngleFamily.super.canonical(values, labelled);
    double spacing = Angles.TAU / modes;
    double near = Double.isNaN(labelled) ? spacing / 2 : labelled;
    return new double[] {
      positive[0] - spacing * Math.rint((positive[0] - near) / spacing), positive[1]
    };
  }

  /** Rounded angles cannot show modes that are two steps apart or closer. */
  @Override
  public List<AngleFamily> forms(Cell known, double step) {
    if (known.has(MODES)) {
      validate(Role.ONLY, known);
      return List.of(new EqualModes((int) known.get(MODES)));
    }
    return IntStream.rangeClosed(USUAL, MOST_TRIED)
        .filter(count -> count == USUAL || count * step < 0.99 * Math.PI)
        .<AngleFamily>mapToObj(EqualModes::new)
        .toList();
  }

  @Override
  public Map<String, Number> constants() {
    return Map.of(MODES, modes);
  }

  @Override
  public String remarks(boolean isChosen) {
    String choice = isChosen ? " Of 2 to " + MOST_TRIED + " modes, that number fits best." : "";
    return " It has "
        + modes
        + " von Mises modes of equal weight, evenly spaced round the circle."
        + choice;
  }
}
