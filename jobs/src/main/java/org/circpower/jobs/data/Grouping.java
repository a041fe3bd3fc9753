package org.circpower.jobs.data;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.circpower.internal.inference.MeanDirections;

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

  /**
   * Two labels that differ only in case, accents or a last full stop, of which one has under five
   * rows and so may be a slip; or none.
   */
  List<String> likelySlip() {
    int[] sizes = new int[count()];
    IntStream.of(groups).forEach(group -> sizes[group]++);
    Map<String, Integer> seen = new HashMap<>();
    for (int group = 0; group < count(); group++) {
      String plain =
          Normalizer.normalize(labels.get(group), Normalizer.Form.NFKD)
              .replaceAll("\\p{M}|[. ]+$", "")
              .toLowerCase(Locale.ROOT);
      Integer other = seen.putIfAbsent(plain, group);
      if (other != null && Math.min(sizes[group], sizes[other]) < MeanDirections.FEWEST) {
        return List.of(labels.get(other), labels.get(group));
      }
    }
    return List.of();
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
