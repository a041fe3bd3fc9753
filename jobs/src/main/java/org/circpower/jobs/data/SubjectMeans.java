package org.circpower.jobs.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Design;
import org.circpower.jobs.data.fields.DataSource;
import org.jspecify.annotations.Nullable;

/** Gives each subject one row, of its mean directions and means, for {@code --between}. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SubjectMeans(List<DataColumn> columns, int[] firstRows) {
  /** Below this mean resultant length, a mean direction would be rounding error. */
  private static final double SHORTEST = 1e-9;

  /** In the order in which the subjects first appear. */
  static SubjectMeans of(List<DataColumn> columns, Grouping subjects, DataSource source) {
    List<double[]> means = columns.stream().map(column -> means(column, subjects)).toList();
    int[] kept =
        IntStream.range(0, means.get(0).length)
            .filter(subject -> means.stream().noneMatch(mean -> Double.isNaN(mean[subject])))
            .toArray();
    if (kept.length < means.get(0).length) {
      source.warn(
          "Subjects whose angles cancel out (%s) have no mean direction, and were left out."
              .formatted(means.get(0).length - kept.length));
    }
    int[] firstRows = subjects.firstRows();
    return new SubjectMeans(
        IntStream.range(0, columns.size())
            .mapToObj(
                i ->
                    columns
                        .get(i)
                        .with(IntStream.of(kept).mapToDouble(s -> means.get(i)[s]).toArray()))
            .toList(),
        IntStream.of(kept).map(subject -> firstRows[subject]).toArray());
  }

  /** Refuses means that are too few, or all alike. */
  void check(List<DataColumn> ofRows, Design design, DataSource source) {
    int count = firstRows.length;
    if (count < design.fewestRows()) {
      throw source.error(
          "there are too few subjects to compare: %s. At least %s are needed."
              .formatted(count, design.fewestRows()));
    }
    for (int i = 0; i < columns.size(); i++) {
      DataColumn column = ofRows.get(i);
      // Equal means differ by rounding if their rows come in different orders.
      if (ColumnConverter.spread(Arrays.stream(columns.get(i).values()))
          < 1e-12 * ColumnConverter.spread(Arrays.stream(column.values()))) {
        throw source.error(
            "every subject has the same mean of %s, so there is nothing to compare between them."
                .formatted(DataSource.quote(column.name())));
      }
    }
  }

  static void checkOneGroupEach(
      Grouping subjects, @Nullable Grouping compared, String column, DataSource source) {
    int[] firstRows = subjects.firstRows();
    for (int row = 0; compared != null && row < subjects.groups().length; row++) {
      int subject = subjects.groups()[row];
      if (compared.groups()[row] != compared.groups()[firstRows[subject]]) {
        throw source.error(
            ("the subject %s is in more than one group of %s. To compare the groups within each subject, give --within %s."
                    + " If the groups only use the same names again, give each subject a name of its own.")
                .formatted(
                    DataSource.quote(subjects.labels().get(subject)),
                    DataSource.quote(compared.name()),
                    column));
      }
    }
  }

  /** Works from each subject's first value, so that one that never varies is kept exactly. */
  private static double[] means(DataColumn column, Grouping grouping) {
    int[] subjects = grouping.groups();
    int count = grouping.count();
    boolean isAngle = column.unit() != null;
    double[] first = new double[count];
    double[] sums = new double[count];
    double[] cosines = new double[count];
    int[] rows = new int[count];
    for (int i = 0; i < subjects.length; i++) {
      int subject = subjects[i];
      if (rows[subject]++ == 0) {
        first[subject] = column.values()[i];
      }
      double deviation = column.values()[i] - first[subject];
      sums[subject] += isAngle ? StrictMath.sin(deviation) : deviation;
      cosines[subject] += isAngle ? StrictMath.cos(deviation) : 0;
    }
    double[] means = new double[count];
    Arrays.setAll(
        means,
        s -> {
          if (!isAngle) {
            return first[s] + sums[s] / rows[s];
          }
          return StrictMath.hypot(sums[s], cosines[s]) < SHORTEST * rows[s]
              ? Double.NaN
              : Angles.wrap(first[s] + StrictMath.atan2(sums[s], cosines[s]));
        });
    return means;
  }
}
