package org.circpower.jobs.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The subject, treatment or other group that each row belongs to.
 *
 * @param name of the column of labels
 * @param groups each row's place among the labels, which are in order of first appearance. The
 *     array is shared
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
public record Grouping(String name, List<String> labels, int[] groups) {
  int count() {
    return labels.size();
  }

  /** The first row of each group. */
  int[] firstRows() {
    int[] first = new int[count()];
    for (int row = groups.length - 1; row >= 0; row--) {
      first[groups[row]] = row;
    }
    return first;
  }

  /** Of these rows alone, without the labels that none of them has. */
  Grouping select(int[] rows) {
    int[] kept = IntStream.of(rows).map(row -> groups[row]).distinct().sorted().toArray();
    return new Grouping(
        name,
        IntStream.of(kept).mapToObj(labels::get).toList(),
        IntStream.of(rows).map(row -> Arrays.binarySearch(kept, groups[row])).toArray());
  }
}
