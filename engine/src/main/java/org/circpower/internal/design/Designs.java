package org.circpower.internal.design;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Design;
import org.circpower.plugin.RowKind;

/** Every design, under the name by which a user's test or model asks for it. */
public final class Designs {
  public static final List<Design> ALL = Stream.of(RowKind.values()).map(Designs::of).toList();

  private Designs() {}

  public static RowKind kindOf(Design design) {
    return Stream.of(RowKind.values())
        .filter(kind -> of(kind).equals(design))
        .findAny()
        .orElseThrow();
  }

  public static Design of(RowKind kind) {
    return switch (kind) {
      case TWO_ANGLES -> Paired.TWO_ANGLES;
      case ANGLE_AND_NUMBER -> Paired.ANGLE_AND_NUMBER;
      case ONE_ANGLE -> OneAngle.DESIGN;
      case ANGLE_AND_GROUP -> Grouped.DESIGN;
    };
  }
}
