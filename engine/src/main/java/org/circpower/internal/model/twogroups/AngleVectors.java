package org.circpower.internal.model.twogroups;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;

/**
 * (cos t − 1, sin t), with t measured from the mean direction of all rows, so that tight data keep
 * their digits.
 */
final class AngleVectors extends RowVectors {
  /** The sums of the squares and products about the mean. */
  double xx;

  double xy;
  double yy;

  private AngleVectors(Sample sample) {
    super(sample);
  }

  static AngleVectors of(Sample sample) {
    return sample.shared(AngleVectors.class, AngleVectors::new);
  }

  /** Their sums in each group, which the statistics on these orders share. */
  static GroupSums sums(Orders orders) {
    Members members = Members.of(orders);
    return orders.shared(GroupSums.class, same -> new GroupSums(of(same.sample()), same, members));
  }

  @Override
  protected void compute() {
    rows.refresh();
    double centre = meanDirection();
    for (int direction = 0; direction < rows.directions; direction++) {
      double half = Angles.difference(rows.angle(direction), centre) / 2;
      double sin = Trigonometry.sin(half);
      x[direction] = -2 * sin * sin;
      y[direction] = 2 * sin * Trigonometry.cos(half);
    }
    setRows();
    xx = xy = yy = 0;
    for (int direction = 0; direction < rows.directions; direction++) {
      double u = x[direction] - meanX;
      double v = y[direction] - meanY;
      xx += rows.count(direction) * u * u;
      xy += rows.count(direction) * u * v;
      yy += rows.count(direction) * v * v;
    }
  }

  private double meanDirection() {
    double cos = 0;
    double sin = 0;
    for (int direction = 0; direction < rows.directions; direction++) {
      cos += rows.count(direction) * Trigonometry.cos(rows.angle(direction));
      sin += rows.count(direction) * Trigonometry.sin(rows.angle(direction));
    }
    return Angles.direction(cos, sin);
  }
}
