package org.circpower.jobs.data;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.HeaderWords;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.layout.ColumnProfile;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;

/**
 * Doubts that the rows are single, independent pairs where a column that was not read looks like
 * the counts of a frequency table, or like the labels of subjects. It sees the first rows only.
 */
final class UnusedColumns {
  private static final Pattern COUNT =
      Pattern.compile(
          "(?:.* )?(?:counts?|freqs?|frequency|frequencies|anzahl|häufigkeit)"
              + "|n|n obs|nobs|cases|tally|weight");

  private static final Pattern SUBJECT =
      Heading.anyWord(
          "id|subject|subj|participant|patient|individual|animal|bird|fish|specimen|site|station"
              + "|group|cluster");

  private static final Pattern TIME =
      Heading.anyWord("year|yr|month|mo|day|dy|hour|hr|minute|min|mn|time|date|yy|mm|dd|hh");

  /** The level at which groups count as different, low because every column is tried. */
  private static final double LEVEL = 1e-3;

  private final FileLayout layout;
  private final RawPairs pairs;
  private final List<DataColumn> columns;

  UnusedColumns(FileLayout layout, RawPairs pairs, List<DataColumn> columns) {
    this.layout = layout;
    this.pairs = pairs;
    this.columns = columns;
  }

  /** Whether a column's name and values are those of counts. */
  static boolean isNamedCounts(Heading heading, FileLayout layout) {
    return COUNT.matcher(HeaderWords.of(heading.title())).matches()
        && layout.profile(heading).couldBeCounts();
  }

  /** Whether a column is named for subjects, and they recur. */
  static boolean isNamedSubjects(Heading heading, FileLayout layout) {
    return heading.has(SUBJECT) && couldBeGroups(heading, layout);
  }

  void record(List<Heading> used, DataSource source) {
    List<Heading> unused = layout.headings().stream().filter(h -> !used.contains(h)).toList();
    List<Heading> counts = unused.stream().filter(this::looksLikeCounts).toList();
    if (!counts.isEmpty() && !pairs.isFrequencyTable()) {
      source.doubt(
          ("Each row was taken for one pair, but %s looks like the counts of a frequency table."
                  + " If it is, give --counts %s.")
              .formatted(counts.get(0).label(), counts.get(0).reference()));
    }
    if (pairs.grouping() == null) {
      unused.stream()
          .filter(heading -> !counts.contains(heading) && looksLikeSubjects(heading))
          .findFirst()
          .ifPresent(
              heading ->
                  source.doubt(
                      ("The rows were taken to be independent, but %s looks like subjects or groups"
                              + " with several rows each, whose differences would pass for an"
                              + " association. If it is, give --within %s.")
                          .formatted(heading.label(), heading.reference())));
    }
  }

  /** Whatever its name, a column beside every combination of two sets of classes counts them. */
  private boolean looksLikeCounts(Heading heading) {
    return isNamedCounts(heading, layout)
        || (layout.headings().size() <= 4
            && layout.profile(heading).couldBeCounts()
            && !heading.suggestsAngle()
            && listsEachCombination());
  }

  private boolean listsEachCombination() {
    RawColumn first = pairs.first();
    RawColumn second = pairs.second();
    return first.size() <= layout.body().size()
        && first.values().distinct().count() * second.values().distinct().count() == first.size()
        && IntStream.range(0, first.size())
                .mapToObj(i -> List.of(first.value(i), second.value(i)))
                .distinct()
                .count()
            == first.size();
  }

  /** Whatever their name, groups matter if they differ in both variables. */
  private boolean looksLikeSubjects(Heading heading) {
    if (heading.has(SUBJECT) || !couldBeGroups(heading, layout)) {
      return isNamedSubjects(heading, layout);
    }
    Map<String, List<Integer>> groups =
        IntStream.range(0, pairs.first().size())
            .takeWhile(i -> layout.rowAt(pairs.first().line(i)) != null)
            .limit(layout.body().size())
            .boxed()
            .collect(groupingBy(i -> label(heading, i)));
    return columns.stream().allMatch(column -> differs(column, groups.values()));
  }

  private String label(Heading heading, int pair) {
    return Objects.requireNonNull(layout.rowAt(pairs.first().line(pair))).field(heading.index());
  }

  private static boolean couldBeGroups(Heading heading, FileLayout layout) {
    ColumnProfile profile = layout.profile(heading);
    boolean isMeasurement =
        heading.suggestsAngle() || heading.suggestsNumber() || heading.has(TIME);
    boolean areLabels =
        profile.notation() == Notation.TEXT
            || (profile.isWhole() && !heading.title().isEmpty() && !isMeasurement);
    return areLabels && profile.recurs();
  }

  /** By an analysis of variance of a number, or of an angle's cosine and sine. */
  private static boolean differs(DataColumn column, Collection<List<Integer>> groups) {
    double[] values = column.values();
    return column.unit() == null
        ? differs(groups, i -> values[i])
        : differs(groups, i -> StrictMath.cos(values[i]))
            || differs(groups, i -> StrictMath.sin(values[i]));
  }

  private static boolean differs(
      Collection<List<Integer>> groups, ToDoubleFunction<Integer> value) {
    List<double[]> samples =
        groups.stream()
            .filter(group -> group.size() > 1)
            .map(group -> group.stream().mapToDouble(value).toArray())
            .toList();
    if (samples.size() < 2) {
      return false;
    }
    OneWayAnova anova = new OneWayAnova();
    double f = anova.anovaFValue(samples);
    return Double.isFinite(f) ? anova.anovaPValue(samples) < LEVEL : Double.isInfinite(f);
  }
}
