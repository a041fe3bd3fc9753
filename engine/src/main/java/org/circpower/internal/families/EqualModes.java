package org.circpower.internal.families;

import java.util.List;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.VonMisesQuantiles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/** Von Mises modes of one concentration and weight, evenly spaced round the circle from mu. */
record EqualModes() implements AngleFamily {
  private static final int MOST_MODES = 360;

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
    return cell.get(role.nameOf("modes")) == 1 ? Bessel.ratio(cell.get(role.nameOf("kappa"))) : 0;
  }

  @Override
  public List<Parameter> columns(Role role) {
    return List.of(
        role.centre("direction of one mode", "kappa").parameter(),
        role.concentration("kappa", "concentration of each mode").parameter(),
        role.real("modes", "number of modes", 1, MOST_MODES).withDefault(2));
  }

  @Override
  public void validate(Role role, Cell cell) {
    double modes = cell.get(role.nameOf("modes"));
    if (modes != Math.rint(modes)) {
      throw new BadInputException(
          role.nameOf("modes") + " must be a whole number, but is " + Formats.typed(modes));
    }
  }

  @Override
  public Transform transform(Role role, Cell cell) {
    Loops loops = Loops.create();
    VonMisesQuantiles quantiles = VonMisesQuantiles.of(cell.get(role.nameOf("kappa")));
    double modes = cell.get(role.nameOf("modes"));
    return (uniforms, further, count) -> {
      loops.invert(quantiles, uniforms);
      for (int i = 0; i < count; i++) {
        uniforms[i] += Angles.TAU / modes * Math.floor(modes * further[i]);
      }
    };
  }
}
