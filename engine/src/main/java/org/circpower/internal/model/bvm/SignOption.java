package org.circpower.internal.model.bvm;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.statistics.NullDistributions;
import org.circpower.internal.text.BadInputException;

/** The q that a likelihood ratio or a fit looks for. */
enum SignOption {
  /** The cell's own, or 1 under a model that has none. */
  OF_CELL(""),
  POSITIVE("1"),
  NEGATIVE("-1"),
  /** Whichever fits better. */
  AUTO("auto");

  /** A {@link SearchedRatio} that is told q. */
  interface Ratios {
    Runnable bind(List<LaneGroup> groups, int q, double[] values, DoubleSupplier ceiling);
  }

  static final String IN_WORDS =
      "1 looks for angles that turn together, -1 for angles that turn against each other, and auto for either. The default is auto on data, and the cell's q in a study";

  private final String value;

  SignOption(String value) {
    this.value = value;
  }

  static SignOption of(String value) {
    return Stream.of(POSITIVE, NEGATIVE, AUTO)
        .filter(sign -> sign.value.equals(value))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("q must be 1, -1 or auto, but is '" + value + "'"));
  }

  /** The option for a fit with these known values. On data, the user may leave q out. */
  static SignOption of(Cell known) {
    return !known.has("q") ? AUTO : known.get("q") == -1 ? NEGATIVE : POSITIVE;
  }

  List<Integer> candidates(Cell known) {
    if (this == AUTO) {
      return List.of(1, -1);
    }
    return List.of((this == OF_CELL ? of(known) : this) == NEGATIVE ? -1 : 1);
  }

  String told() {
    return switch (this) {
      case OF_CELL -> "q known";
      case POSITIVE -> "q = 1";
      case NEGATIVE -> "q = −1";
      case AUTO -> "q estimated";
    };
  }

  int fits() {
    return this == AUTO ? 2 : 1;
  }

  String name(String test) {
    return this == OF_CELL ? test : new ComponentName(test, Map.of("q", value)).toString();
  }

  /** The largest ratio over the candidates. Every sample, and every permutation, chooses anew. */
  SearchedRatio maximise(Ratios ratios) {
    return (groups, known, values, ceiling) -> {
      List<Integer> signs = candidates(known);
      Runnable one = ratios.bind(groups, signs.get(0), values, ceiling);
      if (signs.size() == 1) {
        return one;
      }
      double[] others = new double[values.length];
      Runnable other = ratios.bind(groups, signs.get(1), others, ceiling);
      return () -> {
        one.run();
        other.run();
        for (int position = 0; position < values.length; position++) {
          values[position] = Math.max(values[position], others[position]);
        }
      };
    };
  }

  /** The two signs' scores are orthogonal, so their ratios are independent in the limit. */
  NullDistribution maximise(NullDistribution ofOneSign) {
    return this == AUTO ? NullDistributions.largerOfTwo(ofOneSign) : ofOneSign;
  }

  /** The q of a fit, and whether the fit chose it. */
  String describe(FitResult fit) {
    return "q = " + (int) fit.constant("q") + (this == AUTO ? " (this sign fits better)" : "");
  }
}
