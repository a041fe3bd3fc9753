package org.circpower.jobs.data;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.circpower.internal.inference.RoundingStep;
import org.circpower.internal.spec.Design;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.HeaderWords;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.layout.ColumnProfile;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;

/**
 * Warns that the rows may not be single, independent observations, where a column that was not read
 * looks like the counts of a frequency table, or like the labels of subjects. It sees the first
 * rows only.
 */
final class UnusedColumns {
  private static final String COUNTS = "counts?|freqs?|frequency|frequencies|anzahl|häufigkeit";
  private static final Pattern COUNT = Pattern.compile(COUNTS + "|n|n obs|nobs|cases|tally");
  private static final Pattern COUNT_OF_SOMETHING = Heading.anyWord(COUNTS);

  /** The whole title must name a subject, because "bird mass" is a measurement. */
  private static final Pattern SUBJECT =
      Pattern.compile(
          "(?:.* )?id|(?:subject|subj|participant|patient|individual|animal|bird|fish|specimen|site"
              + "|station|cluster) ?(?:id|no|nr|num|number|code|name)?");

  /** The level at which groups count as different, low because every column is tried. */
  private static final double LEVEL = 1e-3;

  /** Fewer means have too few permutations to reach 5%. */
  private static final int FEWEST_TO_COMPARE = 5;

  private final FileLayout layout;
  private final RawRows pairs;
  private final List<DataColumn> columns;
  private final ReadOptions options;

  UnusedColumns(FileLayout layout, RawRows pairs, List<DataColumn> columns, ReadOptions options) {
    this.layout = layout;
    this.pairs = pairs;
    this.columns =
        Stream.concat(
                columns.stream(),
                Stream.ofNullable(pairs.origins().compared()).map(UnusedColumns::asNumbers))
            .toList();
    this.options = options;
  }

  private static DataColumn asNumbers(Grouping groups) {
    return new DataColumn(
        groups.name(),
        IntStream.of(groups.groups()).asDoubleStream().toArray(),
        null,
        UnitSource.MODEL);
  }

  /** Whether a column's name and values are those of counts. */
  static boolean isNamedCounts(Heading heading, FileLayout layout) {
    return COUNT.matcher(HeaderWords.of(heading.title())).matches()
        && layout.profile(heading).couldBeCounts();
  }

  /** Whether a column is named for subjects, and they recur. */
  static boolean isNamedSubjects(Heading heading, FileLayout layout) {
    return SUBJECT.matcher(HeaderWords.of(heading.title())).matches()
        && layout.profile(heading).recurs();
  }

  void record(List<Heading> used, DataSource source) {
    List<Heading> unused = layout.headings().stream().filter(h -> !used.contains(h)).toList();
    if (options.counts() == null) {
      unused.stream()
          .filter(this::looksLikeCounts)
          .findFirst()
          .map(UnusedColumns::aboutCounts)
          .ifPresent(source::doubt);
    }
    if (options.within() == null && options.between() == null) {
      Stream.concat(
              unused.stream().filter(heading -> isNamedSubjects(heading, layout)),
              unused.stream().filter(this::partsBothVariables))
          .findFirst()
          .map(this::aboutSubjects)
          .ifPresent(source::doubt);
    }
  }

  private static String aboutCounts(Heading counts) {
    return ("Each row was taken for one observation, but %s looks like the counts of a frequency table."
            + " If it is, give --counts %s. If it is not, say so with --counts none.")
        .formatted(counts.label(), counts.reference());
  }

  /** Names only the questions that these groups can answer. */
  private String aboutSubjects(Heading labels) {
    Collection<List<Integer>> groups = groups(labels);
    Design design = options.design();
    boolean variesWithin =
        design.isPermutable() && columns.stream().allMatch(column -> varies(column, groups));
    boolean crossesGroups = design.hasGroups() && varies(columns.get(1), groups);
    return ("The rows were taken to be independent, but %s looks like subjects or groups with"
                + " several rows each, whose differences can make or hide the %s.")
            .formatted(labels.label(), design.words().effect())
        + (columns.size() == 1
            ? " To compare them, give --groups %s.".formatted(labels.reference())
            : "")
        + (variesWithin
            ? " To compare the rows of each one, give --within %s.".formatted(labels.reference())
            : "")
        + (groups.size() >= FEWEST_TO_COMPARE && !crossesGroups
            ? " To compare their means, give --between %s.".formatted(labels.reference())
            : "")
        + " If the labels do not matter, say so with --within none.";
  }

  /** Beside two sets of classes, a column counts them if it says so or lists most combinations. */
  private boolean looksLikeCounts(Heading heading) {
    int rows = pairs.size();
    if (isNamedCounts(heading, layout)) {
      return true;
    }
    if (!layout.profile(heading).couldBeCounts()
        || heading.suggestsAngle()
        || rows > layout.body().size()) {
      return false;
    }
    if (columns.size() == 1) {
      return listsMostDirections(columns.get(0).values())
          && (heading.has(COUNT_OF_SOMETHING) || layout.headings().size() <= 4);
    }
    long[] classes =
        columns.stream().mapToLong(c -> DoubleStream.of(c.values()).distinct().count()).toArray();
    long combinations =
        IntStream.range(0, rows)
            .mapToObj(i -> columns.stream().map(column -> column.values()[i]).toList())
            .distinct()
            .count();
    return LongStream.of(classes).allMatch(count -> 2 * count <= rows)
        && (heading.has(COUNT_OF_SOMETHING)
            || (layout.headings().size() <= 4
                && combinations == rows
                && LongStream.of(classes).reduce(1, Math::multiplyExact) <= 2L * rows));
  }

  /** Whether each angle comes once, and they are at least half of some evenly spaced directions. */
  private static boolean listsMostDirections(double[] angles) {
    return DoubleStream.of(angles).distinct().count() >= angles.length - 1
        && RoundingStep.of(angles) * angles.length >= Math.PI;
  }

  /**
   * Whether words that recur part the rows into groups that differ in every variable. Numbers are
   * measurements unless their title says otherwise, and so is a state that comes and goes.
   */
  private boolean partsBothVariables(Heading heading) {
    ColumnProfile profile = layout.profile(heading);
    if (profile.notation() != Notation.TEXT || !profile.recurs() || profile.comesInSpells()) {
      return false;
    }
    Collection<List<Integer>> groups = groups(heading);
    return columns.stream().allMatch(column -> differs(column, groups))
        && (groups.size() >= FEWEST_TO_COMPARE
            || columns.stream().allMatch(column -> varies(column, groups)));
  }

  private Collection<List<Integer>> groups(Heading labels) {
    RawColumn column = pairs.columns().get(0);
    return IntStream.range(0, Math.min(pairs.size(), layout.body().size()))
        .takeWhile(i -> layout.rowAt(column.line(i)) != null)
        .boxed()
        .collect(
            groupingBy(
                i -> Objects.requireNonNull(layout.rowAt(column.line(i))).field(labels.index())))
        .values();
  }

  private static boolean varies(DataColumn column, Collection<List<Integer>> groups) {
    double[] values = column.values();
    return groups.stream()
        .anyMatch(group -> group.stream().anyMatch(i -> values[i] != values[group.get(0)]));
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
